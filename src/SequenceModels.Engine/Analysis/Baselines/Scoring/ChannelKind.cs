namespace SequenceModels.Baselines.Scoring;

/// <summary>
/// One respect in which sessions are compared. The weights were searched for on labelled logs, which docs/accuracy.md
/// names. Twice a weight spends about twice the share of the false alarms on that respect.
/// </summary>
/// <param name="Weight">Several channels of one kind share it.</param>
internal sealed record ChannelKind(string Name, double Weight)
{
    // Events are counted exactly, so where all sessions are alike, the least difference is far out.
    private const double LeastEventUnit = 0.001;

    // A surprise is in nats already. Its tail falls about as its own value says, whatever a few sessions suggest.
    private const double LeastSurpriseUnit = 0.5;
    private const double MostSurpriseUnit = 1;

    // A tenth longer than other sessions is within the play of any clock.
    private const double LeastDurationUnit = 0.1;

    public static ChannelKind Events { get; } = OfEvents(nameof(Events), 0.5);

    public static ChannelKind Triples { get; } = OfEvents(nameof(Triples), 1);

    public static ChannelKind MeanStep { get; } = OfEvents(nameof(MeanStep), 0.1) with { IsOfOrder = true };

    public static ChannelKind WorstStep { get; } = OfEvents(nameof(WorstStep), 0.1) with { IsOfOrder = true };

    /// <summary>It is in nats, and one unlikely step is not yet far out.</summary>
    public static ChannelKind Excess { get; } = new(nameof(Excess), 3) { IsOfOrder = true, LeastUnit = 1 };

    /// <summary>A name that may carry over from one event to the next.</summary>
    public static ChannelKind Category { get; } = new(nameof(Category), 1) { LengthAllowance = 2 };

    /// <summary>A level, a status, or whether a measurement is there. It mostly repeats what the event says.</summary>
    public static ChannelKind EventCategory { get; } = new(nameof(EventCategory), 0.2) { MostUnit = MostSurpriseUnit };

    public static ChannelKind Error { get; } = new(nameof(Error), 2) { MostUnit = MostSurpriseUnit };

    public static ChannelKind Number { get; } = new(nameof(Number), 2);

    public static ChannelKind Gap { get; } = new(nameof(Gap), 3) { MostUnit = MostSurpriseUnit, LengthAllowance = 0.5 };

    public static ChannelKind Duration { get; } = new(nameof(Duration), 2) { LeastUnit = LeastDurationUnit };

    /// <summary>With <see cref="MostUnit"/>, the limits of the unit of its <see cref="ChannelScale"/>.</summary>
    public double LeastUnit { get; private init; } = LeastSurpriseUnit;

    public double MostUnit { get; private init; } = double.MaxValue;

    /// <summary>
    /// What a ranking takes off for each unit of the logarithm of a session's length. The worst of many rows is odder
    /// by chance.
    /// </summary>
    public double LengthAllowance { get; private init; }

    public bool IsOfEvents { get; private init; }

    /// <summary>Whether it sees little but the order of the events.</summary>
    public bool IsOfOrder { get; private init; }

    private static ChannelKind OfEvents(string name, double weight) =>
        new(name, weight) { LeastUnit = LeastEventUnit, IsOfEvents = true };
}
