using SequenceModels.Baselines;
using SequenceModels.Reading;

namespace SequenceModels.Logs;

/// <summary>What a log is held against. Either part may be missing.</summary>
internal sealed record LogNorm(CountDetector Counts, SequenceBaseline? Sessions)
{
    public static LogNorm None { get; } = new(CountDetector.Alone, null);

    /// <summary>The events that are never a finding.</summary>
    public string[] Ignored { get; init; } = [];
}

/// <summary>Gives the findings of a log, the gravest first, and says what could not be looked for.</summary>
internal static class LogTester
{
    /// <summary>A shorter log has no rest to hold a part against.</summary>
    private const int LeastEntriesAlone = 20;

    /// <param name="now">For a log that is being followed, the present, up to which it has been silent.</param>
    public static LogFinding[] Test(
        LogCounts log,
        Sequence[]? sessions,
        LogNorm norm,
        Period period,
        Work work,
        DateTime? now = null
    )
    {
        if (log.Count == 0)
        {
            return [];
        }

        SourceFile[] files = Array.ConvertAll(log.Files, path => new SourceFile(path, 0, FileMarks.Take(path)));
        SearchScope scope = norm.Counts.ScopeOf(log, work, now) with { Files = files };
        WarnOfLimits(scope, work);

        List<LogFact> facts = CountDetector.Search(scope, work);
        facts.RemoveAll(fact => fact.Event is not null && norm.Ignored.Contains(fact.Event.Text));

        bool isForeign = norm.Counts.Normal is not null && scope.Reference is null;
        SequenceBaseline? baseline = isForeign ? null : norm.Sessions;
        if (sessions is not null && (baseline is not null || sessions.Length >= SessionSearch.LeastSessions))
        {
            // The warnings of verdicts speak of drift and of missing keys, which the findings themselves cover.
            facts.AddRange(SessionSearch.Find(sessions, baseline, scope, period, work.Inner()));
        }

        return
        [
            .. Incidents.Group(facts, scope).Select((incident, index) => new LogFinding(scope, incident, index + 1)),
        ];
    }

    private static void WarnOfLimits(SearchScope scope, Work work)
    {
        LogCounts log = scope.Log;
        if (scope.Reference is null && log.Count < LeastEntriesAlone)
        {
            work.Warn(
                $"The log has only {log.Count} {(log.Count == 1 ? "entry" : "entries")}, too few to show what is usual. "
                    + $"Give a normal log as -ReferencePath."
            );
        }
        else if (!log.HasTimes)
        {
            work.Warn(
                $"No times were found in the log, so bursts and silences were not looked for. "
                    + $"If it has times, give -DateFormat, or name their column with -SortBy."
            );
        }
        else if (scope.Reference is { Counts.HasTimes: false })
        {
            work.Warn($"No times were found in the reference, so only its shares of events were compared.");
        }

        long strays = log.All.Count - log.All.CountWithin(log.Span);
        if (strays > 0 && log.HasTimes)
        {
            work.Warn(
                $"{strays:N0} of the entries are dated far from all others, and count towards no burst or silence."
            );
        }
    }
}
