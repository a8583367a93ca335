using System.Buffers;
using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>
/// Walks the words and values of a message. A value is known by its look alone: it has a digit, or is a path, an
/// address, a date's name or a unit. Punctuation is neither.
/// </summary>
internal ref struct MessageTokens
{
    /// <summary>A message's event is told from this many characters.</summary>
    public const int LongestMessage = 1000;

    /// <summary>From here on lie the scripts that put no spaces between words.</summary>
    private const char FirstIdeograph = '\u2E80';
    private static readonly Traits[] AsciiTraits = ListTraits();
    private static readonly SearchValues<char> UrlEnds = SearchValues.Create(" \t\"')]>");
    private readonly ReadOnlySpan<char> _text;
    private int _at;

    public MessageTokens(ReadOnlySpan<char> message)
    {
        _text = message;
        if (message.Length > LongestMessage)
        {
            int space = message[..LongestMessage].LastIndexOf(' ');
            int whole = char.IsHighSurrogate(message[LongestMessage - 1]) ? LongestMessage - 1 : LongestMessage;
            _text = message[..(space > 0 ? space : whole)];
        }
    }

    [Flags]
    private enum Traits : byte
    {
        None = 0,
        Separator = 1,
        Digit = 2,
        HexLetter = 4,
        OtherLetter = 8,
        Slash = 16,
        Dot = 32,
        At = 64,
        Other = 128,
        Letter = HexLetter | OtherLetter,
    }

    /// <summary>The part of the message that is read.</summary>
    public readonly ReadOnlySpan<char> Text => _text;

    public int Start { get; private set; }

    public int End { get; private set; }

    public bool IsValue { get; private set; }

    public readonly ReadOnlySpan<char> Current => _text[Start..End];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool MoveNext()
    {
        ReadOnlySpan<char> text = _text;
        Traits[] table = AsciiTraits;
        int at = _at;
        while (at < text.Length)
        {
            int start = at;
            Traits traits = Traits.None;
            bool isIdeographic = text[at] >= FirstIdeograph;
            for (; at < text.Length; at++)
            {
                char c = text[at];
                Traits own = c < table.Length ? table[c] : TraitsBeyondAscii(c);
                // The colon of a URL or a drive parts nothing.
                bool separates = own == Traits.Separator && !(c == ':' && text[at..] is [_, '/' or '\\', ..]);
                if (separates || c >= FirstIdeograph != isIdeographic)
                {
                    break;
                }
                traits |= own;
            }
            if (at == start)
            {
                if (text[at] == '<' && text[at..].StartsWith(Template.Wildcard))
                {
                    return Yield(start, at + Template.Wildcard.Length, isValue: true);
                }
                at++;
            }
            else if ((traits & (Traits.Letter | Traits.Digit)) != 0 || text[start..at] is "/")
            {
                int end = (traits & Traits.Slash) != 0 ? EndOfPath(start, at) : at;
                while (text[end - 1] is '.' or '!' or '?')
                {
                    end--;
                }
                return Yield(start, end, LooksLikeValue(start, end, traits));
            }
        }
        _at = at;
        return false;
    }

    private static Traits[] ListTraits()
    {
        var table = new Traits[128];
        for (char c = '\0'; c < table.Length; c++)
        {
            table[c] = c switch
            {
                >= '0' and <= '9' => Traits.Digit,
                (>= 'a' and <= 'f') or (>= 'A' and <= 'F') => Traits.HexLetter,
                (>= 'g' and <= 'z') or (>= 'G' and <= 'Z') => Traits.OtherLetter,
                '/' or '\\' => Traits.Slash,
                '.' => Traits.Dot,
                '@' => Traits.At,
                _ when c <= ' ' || "=,;:|()[]{}<>\"'`".Contains(c) => Traits.Separator,
                _ => Traits.Other,
            };
        }
        return table;
    }

    private static Traits TraitsBeyondAscii(char c) =>
        char.IsWhiteSpace(c) || char.IsPunctuation(c) || char.IsControl(c) ? Traits.Separator : Traits.OtherLetter;

    /// <summary>A name in code with one digit inside it, such as ext4_write or log4j.</summary>
    private static bool IsNameWithDigit(ReadOnlySpan<char> token, Traits traits)
    {
        if (
            (traits & (Traits.Dot | Traits.Slash | Traits.At)) != 0
            || (traits & Traits.OtherLetter) == 0
            || token.Length < 7
        )
        {
            return false;
        }
        int digit = token.IndexOfAnyInRange('0', '9');
        return digit > 0
            && digit < token.Length - 3
            && digit == token.LastIndexOfAnyInRange('0', '9')
            && (token[digit + 1] == '_' || !token.ContainsAnyInRange('A', 'Z'))
            && !token.Contains('-');
    }

    /// <summary>A URL goes on through its query, whose signs part other tokens.</summary>
    private readonly int EndOfPath(int start, int end)
    {
        if (_text[end..] is not ['=', ..] || !_text[start..end].Contains('?'))
        {
            return end;
        }
        int length = _text[end..].IndexOfAny(UrlEnds);
        return length < 0 ? _text.Length : end + length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Yield(int start, int end, bool isValue)
    {
        Start = start;
        End = end;
        IsValue = isValue;
        _at = end;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private readonly bool LooksLikeValue(int start, int end, Traits traits)
    {
        ReadOnlySpan<char> token = _text[start..end];
        if ((traits & Traits.Digit) != 0)
        {
            return !IsNameWithDigit(token, traits);
        }
        if ((traits & Traits.Slash) != 0)
        {
            // One slash between words, as in I/O, makes no path.
            return token.IndexOfAny('/', '\\') != token.LastIndexOfAny('/', '\\')
                || !char.IsLetter(token[0])
                || token.ContainsAny('.', '\\');
        }
        bool isDotted = (traits & Traits.Dot) != 0 && token.Contains('.');
        bool hasPort = isDotted && !token.ContainsAnyInRange('A', 'Z') && _text[end..] is [':', >= '0' and <= '9', ..];
        if ((traits & Traits.At) != 0 || hasPort || (isDotted && Words.IsAddress(token)))
        {
            return true;
        }
        if (traits == Traits.HexLetter)
        {
            bool isInAddress =
                token.Length is 2 or 4 && (_text[..start] is [.., ':'] || _text[end..] is [':', not ' ', ..]);
            if (token.Length >= 7 || isInAddress)
            {
                return true;
            }
        }
        return (IsValue && Words.IsUnit(token)) || (char.IsAsciiLetterUpper(token[0]) && Words.IsDateName(token));
    }
}
