using SequenceModels.Reading;

namespace SequenceModels.Logs;

/// <summary>
/// The counts of the last half day to whole day of a followed log. They are kept in two halves, and the older is
/// dropped when the newer is full. All the counts of weeks would be too coarse to show a burst of minutes.
/// </summary>
internal sealed class RecentCounts(LogReading reading, Period period)
{
    // A timeline holds two such halves by the minute.
    private const long HalfSeconds = 12 * Timeline.Hour;

    // So many entries in a row must lie beyond the half, which one wrong clock does not write.
    private const int Witnesses = 32;

    // A half is full sooner if it has no times, or if its messages may come to more kinds than can be held.
    private const long MostEntriesWithoutTimes = 1_000_000;
    private const int MostKinds = 20_000;

    private readonly RowClock _clock = new(reading.Options);
    private LogCounter _counter = new(reading, period);

    // What earlier processes have counted of the newer half.
    private LogCounts? _stored;
    private int _witnesses;
    private bool _hasManyKinds;

    public LogCounts? Older { get; private set; }

    /// <summary>The second at which the newer half began; 0 before any entry with a time.</summary>
    public long Start { get; private set; }

    public LogClock Clock => _clock.Clock;

    public bool IsFull =>
        _witnesses >= Witnesses
        || _hasManyKinds
        || _counter.KindCount >= MostKinds
        || (Start == 0 && _counter.Count + (_stored?.Count ?? 0) >= MostEntriesWithoutTimes);

    public void Restore(LogCounts? older, LogCounts newer, long start)
    {
        (Older, _stored, Start) = (older, newer, start);
        _hasManyKinds = newer.Events.Length >= MostKinds;
    }

    public void Add(DataRecord record)
    {
        _counter.Add(record);
        if (_clock.TimeOf(record) is { } time)
        {
            long second = Stretch.SecondOf(time);
            Start = Start == 0 ? second : Start;
            _witnesses = Math.Abs(second - Start) >= HalfSeconds ? _witnesses + 1 : 0;
        }
    }

    public LogCounts Newer(Work work) => Join(_stored, _counter.Snapshot(work), work);

    public LogCounts All(Work work) => Join(Older, Newer(work), work);

    /// <summary>Drops the older half, and begins another.</summary>
    public void Turn(Work work)
    {
        Older = Newer(work);
        _counter = new LogCounter(reading, period);
        (_stored, Start, _witnesses, _hasManyKinds) = (null, 0, 0, false);
    }

    private static LogCounts Join(LogCounts? first, LogCounts second, Work work) =>
        first is null ? second : LogCounts.Merge([first, second], work);
}
