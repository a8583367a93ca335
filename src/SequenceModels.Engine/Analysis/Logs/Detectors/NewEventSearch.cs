namespace SequenceModels.Logs;

/// <summary>
/// Finds the events that the reference lacks, or that the rest of the log lacks. A log with many rare events has new
/// ones every day, so each is held against the events that normal data has on one occasion only (Good and Turing).
/// </summary>
internal static class NewEventSearch
{
    /// <summary>Entries within ten minutes are one occasion. In a log without times, they are ten lines.</summary>
    private const long OccasionSeconds = 600;

    private const long OccasionEntries = 10;

    /// <summary>Without a reference, an event is new if it keeps to this share of the log.</summary>
    private const double MostShareOfLog = 0.1;

    /// <summary>Without a reference, an error on up to this many occasions is rare enough to list.</summary>
    private const int MostOccasionsOfRareError = 3;

    /// <summary>A rare event of any severity suggests this much of a rare one that is graver.</summary>
    private const double Spill = 0.1;

    public static IEnumerable<LogFact> Find(SearchScope scope) =>
        scope.Reference is { } reference ? FindAgainst(scope, reference) : FindAlone(scope);

    private static IEnumerable<LogFact> FindAgainst(SearchScope scope, Reference reference)
    {
        LogCounts log = scope.Log;
        Rarity[] rare =
        [
            .. reference
                .Counts.Events.Select(tally => Rarity.Of(reference.Counts, tally))
                .Where(rarity => rarity.Occasions <= 2),
        ];
        var tally = new RareTally(rare);
        double sizeRatio = (double)log.Count / reference.Counts.Count;

        foreach (EventTally found in log.Events.Where(own => reference.Find(own.Text) is null))
        {
            var own = Rarity.Of(log, found);

            // However small the log, a harmless event is no rarer in it than the reference can vouch for.
            double share = Math.Max(sizeRatio, 1) / (1 + Math.Max(sizeRatio, 1));
            double chance =
                Math.Max(sizeRatio, 1)
                * Math.Pow(share, own.Occasions - 1)
                * tally.Like(own, PriorAgainstReference(own.Severity));
            yield return Describe(log, found, Novelty.NotInReference, chance);
        }
    }

    private static IEnumerable<LogFact> FindAlone(SearchScope scope)
    {
        LogCounts log = scope.Log;
        Rarity[] rare =
        [
            .. log
                .Events.Select(tally => Rarity.Of(log, tally))
                .Where(rarity => rarity.IsConfined(scope.Span) || rarity.Occasions <= MostOccasionsOfRareError),
        ];
        foreach (Rarity own in rare.Where(IsWorthListingAlone))
        {
            if (own.IsConfined(scope.Span) && (2 * own.Event.Count <= log.Count || own.Event.Count == 1))
            {
                // The events that come with it are the same incident, and no sign that such things are common.
                Stretch around = own.Stretch.Widen(OccasionOf(log));
                var others = new RareTally([
                    .. rare.Where(other => other.Stretch.Start < around.Start || other.Stretch.End > around.End),
                ]);
                double chance = others.Like(own, PriorAlone(own.Severity));

                // A program may well say the same each time that it starts.
                bool isAtStart = own.Stretch.Start <= scope.Span.Start && own.Severity < Severity.Fatal;
                chance = isAtStart ? Math.Max(chance, 1) : chance;
                yield return Describe(log, own.Event, Novelty.NotElsewhere, chance);
            }
            else if (own.Severity >= Severity.Error && own.Event.Count <= MostShareOfLog * log.Count)
            {
                yield return Describe(log, own.Event, Novelty.Rare, chance: 1);
            }
        }
    }

    /// <summary>
    /// A lone page that was not found, or a lone line with "failed" in it, is no news. A stated warning is.
    /// </summary>
    private static bool IsWorthListingAlone(Rarity own) =>
        own.Severity >= Severity.Error
        || (
            own.Severity == Severity.Warning
            && (
                own.Event.Count >= BurstSearch.LeastCount
                || Severities.OfLevel(own.Event.Commonest.Outcome.Level) == Severity.Warning
            )
        );

    /// <summary>
    /// The new events to expect where none is rare. One new error is an alarm, and one harmless line is not.
    /// </summary>
    private static double PriorAgainstReference(Severity severity) =>
        severity switch
        {
            >= Severity.Error => 0.005,
            Severity.Warning => 0.1,
            _ => 10,
        };

    /// <summary>
    /// A log alone cannot show that an error is unusual, unless it comes five times or more, or twice if fatal.
    /// </summary>
    private static double PriorAlone(Severity severity) =>
        severity switch
        {
            Severity.Fatal => 0.03,
            Severity.Error => 0.2,
            _ => 10,
        };

    private static long OccasionOf(LogCounts log) =>
        log.HasTimes ? Math.Clamp(log.Span.Length / 100, 1, OccasionSeconds) : OccasionEntries;

    private static NewEvent Describe(LogCounts log, EventTally tally, Novelty novelty, double chance) =>
        new(tally, log.TimelineOf(tally), Rarity.Of(log, tally).Stretch, novelty)
        {
            Count = tally.Count,
            Chance = chance,
        };

    private readonly record struct Rarity(EventTally Event, Severity Severity, Stretch Stretch, int Occasions)
    {
        public double ClumpSize => (double)Event.Count / Occasions;

        public static Rarity Of(LogCounts log, EventTally tally)
        {
            // The lines of a banner may stand before the first time.
            Timeline entries = log.TimelineOf(tally);
            Stretch stretch =
                entries.Count == 0 ? new(log.Span.Start, log.Span.Start + 1) : new(entries.First, entries.Last + 1);
            return new Rarity(tally, tally.Severity, stretch, Math.Max(1, entries.CountOccasions(OccasionOf(log))));
        }

        public bool IsConfined(Stretch span) => Stretch.Length <= Math.Max(1, MostShareOfLog * span.Length);
    }

    private sealed class RareTally(Rarity[] rare)
    {
        private readonly (Severity Severity, double Size, int Count)[] _groups =
        [
            .. rare.CountBy(rarity => (rarity.Severity, rarity.ClumpSize))
                .Select(same => (same.Key.Severity, same.Key.ClumpSize, same.Value)),
        ];

        /// <summary>The rare events that are as grave and come in clumps of a third the size or more.</summary>
        public double Like(Rarity own, double prior)
        {
            const double SizeMargin = 3;

            double like = _groups
                .Where(group => SizeMargin * group.Size >= own.ClumpSize)
                .Sum(group => group.Count * (group.Severity >= own.Severity ? 1 : Spill));
            return like + (prior + Spill * rare.Length) / (own.ClumpSize * own.ClumpSize);
        }
    }
}
