using SequenceModels.Baselines.Reasons;
using SequenceModels.Baselines.Values;

namespace SequenceModels.Baselines;

/// <summary>
/// Something that sets sessions apart from a baseline: an event, an attribute, or with neither the times.
/// </summary>
internal readonly record struct Change(string? Event, string? Attribute)
{
    public override string ToString() =>
        this switch
        {
            { Event: { } text } => $"'{SafeText.Shorten(text)}'",
            { Attribute: { } name } => $"the attribute '{SafeText.Shorten(name)}'",
            _ => "the times between events",
        };
}

/// <summary>Notices when so many sessions are flagged that the log must have changed, and names what did.</summary>
internal sealed class DriftCheck(double rate)
{
    // A handful of flagged sessions can be read, and a real incident may flag one in a hundred or some times the rate.
    private const int FewestFlagged = 10;
    private const double LeastShare = 0.02;
    private const double LeastTimesRate = 5;

    // A new event that a quarter of the sessions have is a new habit of the log. A value that is wrong in half of them
    // may still be a fault in just those, so a column has changed only when nearly all are flagged for it.
    private const double NewEventShare = 0.25;
    private const double ColumnShare = 0.8;
    private const int FewestChanged = 50;

    private const int MostNamed = 5;
    private const int MostCounted = 10_000;

    // For each cause, in how many flagged sessions it is one, and in how many of those it may be harmless.
    private readonly Dictionary<Change, (int Flagged, int Harmless)> _causes = [];
    private long _flagged;

    /// <summary>What to tell the user once changes are no longer flagged.</summary>
    public static string WarningOf(Change[] changes, long sessionCount) =>
        SafeText.Escape(
            Invariant(
                $"The log has changed since the baseline, in many of {sessionCount:N0} sessions alike: "
                    + $"{string.Join(", ", changes.Take(MostNamed))}{(changes.Length > MostNamed ? " and more" : "")}. "
                    + $"That is reported once, and the other sessions are judged without it. If it is harmless, leave "
                    + $"it out with New-SequenceBaseline -Baseline $baseline -Ignore, or learn from a newer log."
            )
        );

    public static bool Shows(Verdict verdict, Change change) =>
        verdict.IsAnomaly == true && CausesOf(verdict).Any(cause => cause.Change == change);

    public void AddFlagged(Verdict verdict)
    {
        _flagged++;
        foreach ((Change cause, bool mayBeHarmless) in CausesOf(verdict))
        {
            if (_causes.TryGetValue(cause, out (int Flagged, int Harmless) counts) || _causes.Count < MostCounted)
            {
                _causes[cause] = (counts.Flagged + 1, counts.Harmless + (mayBeHarmless ? 1 : 0));
            }
        }
    }

    /// <summary>
    /// The causes that so many sessions share that they are one change, and that were never an error.
    /// </summary>
    public Change[] ChangesAmong(long sessionCount) =>
        [
            .. Ranked()
                .Where(cause => cause.Value.Harmless == cause.Value.Flagged || cause.Key.Event is null)
                .Where(cause =>
                    cause.Value.Harmless
                    >= Math.Max(FewestChanged, sessionCount * (cause.Key.Event is null ? ColumnShare : NewEventShare))
                )
                .Select(cause => cause.Key),
        ];

    /// <summary>The warning, or null if no more are flagged than anomalies can account for.</summary>
    public string? WarningAmong(long sessionCount)
    {
        double usualShare = Math.Max(LeastShare, Math.Min(LeastTimesRate * rate, (1 + rate) / 2));
        if (_flagged < FewestFlagged || _flagged <= usualShare * sessionCount)
        {
            return null;
        }

        IEnumerable<string> named = Ranked()
            .Take(MostNamed)
            .Select(cause => Invariant($"{cause.Key} ({cause.Value.Flagged:N0})"));
        return SafeText.Escape(
            Invariant(
                $"{_flagged:N0} of {sessionCount:N0} sessions are flagged, where about 1 in {1 / rate:N0} normal ones "
                    + $"would be, so the log may have drifted from the baseline. Behind the most "
                    + $"sessions are: {string.Join(", ", named)}. If events are harmless, leave them out with "
                    + $"New-SequenceBaseline -Baseline $baseline -Ignore; times are left out with -NoTiming. "
                    + $"Or learn from a newer log."
            )
        );
    }

    /// <summary>A delay or an error is never harmless, however many sessions have it.</summary>
    private static IEnumerable<(Change Change, bool MayBeHarmless)> CausesOf(Verdict verdict)
    {
        if (verdict.Finding is ValueFinding found)
        {
            bool isOutcome = found.Attribute is not null && AttributeMeaning.IsOutcome(found.Attribute);
            return [(new Change(null, found.Attribute), found.Kind != FindingKind.Slow && !isOutcome)];
        }

        if (verdict.Finding.Kind == FindingKind.NewEvent)
        {
            SessionSet set = verdict.Judge.Set;
            JudgedSession session = verdict.Session;
            HashSet<int> errors = AttributeMeaning.ErrorsIn(session, set.Coder);
            int[]? kept = set.Coder.KeptIndexes(session.Sequence.Coded, session.Codes);
            return session
                .Codes.Index()
                .Where(row => row.Item != Symbol.Gap && row.Item >= set.Alphabet.Count)
                .DistinctBy(row => row.Item)
                .Select(row =>
                    (
                        new Change(Symbol.Text(session.Sequence.ValueAt(kept?[row.Index] ?? row.Index)!), null),
                        !errors.Contains(row.Item)
                    )
                );
        }

        bool isAbsence = verdict.Finding.Kind is FindingKind.MissingEvent or FindingKind.EarlyEnd;
        object? cause = isAbsence ? verdict.Expected ?? verdict.Actual : verdict.Actual;
        return cause is null ? [] : [(new Change(Symbol.Text(cause), null), false)];
    }

    private IEnumerable<KeyValuePair<Change, (int Flagged, int Harmless)>> Ranked() =>
        _causes
            .OrderByDescending(cause => cause.Value.Flagged)
            .ThenBy(cause => cause.Key.ToString(), StringComparer.Ordinal);
}
