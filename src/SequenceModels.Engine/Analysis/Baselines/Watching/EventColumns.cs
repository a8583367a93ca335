using SequenceModels.Reading;

namespace SequenceModels.Baselines.Watching;

/// <summary>Takes events from rows that all have the same columns: piped objects, or the rows of a CSV file.</summary>
internal sealed class EventColumns
{
    private static readonly string[] TimeNames = ["Time", "Timestamp", "@timestamp", "TimeCreated", "DateTime", "Date"];
    private static readonly ColumnOptions Cells = new();
    private readonly int _event;
    private readonly int[] _keys;
    private readonly int _time;

    public EventColumns(string[] names, WatchOptions options)
    {
        Clock = new LogClock(options.Log, DateTime.Now);
        _keys = Array.ConvertAll(options.GroupBy, name => Table.Find(names, name));
        _time = options.TimeProperty is null ? FindAny(names, TimeNames) : Table.Find(names, options.TimeProperty);
        _event = options.Property is null ? GuessEvent(names) : Table.Find(names, options.Property);
    }

    public LogClock Clock { get; }

    /// <summary>The key of a session from the values of the -GroupBy columns.</summary>
    public static string JoinKey(IEnumerable<string> parts) => string.Join(", ", parts);

    /// <param name="cell">The value in a column of the row.</param>
    /// <param name="origin">Where the row stands. Its time is taken from the row.</param>
    public WatchedEvent Read(Func<int, object?> cell, Origin origin)
    {
        string text = TextOf(cell(_event));
        string key = _keys.Length == 1 ? TextOf(cell(_keys[0])) : JoinKey(_keys.Select(column => TextOf(cell(column))));
        DateTime? time = _time < 0 ? null : TimeOf(cell(_time));
        return new WatchedEvent(Cells.IsMissing(text) ? null : text, key, origin with { Time = time });
    }

    private static int FindAny(string[] names, params string[] wanted) =>
        wanted
            .Select(name => Array.FindIndex(names, own => LogField.Is(own, name)))
            .FirstOrDefault(index => index >= 0, -1);

    private static string TextOf(object? cell) =>
        Symbol.IsGap(cell) ? "" : TextCoder.Compose(Symbol.Text(cell!)).Trim();

    private DateTime? TimeOf(object? cell) =>
        cell switch
        {
            DateTime time => time,
            DateTimeOffset time => time.UtcDateTime,
            _ => Clock.Read(TextOf(cell)),
        };

    private int GuessEvent(string[] names)
    {
        int[] others = [.. Enumerable.Range(0, names.Length).Except([.. _keys, _time])];
        int found = others.Length == 1 ? others[0] : FindAny(names, LogField.Event);
        return found >= 0
            ? found
            : throw Fault.Argument(
                "ColumnRequired",
                $"Choose the column of the events with -Property. The rows have {SafeText.List(names, 30)}."
            );
    }
}
