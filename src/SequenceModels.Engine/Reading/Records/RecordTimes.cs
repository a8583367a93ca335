namespace SequenceModels.Reading;

/// <summary>Reads the time of each record at once: from the column that gives the order, or else the format's own.</summary>
internal sealed class RecordTimes(ImportOptions options)
{
    /// <summary>Reads the times that stand in a column.</summary>
    public LogClock Clock { get; } = new(options.ForLogs(), DateTime.Now);

    /// <summary>The record's cell in the column that gives the order, as text; empty if there is none.</summary>
    public static string OrderCell(DataRecord record) =>
        record.Columns.SortBy.Count == 0 ? "" : TextOf(record, OrderColumn(record));

    public static string TextOf(DataRecord record, int column) =>
        record.ValueAt(column) is { } value ? Symbol.Text(value) : record.TextAt(column).Trim().ToString();

    public DateTime? Of(DataRecord record) =>
        record.Columns.SortBy.Count == 0
            ? record.Origin.Time
            : record.ValueAt(OrderColumn(record)) switch
            {
                DateTime time => time,
                DateTimeOffset time => time.UtcDateTime,
                _ => Clock.Read(OrderCell(record)) ?? record.Origin.Time,
            };

    private static int OrderColumn(DataRecord record) => 1 + record.Columns.GroupBy.Count;
}
