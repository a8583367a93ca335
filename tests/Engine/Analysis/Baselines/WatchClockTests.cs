using SequenceModels.Baselines;
using SequenceModels.Baselines.Watching;
using static SequenceModels.Tests.Baselines.SessionSamples;

namespace SequenceModels.Tests.Baselines;

/// <summary>How a watcher cuts sessions, where it says that they stand, and what it warns of.</summary>
public class WatchClockTests
{
    private static readonly SequenceBaseline Baseline = Learn(Draw("steps", 1000, 1));
    private static readonly DateTime Start = new(2026, 1, 5);
    private static readonly string[] Usual = ["open", "read", "lock", "write", "close"];

    private readonly List<Verdict> _reported = [];
    private readonly List<string> _warnings = [];

    [Fact]
    public void UngroupedEventsAreCutAtPausesAndNumbered()
    {
        SessionWatcher watcher = Watch(TimeSpan.FromSeconds(60), isGrouped: false);
        Feed(watcher, "", Usual, from: 0);
        Feed(watcher, "", Usual[..2], from: 64);
        Feed(watcher, "", Usual[..2], from: 200);
        Feed(watcher, "", Usual[2..], from: 260);
        watcher.CloseAll();
        Assert.Equal(["2 EarlyEnd"], _reported.Select(v => $"{v.SequenceId} {v.Kind}"));
        Assert.Empty(_warnings);
    }

    [Fact]
    public void AnIdleSessionBehindALiveOneIsClosedWhenItsKeyReturns()
    {
        SessionWatcher watcher = Watch(TimeSpan.FromSeconds(60));
        Feed(watcher, "ahead", Usual, from: 500);
        Feed(watcher, "a", Usual, from: 0);
        Feed(watcher, "a", Usual, from: 64);
        watcher.CloseAll();
        Assert.Empty(_reported);
    }

    [Fact]
    public void AnAlertKnowsTheFileAndLineOfEachEventAndComesOnce()
    {
        SessionWatcher watcher = Watch();
        Origin[] origins =
        [
            new(Start, "a.log", 7),
            new(Start.AddSeconds(1), "a.log", 9),
            new(null, null, null),
            new(Start.AddSeconds(2), "b.log", 2),
        ];
        foreach (var (text, origin) in new[] { "open", "read", null, "wipe" }.Zip(origins))
        {
            watcher.Add(new WatchedEvent(text, "a", origin));
        }

        Feed(watcher, "a", ["burn"], from: 5);
        watcher.CloseAll();
        Verdict verdict = Assert.Single(_reported);
        Assert.Equal(["open", "read", null, "wipe"], verdict.GetSequence().Symbols);
        Assert.Equal(origins, Enumerable.Range(0, 4).Select(verdict.GetSequence().Origins.At));
        Assert.Equal(("NewEvent", 4, "b.log", 2L), (verdict.Kind, verdict.Position, verdict.Path, verdict.Line));
    }

    [Fact]
    public void AnIgnoredEventRaisesNothingAndKeepsItsPosition()
    {
        SessionWatcher watcher = Watch(baseline: Baseline.Extend([], null, ["ping"], new Work()));
        Feed(watcher, "a", ["ping", .. Usual, "ping"], from: 0);
        Feed(watcher, "b", ["ping", "open", "wipe"], from: 10);
        watcher.CloseAll();
        Assert.Equal(["b 3"], _reported.Select(v => $"{v.SequenceId} {v.Position}"));
    }

    [Fact]
    public void AMessageIsMatchedToTheBaselinesTemplate()
    {
        SessionWatcher watcher = Watch(baseline: Learn([.. Enumerable.Repeat(Of(["user <*> came in", "done"]), 50)]));
        Feed(watcher, "a", ["user ann came in", "done"], from: 0);
        Feed(watcher, "b", ["user ann came in", "disk failed"], from: 5);
        watcher.CloseAll();
        Assert.Equal(["b disk failed"], _reported.Select(v => $"{v.SequenceId} {v.Actual}"));
    }

    [Theory]
    [InlineData(10, 0)]
    [InlineData(11, 1)]
    [InlineData(40, 1)]
    public void TimesThatRunBackwardsDrawOneWarning(int count, int warnings)
    {
        SessionWatcher watcher = Watch();
        for (int i = 0; i < count; i++)
        {
            Feed(watcher, $"s{i}", ["open"], from: -i);
        }

        Assert.Equal(warnings, _warnings.Count(warning => warning.Contains("newest")));
    }

    [Fact]
    public void EntriesWithoutAKeyDrawOneWarningAndAreNotJudged()
    {
        SessionWatcher watcher = Watch();
        watcher.Add(new WatchedEvent("wipe", "", new Origin(null, "a.log", 3)));
        watcher.Add(new WatchedEvent("wipe", SessionKey.Append("ann", ""), default));
        watcher.CloseAll();
        Assert.Empty(_reported);
        Assert.EndsWith("line 3.", Assert.Single(_warnings));
    }

    [Theory]
    [InlineData(100, 0)]
    [InlineData(101, 1)]
    public void OneEndlessSessionDrawsAWarning(int length, int warnings)
    {
        Feed(Watch(isGrouped: false), "", ["open", .. Enumerable.Repeat("read", length - 1)], from: 0);
        Assert.Equal(Enumerable.Repeat(SessionChecks.UncutWarning, warnings), _warnings);
    }

    [Fact]
    public void AnIdleGapWithoutTimesDrawsAWarning()
    {
        SessionWatcher watcher = Watch(TimeSpan.FromHours(1));
        watcher.CloseAll();
        Assert.Empty(_warnings);
        watcher.Add(new WatchedEvent("open", "a", default));
        watcher.CloseAll();
        Assert.Contains("-TimeProperty", Assert.Single(_warnings));
    }

    [Theory]
    [InlineData(9, 0, 0)]
    [InlineData(10, 0, 1)]
    [InlineData(99, 0, 1)]
    [InlineData(100, 1, 1)]
    [InlineData(150, 1, 1)]
    public void AFloodDrawsOneWarningThatNamesTheEvent(int count, int meanwhile, int atEnd)
    {
        SessionWatcher watcher = Watch();
        for (int i = 0; i < count; i++)
        {
            Feed(watcher, $"s{i}", ["open", "wipe"], from: 2 * i);
        }

        Assert.Equal(meanwhile, _warnings.Count);
        watcher.CloseAll();
        Assert.Equal(atEnd, _warnings.Count(warning => warning.Contains("'wipe'")));
    }

    [Theory]
    [InlineData(120, true)]
    [InlineData(-120, true)]
    [InlineData(120, false)]
    [InlineData(-120, false)]
    [InlineData(40_000_000, false)]
    public void OneWrongClockEndsNoSessionAndHoldsNoneOpen(int minutes, bool namesHosts)
    {
        SessionWatcher watcher = Watch(TimeSpan.FromMinutes(5));
        var random = new Random(minutes);
        int second = 0;
        for (int wave = 0; wave < 200; wave++)
        {
            // The machine with the wrong clock takes part now and then. One session of the second wave ends early.
            int[] machines = [.. Enumerable.Range(0, wave % 7 < 2 ? 12 : 11)];
            foreach (var (step, text) in Usual.Index())
            {
                random.Shuffle(machines);
                foreach (int machine in machines.Where(machine => (wave, machine) != (1, 3) || step < 2))
                {
                    DateTime time = Start.AddSeconds(second++).AddMinutes(machine == 11 ? minutes : 0);
                    var item = new WatchedEvent(text, $"{wave}/{machine}", new Origin(time, null, null));
                    watcher.Add(item with { Host = namesHosts ? $"web{machine}" : "" });
                }
            }
        }

        Assert.Equal(["1/3"], _reported.Select(v => v.SequenceId));
        Assert.InRange(watcher.OpenCount, 1, 200);
    }

    [Fact]
    public void AClockThatLeapsEndsOnlyItsOwnHostsSessions()
    {
        SessionWatcher watcher = Watch(TimeSpan.FromMinutes(5));
        void Write(string host, string key, string[] events, int second) =>
            Array.ForEach(events, text =>
                watcher.Add(new WatchedEvent(text, key, new(Start.AddSeconds(second), null, null)) { Host = host })
            );
        void WriteMany(string host, int second) =>
            Enumerable.Range(0, 20).ToList().ForEach(i => Write(host, $"{host} {second} {i}", Usual, second));

        Write("steady", "a", Usual[..2], 0);
        Write("leaping", "b", Usual[..2], 0);
        WriteMany("leaping", 7200);
        Assert.Equal(["b"], _reported.Select(v => v.SequenceId));

        WriteMany("third", 7200);
        Assert.Equal(["b", "a"], _reported.Select(v => v.SequenceId));
    }

    private static void Feed(SessionWatcher watcher, string key, string[] events, int from)
    {
        foreach (var (index, text) in events.Index())
        {
            watcher.Add(new WatchedEvent(text, key, new Origin(Start.AddSeconds(from + index), null, null)));
        }
    }

    private SessionWatcher Watch(TimeSpan? idleGap = null, bool isGrouped = true, SequenceBaseline? baseline = null)
    {
        baseline ??= Baseline;
        return new(baseline.GetJudge(new Work()), baseline.FalseAlarmRate, idleGap, TimeProvider.System)
        {
            IsGrouped = isGrouped,
            Report = _reported.Add,
            Warn = _warnings.Add,
        };
    }
}
