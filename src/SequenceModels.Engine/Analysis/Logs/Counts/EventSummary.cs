namespace SequenceModels.Logs;

/// <summary>One kind of event in a log: how often it occurs, when, and what it looks like.</summary>
public sealed class EventSummary
{
    private const int TrendLength = 12;
    private const int UsualValueCount = 5;
    private const string Bars = "▁▂▃▄▅▆▇█";
    private const char NoBar = '·';

    private readonly ShapeValues[] _values;

    private EventSummary(LogCounts log, EventTally tally, ShapeValues[] values)
    {
        Timeline timeline = log.TimelineOf(tally);
        Origin origin = log.OriginOf(tally.First.Position);

        _values = values;
        Event = tally.Text;
        Level = tally.Worst.Level;
        Count = tally.Count;
        Share = (double)tally.Count / log.Count;
        First = timeline.Count == 0 ? null : log.TimeOf(timeline.First);
        Last = timeline.Count == 0 ? null : log.TimeOf(timeline.Last);
        Trend = Draw(timeline, log.Span);
        Example = tally.First.Message;
        Path = origin.Path;
        Line = origin.Line;
    }

    public string Event { get; }

    /// <summary>The worst that the event had.</summary>
    public string? Level { get; }

    public long Count { get; }

    /// <summary>Of all the log's entries.</summary>
    public double Share { get; }

    public DateTime? First { get; }

    public DateTime? Last { get; }

    /// <summary>A bar for each twelfth of the log, and a dot where the event did not occur.</summary>
    public string Trend { get; }

    /// <summary>The first message, which stands at <see cref="Path"/> and <see cref="Line"/>.</summary>
    public string Example { get; }

    public string? Path { get; }

    public long? Line { get; }

    /// <summary>The five commonest values behind each wildcard.</summary>
    public EventValue[] GetValues() => GetValues(UsualValueCount);

    public EventValue[] GetValues(int top) => ShapeValues.Commonest(Event, _values, top);

    public override string ToString() => SafeText.Escape(Event);

    internal static EventSummary[] Of(LogCounter counter, Work work)
    {
        LogCounts log = counter.Snapshot(work);
        ILookup<string, ShapeValues> values = counter.ValuesByEvent();
        return Array.ConvertAll(log.Events, tally => new EventSummary(log, tally, [.. values[tally.Text]]));
    }

    private static string Draw(Timeline timeline, Stretch span)
    {
        var counts = new long[TrendLength];
        foreach (TimeCell cell in timeline.Cells)
        {
            long part = (cell.First - span.Start) * TrendLength / span.Length;
            counts[Math.Clamp(part, 0, TrendLength - 1)] += cell.Count;
        }

        long most = counts.Max();
        return string.Concat(
            counts.Select(count => count == 0 ? NoBar : Bars[(int)((count * Bars.Length - 1) / most)])
        );
    }
}
