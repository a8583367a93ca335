namespace SequenceModels.Logs;

/// <summary>How an entry ended.</summary>
/// <param name="Level">As the log spells it; empty if it has none.</param>
/// <param name="Status">Empty unless it tells of a failure.</param>
internal readonly record struct Outcome(string Level, string Status);

/// <summary>The entries of one event that had one outcome.</summary>
/// <param name="Timed">Those that have a time, by their second.</param>
/// <param name="Untimed">The others, by their number among the log's entries.</param>
internal sealed record Strand(Outcome Outcome, Timeline Timed, Timeline Untimed)
{
    public long Count => Timed.Count + Untimed.Count;

    /// <summary>Null where neither a level nor a status tells.</summary>
    public Severity? Severity
    {
        get
        {
            Severity? ofLevel = Severities.OfLevel(Outcome.Level);
            Severity? ofStatus = Severities.OfStatus(Outcome.Status);
            return ofLevel is null || ofStatus > ofLevel ? ofStatus : ofLevel;
        }
    }

    /// <summary>The log's own word for the level, or one that stands for the status.</summary>
    public string? Level =>
        Outcome.Level.Length > 0 && Severities.OfLevel(Outcome.Level) == Severity
            ? Outcome.Level
            : Severity?.ToString().ToLowerInvariant();

    public Timeline Along(bool hasTimes) => hasTimes ? Timed : Untimed;
}

/// <summary>The first entry of an event.</summary>
/// <param name="Order">Its number among the log's entries.</param>
internal readonly record struct FirstEntry(string Message, long Position, long Order);

/// <summary>All that is kept of one kind of event. It does not change.</summary>
internal sealed class EventTally
{
    private Timeline? _timed;
    private Timeline? _untimed;
    private Severity? _severityOfWords;

    public EventTally(string text, bool isTemplate, FirstEntry first, Strand[] strands)
    {
        Text = text;
        IsTemplate = isTemplate;
        First = first;
        Strands = strands;
        Count = strands.Sum(strand => strand.Count);
    }

    public string Text { get; }

    /// <summary>Whether it was learned from messages, so that another log may spell it differently.</summary>
    public bool IsTemplate { get; }

    public FirstEntry First { get; }

    public Strand[] Strands { get; }

    public long Count { get; }

    public Strand Worst => Strands.MaxBy(strand => (SeverityOf(strand), strand.Count))!;

    /// <summary>
    /// The commonest outcome, which says what the event as such is. One failed request makes no page an error.
    /// </summary>
    public Strand Commonest => Strands.MaxBy(strand => (strand.Count, SeverityOf(strand)))!;

    public Severity Severity => SeverityOf(Commonest);

    /// <summary>One tally of several, with timelines of its own.</summary>
    public static EventTally Merge(string text, IReadOnlyCollection<EventTally> parts)
    {
        IEnumerable<Strand> strands = parts
            .SelectMany(part => part.Strands)
            .GroupBy(strand => strand.Outcome)
            .OrderBy(same => same.Key.Level, StringComparer.Ordinal)
            .ThenBy(same => same.Key.Status, StringComparer.Ordinal)
            .Select(same => new Strand(
                same.Key,
                Timeline.Merge(same.Select(strand => strand.Timed)),
                Timeline.Merge(same.Select(strand => strand.Untimed))
            ));
        FirstEntry first = parts.MinBy(part => part.First.Order)!.First;
        return new EventTally(text, parts.Any(part => part.IsTemplate), first, [.. strands]);
    }

    public Severity SeverityOf(Strand strand) => strand.Severity ?? (_severityOfWords ??= Severities.OfWords(Text));

    /// <summary>All its entries that have a time, or all that have none.</summary>
    public Timeline Along(bool hasTimes)
    {
        if (Strands is [var only])
        {
            return only.Along(hasTimes);
        }

        return hasTimes
            ? _timed ??= Timeline.Merge(Strands.Select(strand => strand.Timed))
            : _untimed ??= Timeline.Merge(Strands.Select(strand => strand.Untimed));
    }
}
