using System.Diagnostics;
using SequenceModels.Baselines.Watching;
using SequenceModels.Binary;
using SequenceModels.Reading;

namespace SequenceModels.Logs;

/// <summary>How counts and a way of reading are stored, which the layer of storage knows.</summary>
internal sealed record LogCodecs(
    Action<BlockWriter, LogCounts> WriteCounts,
    Func<BlockReader, LogCounts> ReadCounts,
    Action<BlockWriter, LogReading> WriteReading
);

/// <summary>
/// Tests the recent counts of a followed log whenever it has been read to its end, and gives each finding once. A finding
/// counts as reported only when it has been taken, so one that was not is found again after a restart.
/// </summary>
internal sealed class FindingWatch : IWatch
{
    // A test is followed by so many times as long without one, but by a few seconds more than itself at most.
    private const int RestPerEffort = 10;
    private static readonly TimeSpan LongestExtraRest = TimeSpan.FromSeconds(3);

    /// <summary>A log that brings nothing is tested this often, for what has fallen silent.</summary>
    private static readonly TimeSpan SilenceInterval = TimeSpan.FromSeconds(10);

    private readonly LogReading _reading;
    private readonly LogNorm _norm;
    private readonly Period _period;
    private readonly LogCodecs _codecs;
    private readonly Work _work;
    private readonly RecentCounts _counts;
    private readonly RecentSessions? _sessions;
    private readonly ReportedFacts _reported = new();
    private readonly Queue<LogFinding> _alerts = [];
    private DateTime _lastArrival = DateTime.UtcNow;
    private bool _hasNewEntries = true;
    private bool _hasTestedFullCounts;
    private long _lastTest;
    private TimeSpan _rest;

    /// <param name="start">Its stored block has been read as far as the way of reading.</param>
    public FindingWatch(LogReading reading, LogNorm norm, Period period, LogCodecs codecs, WatchStart start)
    {
        (_reading, _norm, _period, _codecs) = (reading, norm, period, codecs);
        _work = new Work { OnWarning = start.Warn };

        ImportOptions options = reading.ForCounting() with { ForgivesRows = true };
        bool hasSessions =
            norm.Sessions is not null && reading is { HasSessions: true, Options.Cells.GroupBy.Count: > 0 };
        if (hasSessions)
        {
            ColumnOptions cells = options.Cells with
            {
                GroupBy = reading.Options.Cells.GroupBy,
                OptionalAttributes = norm.Sessions!.AttributeNames,
            };
            options = options with { Pattern = reading.Options.Pattern, Cells = cells };
        }

        Options = start.Settle(options);
        _counts = new RecentCounts(
            reading with
            {
                Options = reading.Options with { DateOrder = Options.DateOrder },
            },
            period
        );
        _sessions = hasSessions ? new RecentSessions(norm.Sessions!, Options) : null;
        if (start.Stored is { } stored)
        {
            Read(stored);
        }
    }

    public ImportOptions Options { get; }

    public IEnumerable<LogClock> Clocks => [_counts.Clock];

    public object? NextAlert => _alerts.TryPeek(out LogFinding? finding) ? finding : null;

    public void DropAlert()
    {
        LogFinding finding = _alerts.Dequeue();
        _reported.Note(finding.Facts, finding.Log);
    }

    public void Add(DataRecord record, FileMark mark)
    {
        // The older half goes only when all that was found in it has been taken.
        if (_hasTestedFullCounts && _alerts.Count == 0)
        {
            _reported.EntriesBefore += _counts.Older?.Count ?? 0;
            _counts.Turn(_work);
            _sessions?.Turn();
            _hasTestedFullCounts = false;
        }

        _counts.Add(record);
        _sessions?.Add(record, mark);
        _hasNewEntries = true;
        _lastArrival = DateTime.UtcNow;
        if (_counts.IsFull && !_hasTestedFullCounts && _alerts.Count == 0)
        {
            Test();
            _hasTestedFullCounts = true;

            // This test earns no rest, or a call that ends soon after would leave its last entries untested.
            _rest = TimeSpan.Zero;
        }
    }

    public void CatchUp(long timestamp)
    {
        _sessions?.CatchUp(timestamp);
        TimeSpan passed = Stopwatch.GetElapsedTime(_lastTest);
        bool isDue = _lastTest == 0 || (passed >= _rest && (_hasNewEntries || passed >= SilenceInterval));
        if (isDue && _alerts.Count == 0)
        {
            Test();
        }
    }

    /// <summary>The columns were chosen by the log itself, and a log without a key still has findings.</summary>
    public void RequireFit() { }

    public void Write(BlockWriter writer)
    {
        _codecs.WriteReading(writer, _reading);
        writer.Optional(_counts.Older, older => _codecs.WriteCounts(writer, older));
        _codecs.WriteCounts(writer, _counts.Newer(_work));
        writer.Value(_counts.Start);
        StoredEvents.WriteTime(writer, _lastArrival);
        _reported.Write(writer);
        writer.Optional(_sessions, sessions => sessions.Write(writer));
    }

    private void Read(BlockReader reader)
    {
        _counts.Restore(
            reader.Optional(() => _codecs.ReadCounts(reader)),
            _codecs.ReadCounts(reader),
            reader.Value<long>()
        );
        _lastArrival = StoredEvents.ReadTime(reader) ?? _lastArrival;
        _reported.Read(reader);
        reader.Require(reader.Flag() == _sessions is not null);
        _sessions?.Read(reader);
    }

    private void Test()
    {
        long start = Stopwatch.GetTimestamp();
        LogCounts log = _counts.All(_work);
        if (log.Count > 0)
        {
            SearchScope scope = _norm.Counts.ScopeOf(log, _work, Present(log));
            List<LogFact> facts = CountDetector.Search(scope, _work);
            facts.RemoveAll(fact => fact.Event is not null && _norm.Ignored.Contains(fact.Event.Text));
            facts.AddRange(_sessions?.Find(scope, _period) ?? []);

            foreach (LogFact[] incident in Incidents.Group(facts, scope))
            {
                if (_reported.NewsIn(incident, log) is [_, ..] news)
                {
                    _alerts.Enqueue(new LogFinding(scope, news, _alerts.Count + 1));
                }
            }
        }

        TimeSpan effort = Stopwatch.GetElapsedTime(start);
        _rest = TimeSpan.FromTicks(Math.Min(RestPerEffort * effort.Ticks, (effort + LongestExtraRest).Ticks));
        _lastTest = Stopwatch.GetTimestamp();
        _hasNewEntries = false;
    }

    /// <summary>The log's last time, run on by the time since its last entry came. The machine's zone plays no part.</summary>
    private DateTime? Present(LogCounts log)
    {
        if (log.TimeOf(log.Span.End - 1) is not { } last || _period.Until is not null)
        {
            return null;
        }

        long silence = Math.Max(0, (DateTime.UtcNow - _lastArrival).Ticks);
        return last.AddTicks(Math.Min(silence, DateTime.MaxValue.Ticks - last.Ticks));
    }
}
