using System.Runtime.CompilerServices;
using MathNet.Numerics;

namespace SequenceModels.Logs;

/// <summary>How much an event's counts scatter, as entries come in clumps and rates wander.</summary>
/// <param name="Ratio">The variance over the mean. It is 1 for entries that come singly and at random.</param>
/// <param name="Wander">The variance beyond that of chance, over the square of the mean.</param>
/// <param name="Evidence">The number of clumps that this was measured on.</param>
internal readonly record struct Scatter(double Ratio, double Wander, double Evidence)
{
    /// <summary>Measures each block of bins against its two neighbours, so that a slow rhythm adds nothing.</summary>
    /// <param name="leftOut">The stretches that are in question, and so must not vouch for themselves.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Scatter Of(Series series, int blockLength, params ReadOnlySpan<Stretch> leftOut)
    {
        // The variance of a count less the mean of two others, in units of its own.
        const double ResidualVariance = 1.5;

        // A clump that the edge of a block cuts in two looks like single entries, so the blocks overlap.
        const int Offsets = 4;

        int stride = (blockLength + Offsets - 1) / Offsets;
        double squares = 0;
        double sum = 0;
        double products = 0;
        int blocks = 0;
        for (int from = blockLength; from + 2 * blockLength <= series.Length; from += stride)
        {
            if (Touches(series.StretchOf(from - blockLength, from + 2 * blockLength), leftOut))
            {
                continue;
            }

            double count = series.Sum(from, from + blockLength);
            double around = (series.Sum(from - blockLength, from + 2 * blockLength) - count) / 2;
            double mean = (count + 2 * around) / 3;
            squares += (count - around) * (count - around) / ResidualVariance;
            sum += mean;
            products += mean * mean;
            blocks++;
        }

        if (sum == 0)
        {
            return new Scatter(1, 0, 0);
        }

        double ratio = Math.Max(1, squares / sum);
        double overlap = (double)blockLength / stride;
        return new Scatter(
            ratio,
            Math.Max(0, squares - sum) / products,
            Math.Min(sum / ClumpSize(ratio), blocks / 2.0) / overlap
        );
    }

    /// <summary>The mean size of clumps that give a ratio, if their sizes are geometric.</summary>
    public static double ClumpSize(double ratio) => (ratio + 1) / 2;

    private static bool Touches(Stretch stretch, ReadOnlySpan<Stretch> others)
    {
        foreach (Stretch other in others)
        {
            if (stretch.Overlap(other) > 0)
            {
                return true;
            }
        }

        return false;
    }
}

/// <summary>
/// The chance of a count, in a log whose events may come in clumps. A rare event shows too little of its own habits, so
/// it is suspected of those that the log's other events have, until its own entries speak against that.
/// </summary>
internal sealed class Clumping
{
    /// <summary>Ratios are 1, 2, 4 and so on, up to clumps of thousands.</summary>
    private const int RatioCount = 13;

    /// <summary>Before any event is seen, each doubling of the ratio is taken to be this much less likely.</summary>
    private const double PriorDecay = 0.1;

    /// <summary>Clumps are measured in blocks of about five minutes of a day.</summary>
    public const int Blocks = 300;

    /// <summary>No rate is steadier than this: it wanders by a seventh or so from hour to hour.</summary>
    private const double LeastWander = 0.02;

    /// <summary>
    /// A scatter tells less of the clumps than their sizes would, as it rests on the largest few. Taken at face value,
    /// it lets some of many rare events seem calm by luck, and their next clump is an alarm.
    /// </summary>
    private const double EvidenceWeight = 0.5;

    private readonly double[] _weights =
    [
        .. Enumerable.Range(0, RatioCount).Select(step => Math.Pow(PriorDecay, step)),
    ];

    public Clumping(LogCounts log, Work work)
    {
        foreach (Timeline timeline in log.Events.Select(log.TimelineOf).Where(timeline => timeline.Count > 2))
        {
            work.Check();

            // An event's highest peak may be the very thing that happened.
            var series = Series.Of(timeline, log.Span, Blocks);
            int peak = Enumerable.Range(0, series.Length).MaxBy(bin => series[bin]);
            Scatter scatter = Scatter.Of(series, 1, series.StretchOf(peak - 1, peak + 2));
            if (scatter.Evidence > 0)
            {
                _weights[Math.Min(RatioCount - 1, (int)Math.Round(Math.Log2(scatter.Ratio)))]++;
                LargestRatio = Math.Max(LargestRatio, scatter.Ratio);
            }
        }
    }

    /// <summary>
    /// The ratio of the log's clumpiest event. One clump of it may show in the count of the whole log.
    /// </summary>
    public double LargestRatio { get; } = 1;

    /// <summary>The log of how much likelier a count is at its own rate than at the expected one.</summary>
    public static double Deviance(double count, double expected) =>
        (count > 0 ? count * Math.Log(count / expected) : 0) - count + expected;

    /// <summary>The chance of a count at least as far from the expected one, on its side.</summary>
    /// <param name="doubt">The length of the stretch over that of those from which the expected count comes.</param>
    public double Tail(double count, double expected, Scatter own, double doubt)
    {
        double ownRatio = Math.Max(own.Ratio + LeastWander * expected, 1 + own.Wander * expected);
        double[] fits =
        [
            .. Enumerable.Range(0, RatioCount).Select(step => Math.Log(_weights[step]) + Fit(own, 1 << step)),
        ];
        double bestFit = fits.Max();

        double tail = 0;
        double total = 0;
        for (int step = 0; step < RatioCount; step++)
        {
            double weight = Math.Exp(fits[step] - bestFit);
            total += weight;
            if (weight > 0)
            {
                // The stretches that give the expected count may lack a whole clump by luck, and not just one entry.
                double unseen = count > expected ? doubt * (Scatter.ClumpSize(1 << step) - 1) : 0;
                double mean = Math.Min(expected + unseen, Math.Max(expected, count - 1));
                tail += weight * NegativeBinomialTail(count, mean, Math.Max(ownRatio, 1 << step) * (1 + doubt));
            }
        }

        return tail / total;
    }

    /// <summary>The log-likelihood of an event's own clumps, if their sizes are geometric with a given ratio.</summary>
    private static double Fit(Scatter own, double ratio)
    {
        // Even entries that come singly are measured with a ratio a little above 1.
        const double LeastSize = 1.1;

        double size = Math.Max(LeastSize, Scatter.ClumpSize(ratio));
        return EvidenceWeight
            * own.Evidence
            * ((Scatter.ClumpSize(own.Ratio) - 1) * Math.Log(1 - 1 / size) - Math.Log(size));
    }

    private static double NegativeBinomialTail(double count, double mean, double ratio)
    {
        // At a ratio of exactly 1 the distribution is Poisson's, and its parameters are infinite.
        const double LeastRatio = 1.01;

        double success = 1 / Math.Max(ratio, LeastRatio);
        double size = mean * success / (1 - success);
        return count > mean
            ? SpecialFunctions.BetaRegularized(count, size, 1 - success)
            : SpecialFunctions.BetaRegularized(size, count + 1, success);
    }
}
