using System.Runtime.CompilerServices;
using System.Text;
using SequenceModels.Import;

namespace SequenceModels.Reading;

/// <summary>
/// Reads the formats in which every character is a symbol: Text, Fasta, and Token with an empty delimiter.
/// </summary>
/// <param name="trim">Whether white space around a line is padding, as it is where no line has any inside.</param>
internal sealed class CharacterReader(
    TextInput file,
    SequenceFormat format,
    bool trim,
    ColumnOptions options,
    SequenceAssembler target
)
{
    private const int Unseen = -1;
    private const int Dropped = -2;
    private const int LongestId = 1000;
    private readonly int[] _ascii = [.. Enumerable.Repeat(Unseen, 128)];
    private readonly Dictionary<int, int> _others = [];
    private readonly ushort[] _codes = new ushort[1 << 12];
    private readonly StringBuilder _header = new();
    private readonly StringBuilder _spaces = new();
    private readonly bool _fasta = format == SequenceFormat.Fasta;
    private long _line = file.FirstLine;
    private bool _begun;

    private enum LineKind
    {
        Undecided,
        Symbols,
        Header,
        Comment,
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read()
    {
        if (options.Missing?.FirstOrDefault(text => TextCoder.Compose(text).EnumerateRunes().Count() > 1) is { } word)
        {
            throw Fault.Argument(
                "InvalidMissing",
                $"In '{file.Name}' each character is a symbol, so '{word}' cannot mark a gap. "
                    + $"Give -Missing single characters, as in -Missing N, X."
            );
        }
        LineKind kind = LineKind.Undecided;
        for (ReadOnlySpan<char> text = file.ReadChunk(); !text.IsEmpty; text = file.ReadChunk())
        {
            while (!text.IsEmpty)
            {
                int end = text.IndexOf('\n');
                ReadOnlySpan<char> part = end < 0 ? text : text[..end];
                text = end < 0 ? default : text[(end + 1)..];
                if (kind == LineKind.Undecided && (_fasta || trim))
                {
                    part = part.TrimStart();
                }
                if (kind == LineKind.Undecided && !part.IsEmpty)
                {
                    kind = StartLine(part[0]);
                }
                if (kind == LineKind.Symbols)
                {
                    Encode(trim ? HoldSpaces(part) : part);
                }
                else if (kind == LineKind.Header)
                {
                    _header.Append(part[..Math.Min(part.Length, LongestId - _header.Length)]);
                }
                if (end < 0)
                {
                    break;
                }
                if (kind == LineKind.Header)
                {
                    EndHeader();
                }
                _spaces.Clear();
                kind = LineKind.Undecided;
                _line++;
            }
        }
        if (kind == LineKind.Header)
        {
            EndHeader();
        }
    }

    private LineKind StartLine(char first)
    {
        if (_fasta && first is '>' or ';' or '#')
        {
            return first == '>' ? LineKind.Header : LineKind.Comment;
        }
        if (format == SequenceFormat.Token)
        {
            target.Begin(null);
        }
        else if (!_begun)
        {
            target.Begin(file.Name);
        }
        _begun = true;
        return LineKind.Symbols;
    }

    /// <summary>
    /// Keeps back the white space at the end of a part, until more of the line shows that it is not padding.
    /// </summary>
    private ReadOnlySpan<char> HoldSpaces(ReadOnlySpan<char> part)
    {
        ReadOnlySpan<char> symbols = part.TrimEnd();
        if (!symbols.IsEmpty && _spaces.Length > 0)
        {
            Encode(_spaces.ToString());
            _spaces.Clear();
        }
        _spaces.Append(part[symbols.Length..]);
        return symbols;
    }

    private void EndHeader()
    {
        target.Begin(
            _header
                .ToString(1, _header.Length - 1)
                .Split((char[]?)null, 2, StringSplitOptions.RemoveEmptyEntries)
                .FirstOrDefault()
        );
        _header.Clear();
        _begun = true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Encode(ReadOnlySpan<char> text)
    {
        int[] ascii = _ascii;
        ushort[] codes = _codes;
        for (int i = 0; i < text.Length; )
        {
            int length = 0;
            for (int end = Math.Min(text.Length, i + codes.Length); i < end; i++)
            {
                int c = text[i];
                int code = c < ascii.Length ? ascii[c] : Unseen;
                if (code < 0)
                {
                    if (code == Unseen)
                    {
                        code = Look(char.IsHighSurrogate(text[i]) ? char.ConvertToUtf32(text[i], text[++i]) : c);
                    }
                    if (code == Dropped)
                    {
                        continue;
                    }
                }
                codes[length++] = (ushort)code;
            }
            target.Values[0].AddCodes(codes.AsSpan(0, length));
        }
    }

    private int Look(int character)
    {
        if (_others.TryGetValue(character, out int code))
        {
            return code;
        }
        var rune = new Rune(character);
        string symbol = (_fasta ? Rune.ToUpperInvariant(rune) : rune).ToString();
        var place = new Place(file.Name, _line);
        bool missing =
            options.Missing?.Any(text => TextCoder.Compose(_fasta ? text.ToUpperInvariant() : text) == symbol) == true;
        if (
            _fasta
            && !missing
            && !Rune.IsLetterOrDigit(rune)
            && !Rune.IsWhiteSpace(rune)
            && character is not ('-' or '*' or '.' or '?' or '~')
        )
        {
            throw Fault.Data(
                "InvalidFasta",
                $"'{symbol}' at {place} cannot stand in a FASTA "
                    + $"sequence{(character == '>' ? ": a header needs a line of its own" : "")}. "
                    + $"Mend the line, or give -Format Text to read every character."
            );
        }
        if (missing)
        {
            code = Symbol.Gap;
        }
        else if (_fasta && Rune.IsWhiteSpace(rune))
        {
            code = Dropped;
        }
        else
        {
            code = target.Values[0].CodeOf(symbol, place);
        }
        return character < _ascii.Length ? _ascii[character] = code : _others[character] = code;
    }
}
