using SequenceModels.Baselines;
using SequenceModels.Baselines.Watching;
using SequenceModels.Binary;
using SequenceModels.Reading;

namespace SequenceModels.Logs;

/// <summary>Judges the sessions of a followed log, and holds those that were flagged as long as its counts hold them.</summary>
internal sealed class RecentSessions
{
    // Enough to show any flood for what it is.
    private const int MostFlagged = 1000;

    /// <summary>The pause that ends a session, as is the custom for visits to a web site.</summary>
    private static readonly TimeSpan IdleGap = TimeSpan.FromMinutes(30);

    private readonly SequenceBaseline _baseline;
    private readonly SessionWatcher _watcher;
    private readonly RecordEvents _events;

    // The number of sessions that had begun before the older half of the counts, and before the newer.
    private long _beforeOlder;
    private long _beforeNewer;

    // The flagged sessions that belong to the older half.
    private int _olderFlagged;

    public RecentSessions(SequenceBaseline baseline, ImportOptions options)
    {
        // The watcher's warnings speak of drift and of missing keys, which the findings themselves cover.
        _baseline = baseline;
        _watcher = new SessionWatcher(
            baseline.GetJudge(new Work()),
            baseline.FalseAlarmRate,
            IdleGap,
            TimeProvider.System
        )
        {
            Warn = _ => { },
        };
        _events = new RecordEvents(options, _watcher.Matcher) { HasFitted = true };
    }

    public void Read(BlockReader reader)
    {
        (_beforeOlder, _beforeNewer, _olderFlagged) = (reader.Value<long>(), reader.Value<long>(), reader.Value<int>());
        _watcher.Read(reader);
    }

    public void Write(BlockWriter writer)
    {
        writer.Value(_beforeOlder).Value(_beforeNewer).Value(_olderFlagged);
        _watcher.Write(writer);
    }

    public void Add(DataRecord record, FileMark mark)
    {
        if (_events.Read(record) is { } item)
        {
            _watcher.Add(item with { Mark = mark });
            DropOldest(_watcher.AlertCount - MostFlagged);
        }
    }

    public void CatchUp(long timestamp) => _watcher.CloseIdle(timestamp);

    public void Turn()
    {
        DropOldest(_olderFlagged);
        (_beforeOlder, _beforeNewer, _olderFlagged) = (_beforeNewer, _watcher.SessionCount, _watcher.AlertCount);
    }

    public IEnumerable<OddSessions> Find(SearchScope scope, Period period)
    {
        Verdict[] flagged = [.. _watcher.Alerts.Where(verdict => period.Contains(verdict.Time))];
        long count = Math.Max(flagged.Length, _watcher.SessionCount - _beforeOlder);
        return SessionSearch.Among(flagged, (int)Math.Min(count, Limits.Length / 2), _baseline, scope);
    }

    private void DropOldest(int count)
    {
        for (; count > 0 && _watcher.AlertCount > 0; count--)
        {
            _watcher.DropAlert();
            _olderFlagged = Math.Max(0, _olderFlagged - 1);
        }
    }
}
