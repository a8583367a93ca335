namespace SequenceModels.Baselines;

/// <summary>What is normal: the distinct sessions that were given as such, and how many there were of each.</summary>
public sealed class SequenceBaseline
{
    private const double DefaultRate = 0.001;
    private const int FewestWithoutWarning = 20;
    private readonly Lock _gate = new();
    private Judge? _judge;

    internal SequenceBaseline(SessionSet set, double? askedRate)
    {
        Set = set;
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

    internal SessionSet Set { get; }

    /// <summary>Kept as it was asked, since a baseline that grows may come to support it.</summary>
    internal double? AskedRate { get; }

    private double LeastRate => 1 / (SessionCount + 1.0);

    public override string ToString() => Invariant($"Baseline of {SessionCount:N0} sessions");

    internal static SequenceBaseline Learn(Sequence[] sequences, double? rate, string[] ignored, Work work)
    {
        sequences = KeylessEntries.LeaveOut(sequences, fewest: 2, work);
        SessionChecks.RequireEvents(sequences, work);
        SessionChecks.RequireSeveral(sequences, "A baseline is learned from many sessions");
        return Create(SessionSet.Count(sequences), rate, ignored, work);
    }

    /// <summary>A copy that also accepts more sessions, ignores more events, or has another rate.</summary>
    internal SequenceBaseline Extend(Sequence[] accepted, double? rate, string[] ignored, Work work)
    {
        accepted = KeylessEntries.LeaveOut(accepted, fewest: 1, work);
        SessionChecks.RequireEvents(accepted, work);
        CountedSession[] sessions =
        [
            .. Set.Sessions,
            .. SessionSet.Count(Set.Matcher.Respell(accepted), areAccepted: true),
        ];
        return Create(sessions, rate ?? AskedRate, [.. Set.Ignored, .. ignored], work);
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

    /// <summary>Built at first use, since a baseline that is only stored or extended needs none.</summary>
    internal Judge GetJudge(Work work)
    {
        lock (_gate)
        {
            return _judge ??= new Judge(Set, isRanking: false, work);
        }
    }

    private static SequenceBaseline Create(CountedSession[] sessions, double? rate, string[] ignored, Work work)
    {
        var baseline = new SequenceBaseline(new SessionSet(sessions, ignored, work), rate);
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
