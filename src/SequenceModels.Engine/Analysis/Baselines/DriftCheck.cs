using SequenceModels.Baselines.Reasons;

namespace SequenceModels.Baselines;

/// <summary>Notices when so many sessions are flagged that the log must have changed, and names the events.</summary>
internal sealed class DriftCheck(double rate)
{
    // A real incident may flag a handful of sessions, or a few in a hundred, or some times the promised rate.
    private const int FewestFlagged = 10;
    private const double LeastShare = 0.05;
    private const double LeastTimesRate = 5;

    private const int MostNamed = 5;
    private const int MostCounted = 10_000;

    // For each event, how many flagged sessions it is a cause of.
    private readonly Dictionary<string, int> _causes = [];
    private long _flagged;

    public void AddFlagged(Verdict verdict)
    {
        _flagged++;
        foreach (string cause in CausesOf(verdict))
        {
            if (_causes.Count < MostCounted || _causes.ContainsKey(cause))
            {
                _causes[cause] = _causes.GetValueOrDefault(cause) + 1;
            }
        }
    }

    /// <summary>The warning, or null if no more are flagged than anomalies can account for.</summary>
    public string? WarningAmong(long sessionCount)
    {
        double usualShare = Math.Max(LeastShare, Math.Min(LeastTimesRate * rate, (1 + rate) / 2));
        if (_flagged < FewestFlagged || _flagged <= usualShare * sessionCount)
        {
            return null;
        }
        IEnumerable<string> named = _causes
            .OrderByDescending(cause => cause.Value)
            .ThenBy(cause => cause.Key, StringComparer.Ordinal)
            .Take(MostNamed)
            .Select(cause => Invariant($"'{SafeText.Shorten(cause.Key)}' ({cause.Value:N0})"));
        return SafeText.Escape(
            Invariant(
                $"{_flagged:N0} of {sessionCount:N0} sessions are flagged, where about 1 in {1 / rate:N0} normal ones "
                    + $"would be, so the log may have drifted from the baseline. The events behind the most "
                    + $"sessions: {string.Join(", ", named)}. If they are harmless, leave them out with "
                    + $"New-SequenceBaseline -Baseline $baseline -Ignore, or learn from a newer log."
            )
        );
    }

    private static IEnumerable<string> CausesOf(Verdict verdict)
    {
        if (verdict.Finding.Kind == FindingKind.NewEvent)
        {
            CodedSymbols events = verdict.Session.Sequence.Coded;
            int[] map = verdict.Judge.Set.Matcher.MapOf(events.Alphabet);
            return events
                .Codes.Distinct()
                .Where(code => code != Symbol.Gap && map[code] == EventMatcher.New)
                .Select(code => events.Alphabet.Texts[code]);
        }
        bool isAbsence = verdict.Finding.Kind is FindingKind.MissingEvent or FindingKind.EarlyEnd;
        object? cause = isAbsence ? verdict.Expected ?? verdict.Actual : verdict.Actual;
        return cause is null ? [] : [Symbol.Text(cause)];
    }
}
