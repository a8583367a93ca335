using System.Runtime.CompilerServices;
using System.Text;

namespace SequenceModels.Reading;

/// <summary>
/// A user's text file as a stream of clean characters: unpacked, decoded, with accents composed, every line ending
/// in a bare line feed, and no byte-order marks. Reading reports progress and answers a request to stop.
/// </summary>
internal sealed class TextFile : TextInput
{
    private const int Block = TextDecoder.BlockSize;
    private const int LongestCluster = 1024;
    private readonly ByteSource _source;
    private readonly TextDecoder _decoder;
    private readonly Work _work;
    private readonly string _status;
    private readonly char[] _raw = new char[2 * Block + LongestCluster];

    private int _heldAt;
    private int _held;
    private long _line = 1;
    private bool _afterReturn;
    private bool _hasDroppedZeros;

    /// <summary>Takes ownership of the stream.</summary>
    public TextFile(Stream stream, string path, Encoding? encoding, Work work, string? name = null)
        : base(path, name)
    {
        _work = work;
        _status = $"Reading {SafeText.Escape(Name)}";
        _source = new ByteSource(stream, Name);
        _decoder = new TextDecoder(_source, Name, encoding, work);
    }

    /// <summary>
    /// Whether zero bytes and invalid ones draw a warning rather than an error. A crash leaves such bytes in a log.
    /// </summary>
    public bool ToleratesDamage
    {
        get => _decoder.ReplacesInvalidBytes;
        set => _decoder.ReplacesInvalidBytes = value;
    }

    public static TextFile Open(string path, Encoding? encoding, Work work) =>
        new(InputFile.Open(path), path, encoding, work);

    protected override bool IsExhausted => _decoder.Ended;

    public override void Dispose()
    {
        _source.Dispose();
        base.Dispose();
    }

    protected override bool Fill()
    {
        while (Ready.IsEmpty && !_decoder.Ended)
        {
            _work.Report(_status, _source.Fraction);
            Array.Copy(_raw, _heldAt, _raw, 0, _held);
            int length = _held + Clean(_raw.AsSpan(_held, _decoder.Read(_raw.AsSpan(_held), _line)));
            _heldAt = _decoder.Ended ? length : LastClusterStart(_raw.AsSpan(0, length));
            _held = length - _heldAt;
            Ready = Ascii.IsValid(_raw.AsSpan(0, _heldAt))
                ? _raw.AsMemory(0, _heldAt)
                : TextCoder.Compose(new string(_raw, 0, _heldAt)).AsMemory();
        }
        return !Ready.IsEmpty;
    }

    /// <summary>The last letter of a block waits for the next, which may begin with its accent.</summary>
    private static int LastClusterStart(ReadOnlySpan<char> text)
    {
        int start = Math.Max(0, text.Length - LongestCluster + 1);
        if (start > 0 && char.IsLowSurrogate(text[start]))
        {
            start++;
        }
        // Nothing below the combining marks joins with what stands before it.
        int last = text[start..].LastIndexOfAnyInRange('\0', '\u02FF');
        if (last >= 0)
        {
            return start + last;
        }
        while (true)
        {
            int next = start + System.Globalization.StringInfo.GetNextTextElementLength(text[start..]);
            if (next >= text.Length)
            {
                break;
            }
            start = next;
        }
        return start;
    }

    /// <summary>
    /// Unifies line ends in place, and drops marks and the Ctrl+Z that joined files carry. Returns the new length.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Clean(Span<char> text)
    {
        int length = 0;
        for (int at = 0; at < text.Length; )
        {
            at += _afterReturn && text[at] == '\n' ? 1 : 0;
            int found = text[at..].IndexOfAny('\r', '\uFEFF', '\u001A');
            int plain = found < 0 ? text.Length - at : found;
            _afterReturn = found >= 0 && text[at + found] == '\r';
            text.Slice(at, plain).CopyTo(text[length..]);
            length += plain;
            at += plain + 1;
            if (_afterReturn)
            {
                text[length++] = '\n';
            }
        }
        int zero = text[..length].IndexOf('\0');
        if (zero >= 0 && ToleratesDamage && !(_line == 1 && IsBinary(text[..length])))
        {
            return DropZeros(text[..length], zero);
        }
        _line += text[..(zero < 0 ? length : zero)].Count('\n');
        return zero < 0
            ? length
            : throw Fault.Data(
                "NotText",
                $"There is a zero byte at {new Place(Name, _line)}, so it is not a text file, "
                    + $"or not all in one encoding. If it is UTF-16, give -Encoding unicode."
            );
    }

    /// <summary>A tenth of random bytes are control characters, and few of a text's are.</summary>
    private static bool IsBinary(ReadOnlySpan<char> text)
    {
        int controls = 0;
        foreach (char c in text)
        {
            controls += c is > '\0' and < ' ' and not ('\t' or '\n' or '\u001B') ? 1 : 0;
        }
        return 20 * controls > text.Length - text.Count('\0');
    }

    private int DropZeros(Span<char> text, int first)
    {
        if (!_hasDroppedZeros)
        {
            var place = new Place(Name, _line + text[..first].Count('\n'));
            _work.Warn($"Zero bytes were left out, the first at {place}.");
        }
        _hasDroppedZeros = true;
        _line += text.Count('\n');
        int length = 0;
        foreach (char c in text)
        {
            if (c != '\0')
            {
                text[length++] = c;
            }
        }
        return length;
    }
}
