using SequenceModels.Baselines.Values;

namespace SequenceModels.Baselines;

/// <summary>
/// What is normal: the distinct sessions that were given as such, how many there were of each, and their binned times
/// and attributes.
/// </summary>
public sealed partial class SequenceBaseline
{
    // One false alarm in a thousand sessions is about what an operator will still read.
    private const double DefaultRate = 0.001;
    private const int FewestWithoutWarning = 20;

    private readonly Lock _gate = new();
    private readonly ValueDetector? _values;
    private Judge? _judge;

    internal SequenceBaseline(ValueDetector values, double? askedRate, bool isEventsOnly = false)
    {
        _values = values;
        AskedRate = askedRate;
        IsEventsOnly = isEventsOnly;
    }

    public int SessionCount => HasSessions ? Set.Total : 0;

    /// <summary>How many of the sessions differ from each other.</summary>
    public int DistinctCount => HasSessions ? Set.Sessions.Length : 0;

    public object[] Alphabet => HasSessions ? Set.Alphabet.ToArray() : LogEvents();

    /// <summary>The share of normal sessions that may be flagged.</summary>
    public double FalseAlarmRate => HasSessions ? Math.Max(AskedRate ?? DefaultRate, LeastRate) : 0;

    /// <summary>The events that are left out of every session.</summary>
    public string[] Ignore => [.. HasSessions ? Set.Ignored : Log!.Ignored];

    /// <summary>The further columns whose values it knows.</summary>
    public string[] AttributeNames => Array.ConvertAll(_values?.Table.Columns ?? [], column => column.Name);

    /// <summary>Whether it knows how long steps take.</summary>
    public bool HasTimes => _values?.Table.Gaps is not null;

    internal ValueDetector Values => _values ?? throw NoSessions();

    /// <summary>Whether an earlier release stored it, so that it keeps to the score of that release.</summary>
    internal bool IsEventsOnly { get; }

    internal EventDetector Events => Values.Events;

    internal SessionSet Set => Events.Set;

    /// <summary>Kept as it was asked, since a baseline that grows may come to support it.</summary>
    internal double? AskedRate { get; }

    private double LeastRate => 1 / (SessionCount + 1.0);

    public override string ToString() =>
        HasSessions
            ? Invariant($"Baseline of {SessionCount:N0} sessions")
            : Invariant($"Baseline of {EntryCount:N0} entries");

    internal static SequenceBaseline Learn(Sequence[] sequences, double? rate, string[] ignored, Work work)
    {
        sequences = KeylessEntries.LeaveOut(sequences, fewest: 2, work);
        SessionChecks.RequireEvents(sequences, work);
        SessionChecks.RequireSeveral(sequences, "A baseline is learned from many sessions");
        return Create(ValueDetector.Learn(sequences, work).Ignoring(ignored, work), rate, isEventsOnly: false, work);
    }

    /// <summary>A copy that also accepts more sessions, ignores more events, or has another rate.</summary>
    internal SequenceBaseline Extend(Sequence[] accepted, double? rate, string[] ignored, Work work)
    {
        accepted = KeylessEntries.LeaveOut(accepted, fewest: 1, work);
        SessionChecks.RequireEvents(accepted, work);
        return Create(Values.Ignoring(ignored, work).Accepting(accepted, work), rate ?? AskedRate, IsEventsOnly, work);
    }

    /// <summary>A copy that knows neither the times of events nor their Duration.</summary>
    internal SequenceBaseline WithoutTimes() => new(Values.WithoutTimes(), AskedRate, IsEventsOnly);

    /// <param name="parts">Of one false-alarm rate.</param>
    internal static SequenceBaseline Merge(SequenceBaseline[] parts, Work work)
    {
        ValueDetector values = ValueDetector.Merge([.. parts.Select(part => part.Values)], work);
        string[] partly =
        [
            .. values.Events.Set.Ignored.Where(text => !parts.All(part => part.Set.Ignored.Contains(text))),
        ];
        if (partly.Length > 0)
        {
            work.Warn(
                $"Only some of the parts ignore {SafeText.List(partly)}. "
                    + $"The merged baseline ignores these events in every session."
            );
        }

        return Create(values, parts[0].AskedRate, parts.All(part => part.IsEventsOnly), work);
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
            return _judge ??= new Judge(Events.GetScorer(work), Values.GetScorer(work), IsEventsOnly, work);
        }
    }

    private static SequenceBaseline Create(ValueDetector values, double? rate, bool isEventsOnly, Work work)
    {
        var baseline = new SequenceBaseline(values, rate, isEventsOnly && values.Table.IsEmpty);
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
