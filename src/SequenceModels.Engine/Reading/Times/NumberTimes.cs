using System.Globalization;
using System.Numerics;

namespace SequenceModels.Reading;

/// <summary>
/// Finds the times in a column of numbers: dates in digits, epochs, and the serial days of a spreadsheet.
/// </summary>
internal static class NumberTimes
{
    /// <summary>The -DateFormat that stands for serial days.</summary>
    public const string SerialFormat = "Excel";

    // The years 1990 to 2049. A column that keeps within them is seldom a counter.
    private const double FirstLikelySerial = 32_874;
    private const double LastLikelySerial = 54_789;
    private const double LastSerial = 2_958_465;

    private static readonly string[] DateWords = ["date", "datum", "fecha"];
    private static readonly string[] TimeWords = ["time", "day", "when", "zeit", "stamp", "start", "created"];

    public static bool IsSerialFormat(string? format) =>
        SerialFormat.Equals(format, StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// The ticks of each number; null unless all are times of one kind. Epochs may differ in their unit.
    /// </summary>
    /// <param name="name">Of the column.</param>
    public static long[]? ReadAll(long[] numbers, string name, Work work) =>
        All(numbers, DateInDigits) ?? All(numbers, EpochTime.Ticks) ?? ReadSerials(numbers, n => n, name, work);

    /// <inheritdoc cref="ReadAll(long[], string, Work)"/>
    public static long[]? ReadAll(double[] numbers, string name, Work work) =>
        All(numbers, EpochTime.Ticks) ?? ReadSerials(numbers, n => n, name, work);

    /// <summary>
    /// Whether numbers that are times differ in their length, so that only their ticks tell their order.
    /// </summary>
    public static bool DifferInUnit<T>(T[] numbers)
        where T : INumber<T> => numbers.Max()! / T.CreateChecked(10) > numbers.Min()!;

    /// <summary>The ticks of a day that is counted from 30 December 1899, with the time as its fraction.</summary>
    public static long? SerialTicks(ReadOnlySpan<char> text) =>
        NumberText.TryParse(text, text.Contains(',') ? ',' : '.', out double day) ? SerialTicks(day) : null;

    /// <summary>The ticks of 20240301, with or without its hour, minute and second.</summary>
    public static long? DateInDigits(long number)
    {
        Span<char> digits = stackalloc char[20];
        number.TryFormat(digits, out int length, provider: CultureInfo.InvariantCulture);
        if (length is not (8 or 10 or 12 or 14) || digits[..2] is not ("19" or "20"))
        {
            return null;
        }

        ReadOnlySpan<char> format = "yyyyMMddHHmmss".AsSpan(0, length);
        bool isDate = DateTime.TryParseExact(digits[..length], format, CultureInfo.InvariantCulture, 0, out var time);
        return isDate ? time.Ticks : null;
    }

    private static long? SerialTicks(double day)
    {
        // A spreadsheet keeps few digits of a day, so a whole second comes out a little off.
        const long Step = 10 * TimeSpan.TicksPerMillisecond;
        return day is >= 0 and <= LastSerial ? (DateTime.FromOADate(day).Ticks + Step / 2) / Step * Step : null;
    }

    /// <summary>Such numbers may as well be seconds, so only a column that is named as dates is read unasked.</summary>
    private static long[]? ReadSerials<T>(T[] numbers, Func<T, double> dayOf, string name, Work work)
    {
        bool Mentions(string word) => name.Contains(word, StringComparison.OrdinalIgnoreCase);

        long[]? ticks = All(numbers, number =>
            dayOf(number) is >= FirstLikelySerial and < LastLikelySerial ? SerialTicks(dayOf(number)) : null
        );
        if (ticks is null || DateWords.Any(Mentions))
        {
            return ticks;
        }

        if (TimeWords.Any(Mentions))
        {
            work.Warn(
                $"'{SafeText.Escape(name)}' was sorted as numbers, which may be the serial days of a spreadsheet, "
                    + $"such as {new DateTime(ticks[0]):yyyy-MM-dd}. If so, give -DateFormat {SerialFormat}."
            );
        }
        return null;
    }

    private static long[]? All<T>(T[] numbers, Func<T, long?> read)
    {
        if (numbers.Length == 0 || read(numbers[0]) is null)
        {
            return null;
        }

        var ticks = new long[numbers.Length];
        for (int i = 0; i < numbers.Length; i++)
        {
            if (read(numbers[i]) is not { } own)
            {
                return null;
            }
            ticks[i] = own;
        }
        return ticks;
    }
}
