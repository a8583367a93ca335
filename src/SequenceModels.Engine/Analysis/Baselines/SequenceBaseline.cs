namespace SequenceModels.Baselines;

/// <summary>What is normal: the distinct sessions that were given as such, and how many there were of each.</summary>
public sealed class SequenceBaseline
{
    // One false alarm in a thousand sessions is about what an operator will still read.
    private const double DefaultRate = 0.001;
    private const int FewestWithoutWarning = 20;

    internal SequenceBaseline(EventDetector events, double? askedRate)
    {
        Events = events;
        AskedRate = askedRate;
    }

    public int SessionCount => Set.Total;

    /// <summary>How many of the sessions differ from each other.</summary>
    public int DistinctCount => Set.Sessions.Length;

    public object[] Alphabet => Set.Alphabet.ToArray();

    /// <summary>The share of normal sessions that may be flagged.</summary>
    public double FalseAlarmRate => Math.Max(AskedRate ?? DefaultRate, LeastRate);

    /// <summary>The events that are left out of every session.</summary>
    public string[] Ignore => [.. Set.Ignored];

    /// <summary>The further columns whose values it knows.</summary>
    public string[] AttributeNames { get; } = [];

    internal EventDetector Events { get; }

    internal SessionSet Set => Events.Set;

    /// <summary>Kept as it was asked, since a baseline that grows may come to support it.</summary>
    internal double? AskedRate { get; }

    private double LeastRate => 1 / (SessionCount + 1.0);

    public override string ToString() => Invariant($"Baseline of {SessionCount:N0} sessions");

    internal static SequenceBaseline Learn(Sequence[] sequences, double? rate, string[] ignored, Work work)
    {
        sequences = KeylessEntries.LeaveOut(sequences, fewest: 2, work);
        SessionChecks.RequireEvents(sequences, work);
        SessionChecks.RequireSeveral(sequences, "A baseline is learned from many sessions");
        return Create(EventDetector.Learn(sequences, work).Ignoring(ignored, work), rate, work);
    }

    /// <summary>A copy that also accepts more sessions, ignores more events, or has another rate.</summary>
    internal SequenceBaseline Extend(Sequence[] accepted, double? rate, string[] ignored, Work work)
    {
        accepted = KeylessEntries.LeaveOut(accepted, fewest: 1, work);
        SessionChecks.RequireEvents(accepted, work);
        return Create(Events.Ignoring(ignored, work).Accepting(accepted, work), rate ?? AskedRate, work);
    }

    /// <param name="parts">Of one false-alarm rate.</param>
    internal static SequenceBaseline Merge(SequenceBaseline[] parts, Work work)
    {
        EventDetector events = EventDetector.Merge([.. parts.Select(part => part.Events)], work);
        string[] partly = [.. events.Set.Ignored.Where(text => !parts.All(part => part.Set.Ignored.Contains(text)))];
        if (partly.Length > 0)
        {
            work.Warn(
                $"Only some of the parts ignore {SafeText.List(partly)}. "
                    + $"The merged baseline ignores these events in every session."
            );
        }

        return Create(events, parts[0].AskedRate, work);
    }

    /// <summary>The rate to test at: the one asked for if the baseline is large enough, and else the least.</summary>
    internal double RateFor(double? asked, Work work)
    {
        if (asked < LeastRate)
        {
            work.Warn(
                $"A false-alarm rate of {asked} needs a baseline of at least {Math.Ceiling(1 / asked.Value - 1):N0} "
                    + $"sessions, and this one has {SessionCount:N0}. "
                    + $"Up to 1 in {SessionCount + 1:N0} normal sessions will be flagged."
            );
        }
        return asked is null ? FalseAlarmRate : Math.Max(asked.Value, LeastRate);
    }

    internal Judge GetJudge(Work work) => Events.GetJudge(work);

    private static SequenceBaseline Create(EventDetector events, double? rate, Work work)
    {
        var baseline = new SequenceBaseline(events, rate);
        SessionChecks.RequireSomeEvent(baseline.Set);
        baseline.RateFor(rate, work);
        if (rate is null && baseline.SessionCount < FewestWithoutWarning)
        {
            work.Warn(
                $"A baseline of {baseline.SessionCount} sessions knows little of what is normal: "
                    + $"up to 1 in {baseline.SessionCount + 1} normal sessions will be flagged. Give it more."
            );
        }
        return baseline;
    }
}
