namespace SequenceModels.Logs;

/// <summary>Joins the facts that show one thing that happened, and ranks the results.</summary>
internal static class Incidents
{
    /// <summary>Facts begin together if they are within this share of the log, up to a limit.</summary>
    private const double NearShare = 1 / 300.0;

    private const long MostNearSeconds = 180;
    private const long NearEntries = 5;

    /// <summary>
    /// Facts are joined only to so many leaders. Nobody reads further, and each fact is tried against all.
    /// </summary>
    private const int MostLeaders = 1000;

    /// <summary>The incidents, the gravest first, each with its leading fact first.</summary>
    public static LogFact[][] Group(IEnumerable<LogFact> facts, SearchScope scope)
    {
        long near = scope.Log.HasTimes
            ? Math.Clamp((long)(NearShare * scope.Span.Length), 1, MostNearSeconds)
            : NearEntries;
        var incidents = new List<List<LogFact>>();
        foreach (LogFact fact in InOrderOfGravity(facts))
        {
            IEnumerable<List<LogFact>> leading = incidents.Take(MostLeaders);
            List<LogFact>? home = leading.FirstOrDefault(incident => Coincide(incident[0], fact, near, scope.Span))
                ?? leading.FirstOrDefault(incident =>
                    Repeats(incident[0], fact)
                    || (!fact.IsAnomaly && incident.Take(MostLeaders).Any(member => Repeats(member, fact)))
                );
            if (home is null)
            {
                incidents.Add([fact]);
            }
            else
            {
                home.Add(fact);
            }
        }

        return
        [
            .. incidents
                .Select(WithBestLeader)
                .OrderByDescending(incident => incident.Any(fact => fact.IsAnomaly))
                .ThenByDescending(incident => incident[0].Severity)
                .ThenBy(incident => incident[0] is OddSessions { IsAnomaly: false })
                .ThenByDescending(incident => incident.Max(fact => fact.Weight)),
        ];
    }

    private static IEnumerable<LogFact> InOrderOfGravity(IEnumerable<LogFact> facts) =>
        facts
            .OrderByDescending(fact => fact.IsAnomaly)
            .ThenBy(fact => fact is OddSessions { IsAnomaly: false })
            .ThenByDescending(fact => fact.Severity)
            .ThenByDescending(fact => fact is NewEvent { Novelty: Novelty.NotInReference } or Shift)
            .ThenByDescending(fact => fact.Weight)
            .ThenBy(fact => fact.Stretch.Start)
            .ThenBy(fact => fact.Event?.First.Order);

    private static bool Coincide(LogFact leader, LogFact fact, long near, Stretch span)
    {
        if (leader is OddSessions || fact is OddSessions)
        {
            return SharesCause(leader, fact, near, span);
        }

        // Errors that are scattered over the log have only their first entries near each other, by chance.
        if (leader is NewEvent { Novelty: Novelty.Rare } || fact is NewEvent { Novelty: Novelty.Rare })
        {
            return Math.Abs(leader.Stretch.Start - fact.Stretch.Start) <= near
                && Math.Abs(leader.Stretch.End - fact.Stretch.End) <= near;
        }

        long overlap = leader.Stretch.Overlap(fact.Stretch);
        long longer = Math.Max(leader.Stretch.Length, fact.Stretch.Length);
        if (leader.Event == fact.Event && overlap > 0)
        {
            return true;
        }

        // What runs through the whole log coincides with everything, so there two kinds of trouble stay apart.
        bool isThroughout = leader.Stretch.Start - span.Start <= near && 2 * longer > span.Length;
        if (
            isThroughout
            && fact.Severity >= Severity.Warning
            && fact.Kind != LogFindingKind.Silence
            && leader.Event is not null
        )
        {
            return fact.Count == leader.Count;
        }

        bool areSilent = leader.Kind == LogFindingKind.Silence && fact.Kind == LogFindingKind.Silence;
        bool isInside =
            2 * overlap >= fact.Stretch.Length
            && (areSilent || (4 * leader.Stretch.Length < span.Length && leader.IsAnomaly));
        bool beginTogether = Math.Abs(leader.Stretch.Start - fact.Stretch.Start) <= near;
        bool isRecovery = Math.Abs(leader.Stretch.End - fact.Stretch.Start) <= near;
        bool isCause = Math.Abs(fact.Stretch.End - leader.Stretch.Start) <= near;
        return beginTogether
            || isRecovery
            || isCause
            || isInside
            || 2 * overlap >= longer
            || (areSilent && 2 * overlap >= leader.Stretch.Length);
    }

    /// <summary>Sessions belong to another fact if they are odd for its event, or only while it lasts.</summary>
    private static bool SharesCause(LogFact leader, LogFact fact, long near, Stretch span)
    {
        (LogFact sessions, LogFact other) = fact is OddSessions ? (fact, leader) : (leader, fact);
        Stretch around = other.Stretch.Widen(near);
        if (other is OddSessions)
        {
            return sessions.Event is not null && sessions.Event == other.Event;
        }

        bool isWithin = around.Contains(sessions.Stretch.Start) && around.Contains(sessions.Stretch.End - 1);
        bool hasEvent = other.Event is not null && ((OddSessions)sessions).Concerns(other.Event);
        return (hasEvent && around.Overlap(sessions.Stretch) > 0)
            || (isWithin && 2 * other.Stretch.Length < span.Length);
    }

    /// <summary>The same event doing the same thing again is no news of its own.</summary>
    private static bool Repeats(LogFact member, LogFact fact) =>
        member.Event == fact.Event
        && (member.Kind == fact.Kind || fact is NewEvent || member is NewEvent { Novelty: Novelty.Rare })
        && fact is not OddSessions
        && member is not OddSessions;

    /// <summary>
    /// The gravest fact leads. Where all events do the same, the fact about the whole log says it best, and where one
    /// event does most of it, the fact about that event.
    /// </summary>
    private static LogFact[] WithBestLeader(List<LogFact> incident)
    {
        LogFact leader = incident[0];
        LogFact[] atOnce = [.. incident.Where(fact => fact.Stretch.Widen(MostNearSeconds).Overlap(leader.Stretch) > 0)];

        // An error that merely falls inside a burst or a silence did not set it off.
        LogFact? graver = atOnce
            .Where(fact => fact is not OddSessions && fact.Severity >= Severity.Error)
            .Where(fact =>
                fact.IsAnomaly
                || Math.Abs(fact.Stretch.Start - leader.Stretch.Start)
                    <= Math.Min(MostNearSeconds, leader.Stretch.Length / 10)
            )
            .MaxBy(fact => fact.Severity);
        if (graver?.Severity > leader.Severity)
        {
            leader = graver!;
        }

        LogFact[] alike =
        [
            .. atOnce.Where(fact =>
                fact.Kind == leader.Kind && fact.Severity >= leader.Severity && fact is not OddSessions
            ),
        ];
        LogFact? whole = alike.Where(fact => fact.Event is null).MaxBy(fact => (fact is Silence, fact.Weight));
        LogFact? single = alike.Where(fact => fact.Event is not null).MaxBy(fact => (fact is Silence, fact.Weight));
        if (whole is not null && single is not null)
        {
            static double Excess(LogFact fact) => Math.Abs(fact.Count - (fact.Expected ?? 0));

            const double Most = 0.8;
            leader = whole is Silence || Excess(single) < Most * Excess(whole) ? whole : single;
        }
        else if (leader is Drop && single is Silence)
        {
            leader = single;
        }

        return [leader, .. incident.Where(fact => !ReferenceEquals(fact, leader))];
    }
}
