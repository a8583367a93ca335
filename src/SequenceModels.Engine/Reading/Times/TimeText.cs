using System.Globalization;
using System.Text.RegularExpressions;

namespace SequenceModels.Reading;

/// <summary>Reads dates, times and durations, whatever the culture and time zone of the machine.</summary>
internal static partial class TimeText
{
    private const DateTimeStyles Styles =
        DateTimeStyles.AssumeUniversal
        | DateTimeStyles.AdjustToUniversal
        | DateTimeStyles.NoCurrentDateDefault
        | DateTimeStyles.AllowWhiteSpaces;

    /// <summary>Web server logs, compact ISO 8601 and ctime.</summary>
    private static readonly string[] LogFormats =
    [
        "dd/MMM/yyyy:HH:mm:ss zzz",
        "dd/MMM/yyyy:HH:mm:ss",
        "yyyyMMdd'T'HHmmssK",
        "yyyyMMdd HHmmss",
        "ddd MMM d HH:mm:ss yyyy",
    ];
    private static readonly DateTimeFormatInfo MonthFirst = DateTimeFormatInfo.InvariantInfo;
    private static readonly DateTimeFormatInfo DayFirst = DateTimeFormatInfo.ReadOnly(
        new DateTimeFormatInfo { ShortDatePattern = "dd/MM/yyyy", MonthDayPattern = "dd MMMM" }
    );

    /// <summary>Forms in which .NET would take a year of two digits for a day.</summary>
    public static IReadOnlyList<string> ShortYearFormats { get; } =
    ["MMM-yy", "MMM yy", "MMMM yy", "yy-MM-dd", "yy/MM/dd", "yy-MM-dd HH:mm:ss", "yy/MM/dd HH:mm:ss"];

    /// <summary>Whether text has the parts of a date, though it may not read as one.</summary>
    public static bool LooksLikeDate(string text) => DateParts().IsMatch(text);

    /// <summary>A time written in a given format, or null when the value is not one.</summary>
    public static long? Ticks(object value, string format, CultureInfo? culture)
    {
        if (value is not string && !Symbol.IsNumber(value))
        {
            return Ticks(value, MonthFirst);
        }
        if (NumberTimes.IsSerialFormat(format))
        {
            return NumberTimes.SerialTicks(Symbol.Text(value));
        }
        try
        {
            return DateTime.TryParseExact(
                Symbol.Text(value),
                format,
                culture ?? CultureInfo.InvariantCulture,
                Styles,
                out DateTime time
            )
                ? time.Ticks
                : null;
        }
        catch (FormatException)
        {
            return null;
        }
    }

    /// <summary>
    /// The time to report for a value with these ticks: UTC if it named a zone, else as it was written.
    /// </summary>
    /// <returns>The default for a time without a year, and for a duration that is no date.</returns>
    public static DateTime ToTime(object value, long ticks)
    {
        if (value is DateTime given)
        {
            return given;
        }
        if (ticks < 0 || ticks > DateTime.MaxValue.Ticks || (value is string line && Syslog().IsMatch(line)))
        {
            return default;
        }
        bool hasZone = value is DateTimeOffset || NamesZone(Symbol.Text(value), ticks);
        return new DateTime(ticks, hasZone ? DateTimeKind.Utc : DateTimeKind.Unspecified);
    }

    /// <summary>
    /// Reads a column such as Nov-19, Dec-19, Jan-20 as months and years, unless its numbers lie closer together as
    /// days. Null for any other column.
    /// </summary>
    public static long[]? ReadMonths(object[] values)
    {
        var months = new DateTime[values.Length];
        var days = new int[values.Length];
        for (int i = 0; i < values.Length; i++)
        {
            Match match = MonthAndNumber().Match(values[i] as string ?? "");
            int month = CalendarWords.Month(match.Groups[1].ValueSpan);
            if (month == 0)
            {
                return null;
            }
            int number = int.Parse(match.Groups[2].ValueSpan, CultureInfo.InvariantCulture);
            months[i] = new DateTime(Stamp.FullYear(number), month, 1);
            days[i] = number is >= 1 and <= 31 ? 31 * month + number : -1;
        }
        if (values.Length == 0)
        {
            return null;
        }
        int monthSpan = 12 * (months.Max().Year - months.Min().Year) + months.Max().Month - months.Min().Month;
        bool areMonths =
            days.Contains(-1) || (monthSpan < 3 * values.Length && 4 * monthSpan < days.Max() - days.Min());
        return areMonths ? Array.ConvertAll(months, month => month.Ticks) : null;
    }

    public static bool IsTime(string text) => Ticks(text, MonthFirst) is not null || Ticks(text, DayFirst) is not null;

    /// <summary>The ways that a column may be meant: one, or month first and then day first.</summary>
    public static DateTimeFormatInfo[] Readings(IEnumerable<object> values, CultureInfo? culture) =>
        culture is not null
            ? [culture.DateTimeFormat]
            : values.OfType<string>().FirstOrDefault(text => !HasYearFirst(text) && ShortDate().IsMatch(text)) switch
            {
                null => [MonthFirst],
                var text when text.AsSpan(0, 3).Contains('.') => [DayFirst],
                _ => [MonthFirst, DayFirst],
            };

    /// <summary>Warns of a column in which some times name a zone and others do not.</summary>
    /// <param name="times">As <see cref="ToTime"/> gives them.</param>
    public static void WarnIfZonesAreMixed(DateTime[] times, string name, Work work)
    {
        bool hasZoned = Array.Exists(times, time => time.Kind != DateTimeKind.Unspecified);
        bool hasUnzoned = Array.Exists(times, time =>
            time.Kind == DateTimeKind.Unspecified && time.TimeOfDay.Ticks > 0
        );
        if (hasZoned && hasUnzoned)
        {
            work.Warn(
                $"Some times in '{SafeText.Escape(name)}' name their zone, and the others were sorted as if they were "
                    + $"in UTC. If they are not, give -SortBy a script block that converts them."
            );
        }
    }

    /// <summary>Whether times without a year run over the turn of one, so that their order cannot be told.</summary>
    public static bool LacksYear(object[] values)
    {
        bool Has(string month) =>
            values
                .OfType<string>()
                .Any(text => text.StartsWith(month, StringComparison.Ordinal) && Syslog().IsMatch(text));
        return Has("Dec") && Has("Jan");
    }

    /// <summary>A time on one scale, or null when the value is not one. A time without a zone counts as UTC.</summary>
    public static long? Ticks(object value, DateTimeFormatInfo style) =>
        value switch
        {
            string text => Parse(text, style),
            DateTime time => (time.Kind == DateTimeKind.Local ? time.ToUniversalTime() : time).Ticks,
            DateTimeOffset time => time.UtcTicks,
            DateOnly date => date.DayNumber * TimeSpan.TicksPerDay,
            TimeOnly time => time.Ticks,
            TimeSpan span => span.Ticks,
            _ => null,
        };

    private static long? Parse(string text, DateTimeFormatInfo style)
    {
        if (text.Length is < 4 or > 64 || !text.AsSpan().ContainsAnyInRange('0', '9'))
        {
            return null;
        }
        if (EpochTime.ReadJsonDate(text, out long ticks) == text.Length)
        {
            return ticks;
        }
        text = DirectionMarks.AreIn(text) ? DirectionMarks.Remove(text) : text;
        if (ReadStamp(text, style) is { } stamped)
        {
            return stamped.Ticks;
        }
        if (!HasYearFirst(text))
        {
            if (text.Length < 4 || !TimeLike().IsMatch(text) || NumberText.IsNumber(text))
            {
                return null;
            }
            if (Duration().Match(text) is { Success: true, Groups: var parts })
            {
                return (long)
                    Math.Round(
                        (Part(parts[1]) * 86_400 + Part(parts[2]) * 3600 + Part(parts[3]) * 60 + Part(parts[4]))
                            * TimeSpan.TicksPerSecond
                    );
            }
            // .NET would try the year first on a date that cannot have the month first.
            if (
                style.ShortDatePattern[0] == 'M'
                && ShortDate().IsMatch(text)
                && char.IsAsciiDigit(text[1])
                && string.CompareOrdinal(text, 0, "12", 0, 2) > 0
            )
            {
                return null;
            }
            // Syslog has no year; a leap year admits every day.
            if (Syslog().IsMatch(text))
            {
                text = "2000 " + text;
            }
        }
        if (text.EndsWith(" UTC", StringComparison.Ordinal))
        {
            text = text[..^4];
        }
        return
            DateTime.TryParse(text, style, Styles, out DateTime time)
            || DateTime.TryParseExact(text, LogFormats, MonthFirst, Styles, out time)
            ? time.Ticks
            : null;
    }

    /// <summary>The spellings of programs, where the year is plain. The others are left to .NET.</summary>
    private static DateTime? ReadStamp(string text, DateTimeFormatInfo style)
    {
        if (
            StampReader.Read(text, out Stamp stamp) < text.Length
            || stamp.Year < 100
            || style.Calendar is not GregorianCalendar
        )
        {
            return null;
        }
        return stamp.ToTime(style.ShortDatePattern[0] == 'd' ? DateOrder.DayFirst : DateOrder.MonthFirst);
    }

    private static bool NamesZone(string text, long ticks)
    {
        // Other numbers that are times, such as 2024030100, have no zone.
        if (NumberText.TryParse(text, text.Contains(',') ? ',' : '.', out double number))
        {
            return EpochTime.Ticks(number) is { } epoch && Math.Abs(epoch - ticks) < TimeSpan.TicksPerSecond;
        }
        return StampReader.Read(text, out Stamp stamp) == text.Length
            ? stamp.Offset is not null
            : Zone().IsMatch(text) || EpochTime.ReadJsonDate(text, out _) > 0;
    }

    /// <summary>A quick test for ISO 8601, which most long columns are.</summary>
    private static bool HasYearFirst(string text) =>
        text.Length > 4 && text[4] == '-' && !text.AsSpan(0, 4).ContainsAnyExceptInRange('0', '9');

    private static double Part(Group part) =>
        part.Success ? double.Parse(part.Value.Replace(',', '.'), CultureInfo.InvariantCulture) : 0;

    [GeneratedRegex(@"(?:Z|UTC|GMT|:[0-9.]+ ?[-+][0-9]{2}:?(?:[0-9]{2})?)$", RegexOptions.RightToLeft)]
    private static partial Regex Zone();

    [GeneratedRegex(
        @"[0-9]([-/])[0-9]{1,2}\1[0-9]|[0-9]{2}\.[0-9]{2}\.[0-9]{4}"
            + @"|(?i:(?<![a-z])(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}[-/., ]*[0-9])"
    )]
    private static partial Regex DateParts();

    [GeneratedRegex("^([A-Za-z]{3,9})[-/ ']{1,2}([0-9]{2})$")]
    private static partial Regex MonthAndNumber();

    [GeneratedRegex("^[0-9]{1,2}[-/.][0-9]{1,2}(?![0-9])")]
    private static partial Regex ShortDate();

    [GeneratedRegex(@"^(?:([0-9]{1,5})\.)?([0-9]{1,6}):([0-5][0-9])(?::([0-5][0-9](?:[.,][0-9]+)?))?$")]
    private static partial Regex Duration();

    /// <summary>.NET finds a date in nearly any few numbers, such as "1 2.5" or the version 1.2.3.</summary>
    [GeneratedRegex(@"[0-9][-/:T][0-9]|[0-9]\. ?[0-9]+\. ?[0-9]{2}|\p{L}{3}|[0-9][年년]|^[0-9]{8} [0-9]{6}$")]
    private static partial Regex TimeLike();

    [GeneratedRegex("^[A-Z][a-z]{2} +[0-9]{1,2} [0-9]{2}:[0-9:.]+$")]
    private static partial Regex Syslog();
}
