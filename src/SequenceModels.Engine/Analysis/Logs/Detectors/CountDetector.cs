using SequenceModels.Analysis;

namespace SequenceModels.Logs;

/// <summary>
/// Knows how often each event of a normal log occurs and when, and finds where another log departs from that.
/// </summary>
internal sealed class CountDetector : IDetector<CountDetector, LogCounts, LogFact[]>
{
    /// <summary>
    /// Two logs are of different systems if the events that they share make up less of each than this.
    /// </summary>
    private const double LeastSharedPart = 0.2;

    /// <summary>
    /// The whole log, its errors, its warnings and its other events each get a like share of the false alarms.
    /// </summary>
    private const double Classes = 2;

    private CountDetector(LogCounts? normal) => Normal = normal;

    /// <summary>Knows no normal log, and so holds each log against the rest of itself.</summary>
    public static CountDetector Alone { get; } = new(null);

    public LogCounts? Normal { get; }

    public static CountDetector Learn(LogCounts normal, Work work) => new(normal.WithoutPlaces());

    public static CountDetector Merge(IReadOnlyList<CountDetector> parts, Work work) =>
        Learn(LogCounts.Merge([.. parts.Select(part => part.Normal).OfType<LogCounts>()], work), work);

    /// <summary>
    /// What is odd in a log, as incidents: the facts that belong together, with the leading one first.
    /// </summary>
    public LogFact[][] Score(LogCounts data, Work work)
    {
        SearchScope scope = ScopeOf(data, work);
        return Incidents.Group(Search(scope, work), scope);
    }

    /// <param name="now">For a log that is being followed, the present, up to which it has been silent.</param>
    public SearchScope ScopeOf(LogCounts log, Work work, DateTime? now = null)
    {
        Reference? reference = null;
        if (Normal is { Count: > 0 })
        {
            (LogCounts aligned, LogCounts normal) = LogCounts.Align(log, Normal, work);
            if (SharedPart(aligned, normal) >= LeastSharedPart || SharedPart(normal, aligned) >= LeastSharedPart)
            {
                log = aligned;
                reference = new Reference(normal, log);
            }
            else
            {
                work.Warn(
                    $"The reference shares hardly any events with the log, and seems to be of another system. "
                        + $"The log was held against itself instead."
                );
            }
        }

        Stretch span = log.Span;
        if (now is { } present && log.HasTimes)
        {
            span = span with { End = Math.Max(span.End, Stretch.SecondOf(present)) };
        }

        return new SearchScope(log, span, new Clumping(log, work), reference);
    }

    /// <summary>Every fact that is worth a row, in no order.</summary>
    public static List<LogFact> Search(SearchScope scope, Work work)
    {
        work.Report("Looking for findings");
        Func<Subject>[] subjects = ListSubjects(scope);
        var found = new List<LogFact>[subjects.Length];
        work.For(subjects.Length, i => found[i] = SearchIn(scope, subjects[i]()));

        IEnumerable<LogFact> facts =
        [
            .. NewEventSearch.Find(scope),
            .. ShareSearch.FindShifts(scope),
            .. found.SelectMany(own => own),
        ];
        return [.. facts.Where(fact => fact.IsWorthListing)];
    }

    private static double SharedPart(LogCounts log, LogCounts other)
    {
        HashSet<string> known = [.. other.Events.Select(tally => tally.Text)];
        return (double)log.Events.Where(tally => known.Contains(tally.Text)).Sum(tally => tally.Count) / log.Count;
    }

    /// <summary>Each is made when its turn comes, so that only a few profiles are in memory at once.</summary>
    private static Func<Subject>[] ListSubjects(SearchScope scope)
    {
        LogCounts log = scope.Log;
        Reference? reference = scope.Reference;
        HashSet<string> present = [.. log.Events.Select(tally => tally.Text)];
        EventTally[] events =
        [
            .. log.Events.Where(tally =>
                Math.Max(tally.Count, reference?.Find(tally.Text)?.Count ?? 0) >= BurstSearch.LeastCount
            ),
            .. reference?.Counts.Events.Where(tally =>
                tally.Count >= BurstSearch.LeastCount && !present.Contains(tally.Text)
            )
                ?? [],
        ];

        // An error competes only with errors, so that a thousand harmless events do not drown it.
        Severity[] severities = Array.ConvertAll(events, tally => tally.Severity);
        int[] atLeast =
        [
            .. Enum.GetValues<Severity>().Select(least => severities.Count(severity => severity >= least)),
        ];
        Subject SubjectOf(EventTally tally) =>
            new(
                tally,
                present.Contains(tally.Text) ? log.TimelineOf(tally) : new Timeline(),
                reference?.ProfileOf(tally),
                Math.Min(
                    events.Length,
                    Classes * atLeast[(int)(tally.Severity <= Severity.Info ? Severity.Debug : tally.Severity)]
                )
            );

        List<Func<Subject>> subjects = [.. events.Select(tally => (Func<Subject>)(() => SubjectOf(tally)))];
        Timeline all = log.All;
        if (log.Events.Length > 1 || reference is not null)
        {
            subjects.Add(() => new Subject(null, all, reference?.ProfileOf(null), Classes));
        }

        return [.. subjects];
    }

    private static List<LogFact> SearchIn(SearchScope scope, Subject subject)
    {
        var facts = new List<LogFact?>();
        EventTally? usual = subject.Event is null ? null : scope.Reference?.Find(subject.Event.Text);
        if (subject.Usual is { } profile)
        {
            facts.AddRange(LevelSearch.Find(scope, subject, profile));
        }
        else if (usual is not null)
        {
            facts.Add(LevelSearch.FindWithoutTimes(scope, subject, usual.Count));
        }

        if (scope.Log.HasTimes && subject.Entries.Count >= BurstSearch.LeastCount)
        {
            facts.AddRange(new BurstSearch(scope, subject).Find());
            if (subject.Entries.Count >= SilenceSearch.LeastGaps)
            {
                facts.AddRange(new SilenceSearch(scope, subject).Find());
            }

            if (scope.Reference is null && subject.Severity >= Severity.Warning)
            {
                facts.Add(ShareSearch.FindRise(scope, subject));
            }
        }

        return [.. facts.OfType<LogFact>()];
    }
}
