using System.Globalization;
using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>Reads the time of each record at once: the entry's own, or that in the columns to sort by.</summary>
internal sealed class RowClock(ImportOptions options)
{
    public LogClock Clock { get; } = new(options.ForLogs(), DateTime.Now);

    public DateOrder? CorrectedOrder => Clock.CorrectedOrder;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<char> TextOf(DataRecord record, int column) =>
        record.ValueAt(column) is { } value ? Symbol.Text(value) : record.TextAt(column).Trim();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public DateTime? TimeOf(DataRecord record)
    {
        ColumnOptions columns = record.Columns;
        if (columns.SortBy.Count == 0)
        {
            return record.Origin.Time;
        }

        int column = columns.Columns.Count + columns.GroupBy.Count;
        return record.ValueAt(column) switch
        {
            DateTime time => time,
            DateTimeOffset time => time.UtcDateTime,
            _ when columns.SortBy.Count > 1 => Read($"{TextOf(record, column)} {TextOf(record, column + 1)}")
                ?? Read(TextOf(record, column)),
            _ => Read(TextOf(record, column)),
        };
    }

    /// <summary>Null for a text that is no time. A date alone stands for its midnight.</summary>
    public DateTime? Read(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty)
        {
            return null;
        }

        if (Clock.Read(text) is { } time)
        {
            return time;
        }

        string written = text.ToString();
        if (!TimeText.LooksLikeDate(written))
        {
            return null;
        }

        CultureInfo culture = options.Cells.Culture ?? CultureInfo.InvariantCulture;
        return Clock.Read(written + " 00:00:00")
            ?? (
                DateTime.TryParse(written, culture, DateTimeStyles.AdjustToUniversal, out DateTime parsed)
                    ? parsed
                    : null
            );
    }

    public void WarnIfGuessed(Work work) =>
        new DateOrderWarnings(warning => work.Warn($"{warning}")).WarnIfGuessed([Clock]);
}
