namespace SequenceModels.Baselines.Reasons;

internal enum FindingKind
{
    NewEvent,
    MissingEvent,
    ExtraEvent,
    Order,
    EarlyEnd,
    Slow,
    Fast,
    Value,
    Error,
}

/// <summary>
/// One true fact about a session, as events and counts. Events are given by their codes. <see cref="Wording"/> alone
/// turns a finding into words.
/// </summary>
/// <param name="Kind">Null for a fact that does not set the session apart.</param>
/// <param name="Index">Where it shows, among the session's codes; -1 if nowhere.</param>
/// <param name="Expected">The event that was due there, or -1.</param>
internal abstract record Finding(FindingKind? Kind, int Index, int Expected = -1);

/// <summary>Why a session has no finding of any kind.</summary>
internal sealed record Remark(string Text) : Finding(null, -1)
{
    public static Remark NotAtTop { get; } = new("is not among the most unusual sessions");

    public static Remark Accepted { get; } = new("is the same as a session that was accepted as normal");

    public static Remark Usual { get; } = new("is no more unusual than some of the normal sessions");

    public static Remark NothingRare { get; } = new("had no rare event, count or step");
}

/// <summary>A new event that raised no alarm, because so many normal sessions have an event of their own.</summary>
internal sealed record ToleratedEvent(int Index, int Event, int SessionsWithOwnEvent) : Finding(null, Index);

internal sealed record RareEvent(int Index, int Event, Share Share)
    : Finding(Share.Did == 0 ? FindingKind.NewEvent : FindingKind.ExtraEvent, Index);

/// <param name="Usual">The count in the most similar normal session.</param>
internal sealed record CountDifference(int Index, int Event, int Count, int Usual)
    : Finding(Count > Usual ? FindingKind.ExtraEvent : FindingKind.MissingEvent, Index, Count > Usual ? -1 : Event);

/// <param name="Limit">The highest count that is usual.</param>
internal sealed record TooOften(int Index, EventCount Had, int Limit, Share Share)
    : Finding(FindingKind.ExtraEvent, Index);

internal sealed record TooSeldom(int Index, EventCount Had, Share Share)
    : Finding(FindingKind.MissingEvent, Index, Had.Event);

internal sealed record AbsentEvent(int Index, int Expected, Share Share)
    : Finding(FindingKind.MissingEvent, Index, Expected);

/// <summary>An event without another that comes with it elsewhere.</summary>
internal sealed record AbsentPartner(int Index, int Event, int Expected, Share Share)
    : Finding(FindingKind.MissingEvent, Index, Expected);

internal sealed record UnequalCounts(int Index, EventCount More, EventCount Fewer, Share Share)
    : Finding(FindingKind.MissingEvent, Index, Fewer.Event);

internal sealed record RarePair(int Index, int First, int Second, Share Share) : Finding(FindingKind.ExtraEvent, Index);

internal sealed record TooLong(int Length, Share Share) : Finding(FindingKind.ExtraEvent, Length - 1);

internal sealed record TooShort(int Length, Share Share) : Finding(FindingKind.EarlyEnd, Length - 1);

internal sealed record RareEnd(int Index, int Last, int Expected, Share Share)
    : Finding(FindingKind.EarlyEnd, Index, Expected);

/// <param name="Before">The symbols that led up to the event, the start of the session among them.</param>
/// <param name="Usual">What most sessions do there: an event, the end, or -1.</param>
internal sealed record RareStep(FindingKind? Kind, int Index, int[] Before, int Event, int Usual, Share Share)
    : Finding(Kind, Index, Usual == Scoring.StepCounts.End ? -1 : Usual);

/// <summary>A step that is unlikely under the smoothed counts, though no single count shows it to be rare.</summary>
internal sealed record UnlikelyStep(int Index, int Event) : Finding(FindingKind.Order, Index);

internal sealed record LessUsualOrder(int Index) : Finding(FindingKind.Order, Index);
