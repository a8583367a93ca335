using System.Runtime.CompilerServices;

namespace SequenceModels.Logs;

/// <summary>
/// Finds the gaps in which an event was due. A gap is measured by the entries that it should have held, so that a short
/// one by day can stand out among long ones by night.
/// </summary>
internal sealed class SilenceSearch(SearchScope scope, Subject subject)
{
    /// <summary>Fewer gaps do not show what is usual.</summary>
    public const int LeastGaps = 20;

    private const int MostBins = 4400;

    /// <summary>Gaps are held against the one of this rank, so that two outages do not hide each other.</summary>
    private const int UsualRank = 3;

    /// <summary>A gap below this share of the mean gap lies inside a clump.</summary>
    private const double ClumpGapShare = 0.25;

    /// <summary>A beat or two may be lost without harm.</summary>
    private const double LeastRatio = 4;

    /// <summary>An event is regular if nine in ten of its gaps are within this share of their median.</summary>
    private const double RegularSpread = 0.25;

    /// <summary>The rate beside a gap is measured over at least this many mean gaps.</summary>
    private const int LeastFlankGaps = 10;

    /// <summary>A gap of this length may be a night, unless another day shows otherwise.</summary>
    private const long Night = 6 * Timeline.Hour;

    /// <summary>Fewer clumps after a gap may be the strays of an evening.</summary>
    private const int LeastClumpsAfter = 6;

    /// <summary>A shorter gap is a lull, unless the event comes by the clock.</summary>
    private const long ShortestSilence = 60;

    /// <summary>
    /// Up to this many entries amid two long gaps of a regular event are strays, and do not end its silence.
    /// </summary>
    private const int MostStrays = 2;

    private readonly Series _series = Series.Of(subject.Entries, scope.Span, MostBins);

    public IEnumerable<LogFact> Find()
    {
        // The gaps inside a clump say nothing of when the next is due.
        double shortest = ClumpGapShare * (subject.Entries.Last - subject.Entries.First) / subject.Entries.Count;
        List<Stretch> gaps = ListGaps(subject.Entries.Within(scope.Span)).FindAll(gap => gap.Length >= shortest);
        if (gaps.Count < LeastGaps)
        {
            yield break;
        }

        long? beat = FindBeat(gaps);
        gaps = beat is null ? gaps : Bridge(gaps, beat.Value);
        (Stretch Gap, double Due)[] ranked =
        [
            .. gaps.Select(gap => (Gap: gap, Due: DueBeside(gap))).OrderByDescending(gap => gap.Due),
        ];
        ranked = RankByClock(ranked);

        double usual = Math.Max(1, ranked[UsualRank - 1].Due);
        foreach ((Stretch gap, double due) in ranked.Take(UsualRank - 1))
        {
            if (
                due < LeastRatio * usual
                || (beat is null && gap.Length < ShortestSilence)
                || HasLikeNeighbours(gap, gaps)
            )
            {
                continue;
            }

            // If gaps have an exponential tail, the usual one gives its scale.
            double tail = Math.Pow((double)UsualRank / gaps.Count, due / usual);
            tail = beat is null ? Math.Max(tail, ChanceOfNoClump(due, gaps.Count)) : tail;
            double chance = gaps.Count * tail * subject.Rivals;
            bool lasts = gap.End == scope.Span.End;

            // A stray clump or two before the log ends do not show that the event is back at its rate.
            bool hasResumed = gaps.Count(other => other.Start >= gap.End) >= LeastClumpsAfter;
            bool mayBeTimeOff = beat is null && (!hasResumed || gap.Length >= Night) && !IsVouchedFor(gap);
            yield return new Silence(subject.Event, subject.Entries, gap, beat, lasts)
            {
                Expected = due,
                Chance = mayBeTimeOff ? Math.Max(chance, LogFact.AlarmChance) : chance,
            };
        }
    }

    /// <summary>If clumps come at random, at a rate that is known only as well as their number tells it.</summary>
    private double ChanceOfNoClump(double due, int clumps)
    {
        // The entries of a dense event lie closer than its bins, which then count as clumps without being any.
        double size = Math.Min(
            (double)subject.Entries.Count / clumps,
            Scatter.Of(_series, Math.Max(1, _series.Length / clumps)).Ratio
        );
        return Math.Pow(1 + due / size / clumps, -clumps);
    }

    /// <summary>
    /// Where other long gaps lie close by, the log comes in fits, and its mean rate promises nothing.
    /// </summary>
    private static bool HasLikeNeighbours(Stretch gap, List<Stretch> gaps) =>
        gaps.Count(other =>
            other != gap && other.Overlap(gap.Widen(2 * gap.Length)) > 0 && LeastRatio * other.Length > gap.Length
        ) > 1;

    private static List<Stretch> Bridge(List<Stretch> gaps, long beat)
    {
        var bridged = new List<Stretch>();
        foreach (Stretch gap in gaps)
        {
            bool IsLong(Stretch other) => other.Length > LeastRatio * beat;

            int last = IsLong(gap) ? bridged.FindLastIndex(IsLong) : -1;
            if (last >= 0 && bridged.Count - last <= MostStrays)
            {
                bridged[last] = bridged[last] with { End = gap.End };
                bridged.RemoveRange(last + 1, bridged.Count - last - 1);
            }
            else
            {
                bridged.Add(gap);
            }
        }

        return bridged;
    }

    private List<Stretch> ListGaps(ReadOnlySpan<TimeCell> cells)
    {
        var gaps = new List<Stretch>(cells.Length);
        for (int i = 0; i < cells.Length; i++)
        {
            gaps.Add(new Stretch(cells[i].Last, i + 1 < cells.Length ? cells[i + 1].First : scope.Span.End));
        }

        return gaps;
    }

    /// <summary>The seconds between the entries of an event that comes by the clock; else null.</summary>
    private static long? FindBeat(List<Stretch> gaps)
    {
        long[] lengths = [.. gaps.Select(gap => gap.Length).Order()];
        long median = lengths[lengths.Length / 2];
        int regular = lengths.Count(length => Math.Abs(length - median) <= RegularSpread * median);

        // Entries that are denser than the timeline's bins leave gaps of a second, whatever their rhythm.
        return median > 1 && 10 * regular >= 9 * lengths.Length ? median : null;
    }

    /// <summary>The entries that a gap would hold at the rate of its quieter side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double DueBeside(Stretch gap)
    {
        long flank = Math.Max(
            Math.Max(gap.Length, 2 * _series.Width),
            LeastFlankGaps * scope.Span.Length / subject.Entries.Count
        );
        var before = new Stretch(Math.Max(scope.Span.Start, gap.Start - flank), gap.Start + 1);
        var after = new Stretch(gap.End, Math.Min(scope.Span.End, gap.End + flank));

        // An event that has only just begun has no rate yet, so a flank that is cut short counts as half at least.
        double rate = _series.Sum(before) / Math.Max(before.Length, flank / 2);
        if (after.Length > _series.Width)
        {
            rate = Math.Min(rate, _series.Sum(after) / after.Length);
        }

        return rate * gap.Length;
    }

    /// <summary>Lowers what is due in the leading gaps to what other days and the reference have then.</summary>
    private (Stretch Gap, double Due)[] RankByClock((Stretch Gap, double Due)[] ranked)
    {
        var leading = new List<(Stretch Gap, double Due)>();
        foreach ((Stretch gap, double due) in ranked)
        {
            if (leading.Count == UsualRank && due <= leading[^1].Due)
            {
                break;
            }

            leading.Add((gap, Math.Min(due, DueByClock(gap))));
            leading = [.. leading.OrderByDescending(other => other.Due).Take(UsualRank)];
        }

        return [.. leading];
    }

    private double DueByClock(Stretch gap)
    {
        double due = subject.Usual is { } usual && usual.Covers(gap) ? usual.Expected(gap) : double.MaxValue;
        foreach (long period in (ReadOnlySpan<long>)[Timeline.Day, 7 * Timeline.Day])
        {
            List<double> counts = scope.Recurrences(_series, gap, period);
            due = Math.Min(due, counts.Count == 0 ? due : counts[(counts.Count - 1) / 2]);
        }

        return due;
    }

    /// <summary>
    /// Whether there is another day to show that the event comes at such a time. A weekend takes a week.
    /// </summary>
    private bool IsVouchedFor(Stretch gap)
    {
        long period = gap.Length < Timeline.Day ? Timeline.Day : 7 * Timeline.Day;
        return subject.Usual?.Covers(gap) == true || scope.Recurrences(_series, gap, period).Count > 0;
    }
}
