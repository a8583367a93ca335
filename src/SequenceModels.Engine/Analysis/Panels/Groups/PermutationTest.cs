using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Panels;

/// <summary>
/// Compares the real labels with shuffles of them. Each aspect has the sum of its features' statistics, which shows
/// many small differences, and their maximum, which shows one large one. The least of all their p-values is the test's
/// own statistic, so every p-value here allows for the search.
/// </summary>
internal sealed class PermutationTest
{
    private const int ShufflesPerBlock = 25;

    // Equal statistics differ by this much when they are summed in another order.
    private const double Rounding = 1e-9;

    private static readonly int AspectCount = Enum.GetValues<GroupAspect>().Length;

    // For each aspect, a value for each labelling. The first labelling is the real one.
    private readonly double[][] _sums;
    private readonly double[][] _maxima;

    // In rising order, each labelling's largest statistic, and its least p-value.
    private readonly double[] _largest;
    private readonly double[] _scores;

    private readonly double[] _realScores;

    public PermutationTest(
        GroupStatistics statistics,
        int[] labels,
        int groupCount,
        int counterCount,
        int shuffles,
        long seed,
        Work work
    )
    {
        int count = shuffles + 1;
        _sums = [.. Enumerable.Range(0, AspectCount).Select(_ => new double[count])];
        _maxima = [.. Enumerable.Range(0, AspectCount).Select(_ => new double[count])];
        Real = new double[statistics.Features.Length];
        Limits.RequireMemory(8.0 * work.Threads * groupCount * counterCount, "Compare fewer groups.");

        void RunBlock(int start, int end)
        {
            var sums = new double[groupCount, counterCount];
            var values = new double[Real.Length];
            var shuffled = new int[labels.Length];
            for (int labelling = start; labelling < end; labelling++)
            {
                work.Report("Shuffling the groups", (double)labelling / count);
                labels.CopyTo(shuffled, 0);
                if (labelling > 0)
                {
                    Shuffle(shuffled, new Rng(seed, labelling));
                }

                double[] target = labelling == 0 ? Real : values;
                statistics.Compute(shuffled, sums, target);
                Summarize(statistics.Features, target, labelling);
            }
        }

        work.ForBlocks(count, RunBlock, ShufflesPerBlock);

        double[][] byAspect =
        [
            .. _sums.Zip(_maxima, (sums, maxima) => Tails(sums).Zip(Tails(maxima), Math.Min).ToArray()),
        ];
        _realScores = Array.ConvertAll(byAspect, scores => scores[0]);
        _scores = [.. Enumerable.Range(0, count).Select(i => byAspect.Min(scores => scores[i])).Order()];
        _largest = [.. Enumerable.Range(0, count).Select(i => _maxima.Max(maxima => maxima[i])).Order()];
    }

    /// <summary>The statistic of each feature under the real labels.</summary>
    public double[] Real { get; }

    public double PValue => Enum.GetValues<GroupAspect>().Min(PValueOf);

    public double PValueOf(GroupAspect aspect) =>
        (double)CountBelow(_scores, _realScores[(int)aspect] + Rounding) / _scores.Length;

    /// <summary>The share of labellings in which some feature reaches a statistic.</summary>
    public double PValueOf(double statistic) => Tail(_largest, statistic);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Shuffle(int[] labels, Rng random)
    {
        for (int i = labels.Length - 1; i > 0; i--)
        {
            int other = random.Next(i + 1);
            (labels[i], labels[other]) = (labels[other], labels[i]);
        }
    }

    private static IEnumerable<double> Tails(double[] values)
    {
        double[] sorted = [.. values];
        Array.Sort(sorted);
        return values.Select(value => Tail(sorted, value));
    }

    private static double Tail(double[] sorted, double value) =>
        (double)(sorted.Length - CountBelow(sorted, value - Rounding * (1 + value))) / sorted.Length;

    private static int CountBelow(double[] sorted, double limit)
    {
        int low = 0;
        int high = sorted.Length;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (sorted[middle] < limit)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Summarize(GroupFeature[] features, double[] statistics, int labelling)
    {
        for (int i = 0; i < features.Length; i++)
        {
            int aspect = (int)features[i].Aspect;
            _sums[aspect][labelling] += statistics[i];
            _maxima[aspect][labelling] = Math.Max(_maxima[aspect][labelling], statistics[i]);
        }
    }
}
