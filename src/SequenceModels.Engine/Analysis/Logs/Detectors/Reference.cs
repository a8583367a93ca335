namespace SequenceModels.Logs;

/// <summary>A normal log, set beside the one that is tested.</summary>
internal sealed class Reference
{
    /// <summary>An event tells of the volume of a log if so many of it are expected.</summary>
    private const int LeastExpectedForVolume = 20;

    private readonly Dictionary<string, EventTally> _events;
    private readonly double[]? _coverage;

    /// <param name="counts">With its events spelt as those of the log.</param>
    public Reference(LogCounts counts, LogCounts log)
    {
        Counts = counts;
        _events = counts.Events.ToDictionary(tally => tally.Text);
        _coverage = counts.HasTimes && log.HasTimes ? DayProfile.CoverageOf(counts) : null;
        Volume = FindVolume(log);
    }

    public LogCounts Counts { get; }

    /// <summary>How busy the log is beside the reference, by its median event. A few bursts do not move it.</summary>
    public double Volume { get; }

    public EventTally? Find(string text) => _events.GetValueOrDefault(text);

    /// <summary>Of an event, or of the whole log for null. There is none unless both logs have times.</summary>
    public DayProfile? ProfileOf(EventTally? tally)
    {
        Timeline? timeline = tally is null ? Counts.All : Find(tally.Text)?.Along(hasTimes: true);
        return _coverage is null || timeline is not { Count: > 0 } ? null : new DayProfile(timeline, Counts, _coverage);
    }

    private double FindVolume(LogCounts log)
    {
        var ratios = new List<double>();
        foreach (EventTally tally in log.Events)
        {
            double expected =
                Find(tally.Text)?.Count >= LeastExpectedForVolume ? ProfileOf(tally)?.Expected(log.Span) ?? 0 : 0;
            if (expected >= LeastExpectedForVolume)
            {
                ratios.Add(tally.Count / expected);
            }
        }

        ratios.Sort();
        return ratios.Count == 0 ? 1 : ratios[ratios.Count / 2];
    }
}
