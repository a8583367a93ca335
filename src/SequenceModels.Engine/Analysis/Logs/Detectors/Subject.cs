namespace SequenceModels.Logs;

/// <summary>What a search looks at: one event, or the log as a whole.</summary>
/// <param name="Event">Null for the whole log.</param>
/// <param name="Usual">The same in the reference; null without one, or if it lacks the event.</param>
/// <param name="Rivals">
/// The number by which a chance is multiplied, because so many subjects had the opportunity to look odd.
/// </param>
internal sealed record Subject(EventTally? Event, Timeline Entries, DayProfile? Usual, double Rivals)
{
    public Severity Severity => Event?.Severity ?? Severity.Info;
}

/// <summary>What all searches in one log share.</summary>
/// <param name="Span">That of the log, or longer if it is known to have been silent since.</param>
/// <param name="Reference">With its events spelt as the log's; null if the log is held against itself.</param>
internal sealed record SearchScope(LogCounts Log, Stretch Span, Clumping Clumping, Reference? Reference)
{
    /// <summary>Of the log's files as they were judged, so that a report quotes no line of a later file.</summary>
    public IReadOnlyList<SourceFile> Files { get; init; } = [];

    /// <summary>
    /// The counts of the same stretch in up to three periods before and after, as far as the log has them, least first.
    /// </summary>
    public List<double> Recurrences(Series series, Stretch stretch, long period)
    {
        const int MostPeriods = 3;

        var counts = new List<double>();
        for (int step = -MostPeriods; step <= MostPeriods && stretch.Length < period; step++)
        {
            Stretch other = stretch.Move(step * period);
            if (step != 0 && other.Start >= Span.Start - series.Width && other.End <= Span.End + series.Width)
            {
                counts.Add(series.Sum(other));
            }
        }

        counts.Sort();
        return counts;
    }
}
