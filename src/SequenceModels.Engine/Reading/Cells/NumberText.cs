using System.Globalization;
using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>
/// Reads numbers as people write them: with a decimal point or comma, and perhaps with thousands marked.
/// </summary>
internal static class NumberText
{
    private const int Longest = 64;
    private const char ArabicDecimalMark = '\u066B';

    public static bool IsNumber(ReadOnlySpan<char> text) => TryParse(text, '.', out _) || TryParse(text, ',', out _);

    /// <summary>The decimal mark that the text proves, or 0 when it reads both ways or neither.</summary>
    public static char MarkOf(ReadOnlySpan<char> text) =>
        (TryParse(text, '.', out _), TryParse(text, ',', out _)) switch
        {
            (true, false) => '.',
            (false, true) => ',',
            _ => '\0',
        };

    public static char MarkOf(CultureInfo culture) => culture.NumberFormat.NumberDecimalSeparator == "," ? ',' : '.';

    /// <summary>
    /// Whether digits would lose something as a number: a leading zero, or the end of a long identifier.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsCode(ReadOnlySpan<char> text) =>
        text.Length > 1
        && (text[0] == '0' || (text.Length > 18 && !TryParseWhole(text, out _)))
        && !text.ContainsAnyExceptInRange('0', '9');

    public static bool TryParseWhole(ReadOnlySpan<char> text, out long number) =>
        long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out number);

    /// <summary>A whole number as the type that PowerShell would give it.</summary>
    public static object Box(long number) => number == (int)number ? (int)number : (object)number;

    /// <param name="mark">
    /// The decimal mark. The other one, a space or an apostrophe may part groups of three digits.
    /// </param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryParse(ReadOnlySpan<char> text, char mark, out double number) =>
        (mark == '.' && TryParsePlain(text, out number)) || TryParseSpelled(text, mark, out number);

    /// <summary>The ASCII form of a full-width digit or sign.</summary>
    private static char Narrow(char c) => c is >= '\uFF0B' and <= '\uFF19' ? (char)(c - 0xFEE0) : c;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryParsePlain(ReadOnlySpan<char> text, out double number) =>
        ShortDecimal.TryParse(text, out number)
        || (
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number)
            && double.IsFinite(number)
        );

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool TryParseSpelled(ReadOnlySpan<char> text, char mark, out double number)
    {
        number = double.NaN;
        if (text.Length is 0 or > Longest)
        {
            return false;
        }
        if (DirectionMarks.AreIn(text))
        {
            return TryParse(DirectionMarks.Remove(text), mark, out number);
        }
        if (text.Contains(ArabicDecimalMark))
        {
            return TryParse(text.ToString().Replace(ArabicDecimalMark, mark), mark, out number);
        }
        if (text.ContainsAnyInRange('\uFF0B', '\uFF19'))
        {
            return TryParse(string.Concat(text.ToString().Select(Narrow)), mark, out number);
        }
        // Accountants' negatives. Without a fraction, (1) and 1- are more likely labels.
        if (text is ['(', >= '0' and <= '9', .., ')'] or [>= '0' and <= '9', .., '-'] && text.Contains(mark))
        {
            return TryParse($"-{text[(text[0] == '(' ? 1 : 0)..^1]}", mark, out number);
        }
        Span<char> plain = stackalloc char[Longest];
        int length = 0;
        int at = 0;
        int digits = 0;
        if (text[0] is '-' or '\u2212' or '+')
        {
            plain[length++] = text[at++] == '+' ? '+' : '-';
        }
        if (text[at..] is "Inf" or "inf" or "Infinity" or "\u221E")
        {
            number = plain[0] == '-' ? double.NegativeInfinity : double.PositiveInfinity;
            return true;
        }
        char group = '\0';
        for (int first = at; at < text.Length; at++)
        {
            char c = text[at];
            if (char.IsAsciiDigit(c))
            {
                plain[length++] = c;
                digits++;
                continue;
            }
            if (c == mark || c is not ('.' or ',' or ' ' or '\u00A0' or '\u202F' or '\u2009' or '\'' or '\u2019'))
            {
                break;
            }
            if (group == '\0' ? digits is 0 or > 3 || text[first] == '0' : c != group || digits != 3)
            {
                return false;
            }
            group = c;
            digits = 0;
        }
        if (group != '\0' && digits != 3)
        {
            return false;
        }
        // 192.168.100.200 is an address, and not 192 billion.
        if (group == '.' && text.Count('.') == 3 && System.Net.IPAddress.IsValid(text))
        {
            return false;
        }
        foreach (char c in text[at..])
        {
            if (c != mark && (c is '.' or ','))
            {
                return false;
            }
            plain[length++] = c == mark ? '.' : c;
        }
        return TryParsePlain(plain[..length], out number);
    }
}
