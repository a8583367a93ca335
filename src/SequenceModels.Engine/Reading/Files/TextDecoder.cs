using System.Buffers;
using System.Text;

namespace SequenceModels.Reading;

/// <summary>
/// Turns a file's bytes into characters, a block at a time. A byte-order mark decides the encoding, then the user.
/// Failing both, the first block that goes beyond ASCII decides between UTF-8 and Windows-1252. No byte is
/// replaced unless <see cref="ReplacesInvalidBytes"/> is set.
/// </summary>
internal sealed class TextDecoder(ByteSource source, string name, Encoding? declared, Work work)
{
    public const int BlockSize = 1 << 16;

    /// <summary>What is read beyond a block to complete a character that its end has cut.</summary>
    private const int Overhang = 32;
    private readonly byte[] _bytes = new byte[BlockSize + Overhang];
    private Encoding? _encoding;
    private Decoder? _decoder;
    private bool _started;
    private bool _guessed;

    public bool Ended { get; private set; }

    public bool ReplacesInvalidBytes { get; set; }

    /// <param name="text">Room for twice <see cref="BlockSize"/> characters.</param>
    /// <param name="line">The number of the line that the block starts in, for messages.</param>
    public int Read(Span<char> text, long line)
    {
        int length = source.Read(_bytes.AsSpan(0, BlockSize));
        Ended = length == 0;
        if (!_started)
        {
            Start(_bytes.AsSpan(0, length));
        }
        if (_decoder is null)
        {
            if (Ascii.ToUtf16(_bytes.AsSpan(0, length), text, out int plain) == OperationStatus.Done)
            {
                return plain;
            }
            length = Guess(plain, length, line + _bytes.AsSpan(0, plain).Count((byte)'\n'));
        }
        try
        {
            return _decoder!.GetChars(_bytes.AsSpan(0, length), text, flush: Ended);
        }
        catch (DecoderFallbackException error)
        {
            var place = new Place(
                name,
                line + _encoding!.GetString(_bytes, 0, Math.Clamp(error.Index, 0, length)).AsSpan().Count('\n')
            );
            if (ReplacesInvalidBytes)
            {
                work.Warn($"Bytes that are not valid {_encoding.WebName} were replaced, the first at {place}.");
                _decoder = _encoding.GetDecoder();
                _decoder.Fallback = new DecoderReplacementFallback("\uFFFD");
                return _decoder.GetChars(_bytes.AsSpan(0, length), text, flush: Ended);
            }
            throw Fault.Data(
                "InvalidEncoding",
                $"The bytes at {place} are not valid "
                    + $"{_encoding.WebName}{(_guessed ? ", although the text around them is" : "")}. "
                    + $"Give the file's encoding with -Encoding, or save it again as UTF-8."
            );
        }
    }

    /// <summary>
    /// A code page seldom forms a UTF-8 character by chance, so a few bad bytes among good ones are damage.
    /// </summary>
    public static bool IsMostlyUtf8(ReadOnlySpan<byte> bytes)
    {
        int good = 0;
        int bad = 0;
        for (int used; !bytes.IsEmpty; bytes = bytes[used..])
        {
            OperationStatus status = Rune.DecodeFromUtf8(bytes, out _, out used);
            if (status == OperationStatus.InvalidData)
            {
                bad++;
            }
            else if (status == OperationStatus.Done && used > 1)
            {
                good++;
            }
        }
        return good > 0 && 4 * good >= bad;
    }

    private void Start(ReadOnlySpan<byte> start)
    {
        _started = true;
        if (Encodings.ForeignKind(start) is { } kind)
        {
            throw Fault.Data("NotText", $"'{name}' is not a text file: it is {kind}.");
        }
        if (
            (Encodings.FromMark(start) ?? declared ?? Encodings.FromZeros(start) ?? Encodings.FromXml(start)) is
            { } encoding
        )
        {
            Use(encoding);
        }
    }

    /// <summary>
    /// Returns the block's length, which grows when its only such character is cut by the block's end.
    /// </summary>
    private int Guess(int first, int length, long line)
    {
        if (length - first <= Overhang)
        {
            length += source.Read(_bytes.AsSpan(length, Overhang));
        }
        _guessed = IsMostlyUtf8(_bytes.AsSpan(first, length - first));
        Use(_guessed ? Encoding.UTF8 : Encodings.Windows1252);
        if (!_guessed)
        {
            work.Warn(
                $"'{name}' is not UTF-8, so it was read as Windows-1252, "
                    + $"which gives '{_encoding!.GetString(_bytes, first, 1)}' on line {line}. "
                    + $"If that is wrong, or to confirm it, give -Encoding."
            );
        }
        return length;
    }

    private void Use(Encoding encoding)
    {
        _encoding = encoding;
        _decoder = encoding.GetDecoder();
        _decoder.Fallback = DecoderFallback.ExceptionFallback;
    }
}
