using System.Runtime.CompilerServices;

namespace SequenceModels.Logs;

/// <summary>
/// Finds the stretch, however long, in which some entries make up far more of a whole than elsewhere: the failures
/// among an event's entries, or an error among all entries.
/// </summary>
internal static class ShareSearch
{
    private const int MostBins = 300;

    /// <summary>Failures must be this many times their usual share.</summary>
    private const double LeastShiftRatio = 3;

    /// <summary>An event that stays frequent must be this many times its usual share, and its usual rate.</summary>
    private const double LeastRiseRatio = 10;

    /// <summary>What takes less of the log than this is left to the search for bursts.</summary>
    private const double LeastShareOfRise = 0.05;

    /// <summary>Less of the log than this does not show what was usual before a rise.</summary>
    private const double LeastShareOfRest = 0.2;

    /// <summary>The stretches that are tried overlap, and are worth about this many independent ones.</summary>
    private const double Trials = 300;

    /// <summary>A stretch of such a length that has ended may be a working day.</summary>
    private const long ShortestWorkingDay = 5 * Timeline.Hour;

    /// <summary>Looks at each way in which an event, and the log as a whole, can fail.</summary>
    public static IEnumerable<LogFact> FindShifts(SearchScope scope)
    {
        LogCounts log = scope.Log;
        (EventTally Event, Strand Strand)[] failures =
        [
            .. log
                .Events.SelectMany(tally => tally.Strands, (tally, strand) => (Event: tally, Strand: strand))
                .Where(part => part.Strand.Severity >= Severity.Warning),
        ];

        var ofEvents = failures.Where(part => part.Strand.Count >= BurstSearch.LeastCount).ToList();
        foreach ((EventTally tally, Strand strand) in ofEvents)
        {
            EventTally? usual = scope.Reference?.Find(tally.Text);
            var known = new Share(
                CountOf(usual is null ? [] : [usual], other => other == strand.Outcome),
                usual?.Count ?? 0
            );
            if (FindShift(scope, tally, strand, strand.Along(log.HasTimes), known, ofEvents.Count) is { } shift)
            {
                yield return shift;
            }
        }

        // A server that fails on every page may have too few requests for any one of them to show it.
        var statuses = failures
            .Select(part => part.Strand)
            .Where(strand => strand.Outcome.Status.Length > 0)
            .ToLookup(strand => strand.Outcome.Status);
        foreach (IGrouping<string, Strand> same in statuses.Where(same => same.Count() > 1))
        {
            LogCounts? usual = scope.Reference?.Counts;
            var known = new Share(CountOf(usual?.Events ?? [], other => other.Status == same.Key), usual?.Count ?? 0);
            Timeline entries = Timeline.Merge(same.Select(strand => strand.Along(log.HasTimes)));
            if (FindShift(scope, null, same.First(), entries, known, statuses.Count) is { } shift)
            {
                yield return shift;
            }
        }
    }

    /// <summary>
    /// A warning or an error that becomes frequent and stays so, which the search for bursts passes over.
    /// </summary>
    public static LogFact? FindRise(SearchScope scope, Subject subject)
    {
        if (
            Scan(scope, subject.Entries, scope.Log.All, default) is not { } rise
            || rise.Stretch.Length < LeastShareOfRise * scope.Span.Length
        )
        {
            return null;
        }

        double elsewhere = scope.Span.Length - rise.Stretch.Length;
        if (elsewhere < LeastShareOfRest * scope.Span.Length)
        {
            return null;
        }

        double expectedByTime = (rise.Outside.Part + 1) * rise.Stretch.Length / elsewhere;
        double expected = Math.Max(rise.Expected, expectedByTime);
        if (
            rise.Inside.Part < LeastRiseRatio * Math.Min(rise.Expected, expectedByTime)
            || rise.Inside.Part < LeastShiftRatio * expected
        )
        {
            return null;
        }

        double chance =
            scope.Clumping.Tail(rise.Inside.Part, expected, rise.Scatter, rise.Doubt) * Trials * subject.Rivals;
        bool hasEnded = scope.Span.End - rise.Stretch.End > rise.Stretch.Length / 10;
        bool mayBeRoutine =
            subject.Severity < Severity.Error || (hasEnded && rise.Stretch.Length >= ShortestWorkingDay);
        return new Burst(subject.Event, subject.Entries, rise.Stretch)
        {
            Count = (long)rise.Inside.Part,
            Expected = rise.Outside.Part * rise.Stretch.Length / elsewhere,
            Chance = mayBeRoutine ? Math.Max(chance, LogFact.AlarmChance) : chance,
        };
    }

    private static long CountOf(EventTally[] events, Func<Outcome, bool> fits) =>
        events.SelectMany(tally => tally.Strands).Where(strand => fits(strand.Outcome)).Sum(strand => strand.Count);

    private static Shift? FindShift(
        SearchScope scope,
        EventTally? tally,
        Strand strand,
        Timeline failures,
        Share known,
        int rivals
    )
    {
        Timeline whole = tally is null ? scope.Log.All : scope.Log.TimelineOf(tally);
        if (Scan(scope, failures, whole, known) is not { } rise || rise.Inside.Part < LeastShiftRatio * rise.Expected)
        {
            return null;
        }

        double tail = scope.Clumping.Tail(rise.Inside.Part, rise.Expected, rise.Scatter, rise.Doubt);
        return new Shift(tally, failures, rise.Stretch, strand, rise.Inside.Value, rise.Outside.Value)
        {
            Count = (long)rise.Inside.Part,
            Expected = rise.Inside.Whole * rise.Outside.Value,
            Chance = tail * Trials * rivals,
        };
    }

    /// <summary>The stretch whose share differs most from that of the rest, by the ratio of likelihoods.</summary>
    /// <param name="known">What a reference adds to the rest.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Rise? Scan(SearchScope scope, Timeline partEntries, Timeline wholeEntries, Share known)
    {
        long width = Math.Max(
            Math.Max(partEntries.Width, wholeEntries.Width),
            Timeline.WidthFor(scope.Span.Length, MostBins)
        );
        var part = new Series(partEntries, scope.Span, width);
        var whole = new Series(wholeEntries, scope.Span, width);
        var all = new Share(part.Total + known.Part, whole.Total + known.Whole);
        int[] bins = [.. Enumerable.Range(0, part.Length).Where(bin => part[bin] > 0)];

        (int From, int To, double Fit) best = (0, 0, all.Fit);
        for (int first = 0; first < bins.Length; first++)
        {
            for (int last = first; last < bins.Length; last++)
            {
                var inside = new Share(part.Sum(bins[first], bins[last] + 1), whole.Sum(bins[first], bins[last] + 1));
                Share outside = all.Without(inside);
                bool standsOut =
                    inside.Part >= BurstSearch.LeastCount
                    && outside.Whole > 0
                    && inside.Value > LeastShiftRatio * outside.Value;
                if (standsOut && inside.Fit + outside.Fit > best.Fit)
                {
                    best = (bins[first], bins[last] + 1, inside.Fit + outside.Fit);
                }
            }
        }

        if (best.To == 0)
        {
            return null;
        }

        Stretch binned = part.StretchOf(best.From, best.To);
        var found = new Share(part.Sum(best.From, best.To), whole.Sum(best.From, best.To));
        Scatter scatter = Scatter.Of(part, 1, binned);
        return new Rise(partEntries.Narrow(binned), found, all.Without(found), scatter);
    }

    private readonly record struct Share(double Part, double Whole)
    {
        public double Value => Part / Whole;

        /// <summary>The log-likelihood at its own share.</summary>
        public double Fit =>
            Part <= 0 || Part >= Whole ? 0 : Part * Math.Log(Value) + (Whole - Part) * Math.Log(1 - Value);

        public Share Without(Share other) => new(Part - other.Part, Whole - other.Whole);
    }

    private readonly record struct Rise(Stretch Stretch, Share Inside, Share Outside, Scatter Scatter)
    {
        public double Expected => Inside.Whole * (Outside.Part + 1) / (Outside.Whole + 1);

        public double Doubt => Inside.Whole / Outside.Whole;
    }
}
