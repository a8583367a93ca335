using System.Globalization;

namespace SequenceModels.Reading;

/// <summary>Times that are counted from 1970: in seconds, or their thousandths, millionths or billionths.</summary>
internal static class EpochTime
{
    /// <summary>From September 2001 to September 2039. Other numbers are not taken for times.</summary>
    private const long FirstSecond = 1_000_000_000;
    private const long LastSecond = 2_200_000_000;
    private const int SecondDigits = 10;
    private const int TickDigits = 7;

    /// <summary>The ticks of a number in whichever unit makes it such a time; null if none does.</summary>
    public static long? Ticks(long number)
    {
        for (long unit = 1; unit <= 1_000_000_000; unit *= 1000)
        {
            if (number / unit is >= FirstSecond and < LastSecond)
            {
                return DateTime.UnixEpoch.Ticks + (long)((Int128)number * TimeSpan.TicksPerSecond / unit);
            }
        }
        return null;
    }

    /// <summary>The same for a number with a fraction, to the microsecond.</summary>
    public static long? Ticks(double number)
    {
        for (double unit = 1; unit <= 1e9; unit *= 1000)
        {
            if (number / unit is >= FirstSecond and < LastSecond)
            {
                return Ticks((long)Math.Round(number * (1e6 / unit)));
            }
        }
        return null;
    }

    /// <summary>The length of such a time at the start of a text, in any notation, or 0.</summary>
    public static int Read(ReadOnlySpan<char> text, out DateTime time)
    {
        long ticks = 0;
        int length = text switch
        {
            ['1' or '2', '.', ..] => ReadScientific(text, out ticks),
            ['1' or '2', ..] => ReadDigits(text, out ticks),
            ['/' or '\\', ..] => ReadJsonDate(text, out ticks),
            ['@', '4', ..] => ReadTai64(text, out ticks),
            _ => 0,
        };

        time = new DateTime(ticks, DateTimeKind.Utc);
        return length < text.Length && char.IsLetter(text[length]) ? 0 : length;
    }

    /// <summary>
    /// Windows PowerShell's /Date(1711015201000)/. An offset after the number only tells the writer's zone.
    /// </summary>
    public static int ReadJsonDate(ReadOnlySpan<char> text, out long ticks)
    {
        const long LatestMillisecond = 253_402_300_799_999;
        const long EarliestMillisecond = -62_135_596_800_000;
        ticks = 0;
        int open = text.StartsWith("/Date(") || text.StartsWith("\\/Date(") ? text.IndexOf('(') + 1 : 0;
        int close = open == 0 ? -1 : text.IndexOf(')');
        if (close <= open)
        {
            return 0;
        }

        ReadOnlySpan<char> number = text.Slice(open, 1 + CountDigits(text[(open + 1)..]));
        bool isNumber = long.TryParse(number, CultureInfo.InvariantCulture, out long milliseconds);
        if (!isNumber || milliseconds is < EarliestMillisecond or > LatestMillisecond)
        {
            return 0;
        }

        ticks = DateTime.UnixEpoch.Ticks + milliseconds * TimeSpan.TicksPerMillisecond;
        return text.Length - text[(close + 1)..].TrimStart("\\/").Length;
    }

    /// <summary>Takes the digits as they stand, since a double would round a time in nanoseconds.</summary>
    private static int ReadDigits(ReadOnlySpan<char> text, out long ticks)
    {
        ticks = 0;
        int length = CountDigits(text);
        if (length is not (10 or 13 or 16 or 19) || (text[0] == '2' && text[1] > '1'))
        {
            return 0;
        }

        int whole = length;
        if (text[length..] is ['.', >= '0' and <= '9', ..])
        {
            length += 1 + CountDigits(text[(length + 1)..]);
        }
        for (int i = 0; i < SecondDigits + TickDigits; i++)
        {
            int at = i < whole ? i : i + 1;
            ticks = 10 * ticks + (at < length ? text[at] - '0' : 0);
        }
        ticks += DateTime.UnixEpoch.Ticks;
        return length;
    }

    /// <summary>1.7110152012503e+09, as Go writes a float.</summary>
    private static int ReadScientific(ReadOnlySpan<char> text, out long ticks)
    {
        ticks = 0;
        int length = 2 + CountDigits(text[2..]);
        if (text[length..] is not ['e' or 'E', _, ..])
        {
            return 0;
        }

        length += text[length + 1] == '+' ? 2 : 1;
        length += CountDigits(text[length..]);
        bool isNumber = double.TryParse(text[..length], CultureInfo.InvariantCulture, out double number);
        ticks = (isNumber ? Ticks(number) : null) ?? 0;
        return ticks > 0 ? length : 0;
    }

    /// <summary>
    /// The TAI64N label of daemontools, runit and s6: seconds from 2^62 and nanoseconds, in hexadecimal.
    /// </summary>
    private static int ReadTai64(ReadOnlySpan<char> text, out long ticks)
    {
        const int Length = 25;
        // TAI was so many seconds ahead in 1970, and those programs add no more.
        const long FirstLabel = (1L << 62) + 10;
        ticks = 0;
        if (
            text.Length < Length
            || !long.TryParse(text[1..17], NumberStyles.AllowHexSpecifier, null, out long label)
            || !uint.TryParse(text[17..Length], NumberStyles.AllowHexSpecifier, null, out uint nanoseconds)
            || label - FirstLabel is < FirstSecond or >= LastSecond
        )
        {
            return 0;
        }

        ticks = Ticks(label - FirstLabel)!.Value + nanoseconds / TimeSpan.NanosecondsPerTick;
        return Length;
    }

    private static int CountDigits(ReadOnlySpan<char> text)
    {
        int end = text.IndexOfAnyExceptInRange('0', '9');
        return end < 0 ? text.Length : end;
    }
}
