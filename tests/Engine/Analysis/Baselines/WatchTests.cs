using SequenceModels.Baselines;
using SequenceModels.Baselines.Watching;
using static SequenceModels.Tests.Baselines.SessionSamples;

namespace SequenceModels.Tests.Baselines;

public class WatchTests
{
    private readonly List<Verdict> _reported = [];
    private readonly List<string> _warnings = [];
    private readonly ManualClock _clock = new();

    [Theory]
    [InlineData("noise")]
    [InlineData("long tail")]
    [InlineData("steps with names")]
    public void ItFlagsExactlyWhatTestingWholeSessionsDoes(string shape)
    {
        SequenceBaseline baseline = Learn(Draw(shape, 1000, 1), 0.05);
        Sequence[] later = [.. Draw(shape, 500, 2), Of(["close", "open", "wipe"], "odd")];
        SessionWatcher watcher = Watch(baseline);
        for (int position = 0; position < later.Max(session => session.Length); position++)
        {
            foreach (Sequence session in later.Where(session => position < session.Length))
            {
                watcher.Add(new WatchedEvent((string)session.Symbols[position]!, (string)session.Id!, default));
            }
        }
        watcher.CloseAll();
        Assert.NotEmpty(_reported);
        Assert.Equal(
            Test(later, baseline).Where(v => v.IsAnomaly == true).Select(v => v.SequenceId).Order(),
            _reported.Select(v => v.SequenceId).Order()
        );
    }

    [Fact]
    public void AWildStepIsReportedAtOnceAndAnEarlyEndWhenIdle()
    {
        SessionWatcher watcher = Watch(Learn(Draw("steps", 1000, 1)), TimeSpan.FromMinutes(5));
        var origin = new Origin(new DateTime(2020, 1, 1), null, null);
        watcher.Add(new WatchedEvent("open", "a", origin));
        watcher.Add(new WatchedEvent("open", "b", origin));
        watcher.Add(new WatchedEvent("close", "b", origin));
        Assert.Equal(["b Order"], _reported.Select(v => $"{v.SequenceId} {v.Kind}"));

        _clock.Passed = TimeSpan.FromMinutes(4);
        watcher.CloseIdle(_clock.GetTimestamp());
        Assert.Equal(2, watcher.OpenCount);
        _clock.Passed = TimeSpan.FromMinutes(5);
        watcher.CloseIdle(_clock.GetTimestamp());
        Assert.Equal(["b Order", "a EarlyEnd"], _reported.Select(v => $"{v.SequenceId} {v.Kind}"));
        Assert.Equal(0, watcher.OpenCount);
    }

    [Theory]
    [InlineData(10, 10_000)]
    [InlineData(10_000, 50)]
    public void OpenSessionsStayUnderTheLimits(int sessions, int events)
    {
        SessionWatcher watcher = Watch(Learn(Draw("steps", 1000, 1)), limits: new WatchLimits(sessions, events));
        foreach (Sequence session in Draw("steps", 200, 2))
        {
            foreach (object? label in session.Symbols)
            {
                watcher.Add(new WatchedEvent((string)label!, (string)session.Id!, default));
                Assert.InRange(watcher.OpenCount, 1, 11);
            }
        }
        Assert.Contains("-IdleGap", Assert.Single(_warnings));
        Assert.Empty(_reported);
    }

    private SessionWatcher Watch(SequenceBaseline baseline, TimeSpan? idleGap = null, WatchLimits? limits = null) =>
        new(baseline.GetJudge(new Work()), baseline.FalseAlarmRate, idleGap, _clock)
        {
            Limits = limits ?? new WatchLimits(),
            Report = _reported.Add,
            Warn = _warnings.Add,
        };

    private sealed class ManualClock : TimeProvider
    {
        public TimeSpan Passed { get; set; }

        public override long TimestampFrequency => TimeSpan.TicksPerSecond;

        public override long GetTimestamp() => Passed.Ticks;
    }
}
