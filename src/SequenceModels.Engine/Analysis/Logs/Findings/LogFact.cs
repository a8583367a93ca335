using SequenceModels.Baselines;

namespace SequenceModels.Logs;

internal enum LogFindingKind
{
    NewEvent,
    Burst,
    Silence,
    Shift,
    Sessions,
}

/// <summary>
/// One true fact about a log, as events and counts. <see cref="LogWording"/> alone turns it into words.
/// </summary>
/// <param name="Event">Null for a fact about the log as a whole.</param>
/// <param name="Entries">The entries that it is about, through the whole log.</param>
internal abstract record LogFact(LogFindingKind Kind, EventTally? Event, Timeline Entries, Stretch Stretch)
{
    /// <summary>
    /// Each of the five searches may alarm on one quiet log in a hundred, and so all on one in twenty.
    /// </summary>
    public const double AlarmChance = 0.01;

    /// <summary>A fact that one quiet log in ten has is still worth a look.</summary>
    private const double ListedChance = 0.1;

    public long Count { get; init; }

    /// <summary>The count that would have been usual; null where nothing tells.</summary>
    public double? Expected { get; init; } = 0;

    /// <summary>About how many facts as striking as this a quiet log has.</summary>
    public double Chance { get; init; }

    public bool IsAnomaly => Chance < AlarmChance;

    public virtual bool IsWorthListing => Chance < ListedChance;

    /// <summary>How grave it is, for ranking.</summary>
    public virtual Severity Severity => Event?.Severity ?? Severity.Info;

    public virtual string? Level => Event?.Commonest.Level;

    /// <summary>How far the count is from the usual one, for ranking facts that are equally grave.</summary>
    public double Weight => Clumping.Deviance(Count, Math.Max(Expected ?? 0, 0.5));
}

internal enum Novelty
{
    NotInReference,
    NotElsewhere,
    Rare,
}

internal sealed record NewEvent(EventTally? Event, Timeline Entries, Stretch Stretch, Novelty Novelty)
    : LogFact(LogFindingKind.NewEvent, Event, Entries, Stretch)
{
    public override bool IsWorthListing => true;
}

internal sealed record Burst(EventTally? Event, Timeline Entries, Stretch Stretch)
    : LogFact(LogFindingKind.Burst, Event, Entries, Stretch)
{
    /// <summary>A flood of trouble is worth a look even in a log where floods are common.</summary>
    private const int Flood = 20;

    private const int FloodRatio = 5;

    public override bool IsWorthListing =>
        base.IsWorthListing || (Severity >= Severity.Warning && Count >= Flood && Count >= FloodRatio * Expected);
}

/// <summary>A stretch without any entry.</summary>
/// <param name="Beat">The seconds between the entries of an event that comes by the clock.</param>
/// <param name="Lasts">Whether it runs to the end of the log.</param>
internal sealed record Silence(EventTally? Event, Timeline Entries, Stretch Stretch, long? Beat, bool Lasts)
    : LogFact(LogFindingKind.Silence, Event, Entries, Stretch)
{
    /// <summary>That a warning or an error has stopped is good news.</summary>
    public override bool IsWorthListing => base.IsWorthListing && !(Event?.Severity >= Severity.Warning);

    public override Severity Severity => IsAnomaly ? Severity.Warning : Severity.Info;
}

/// <summary>A stretch with far fewer entries than the reference has, or with none.</summary>
internal sealed record Drop(EventTally? Event, Timeline Entries, Stretch Stretch)
    : LogFact(LogFindingKind.Silence, Event, Entries, Stretch)
{
    /// <inheritdoc cref="Silence.IsWorthListing"/>
    public override bool IsWorthListing => base.IsWorthListing && !(Event?.Severity >= Severity.Warning);

    public override Severity Severity => IsAnomaly ? Severity.Warning : Severity.Info;
}

/// <summary>A stretch in which far more of the entries fail.</summary>
internal sealed record Shift(
    EventTally? Event,
    Timeline Entries,
    Stretch Stretch,
    Strand Failure,
    double Share,
    double UsualShare
) : LogFact(LogFindingKind.Shift, Event, Entries, Stretch)
{
    public override Severity Severity => Failure.Severity ?? Severity.Warning;

    public override string? Level => Failure.Level;
}

/// <summary>Sessions that are odd for one reason, the oddest first.</summary>
internal sealed record OddSessions(EventTally? Event, Timeline Entries, Stretch Stretch, Verdict[] Verdicts)
    : LogFact(LogFindingKind.Sessions, Event, Entries, Stretch)
{
    public override bool IsWorthListing => true;

    /// <summary>A session that a baseline flags is worth a warning, whatever its events are.</summary>
    public override Severity Severity =>
        Verdicts[0].IsAnomaly == true && base.Severity < Severity.Warning ? Severity.Warning : base.Severity;

    /// <summary>Whether the sessions are odd for having an event, or for lacking it.</summary>
    public bool Concerns(EventTally tally) => Event == tally || tally.Text.Equals(Verdicts[0].Expected);
}
