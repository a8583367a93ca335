using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Panels;

/// <summary>
/// How far the groups differ in each feature, under any labelling. A sequence's value is its scale times (part - whole
/// times the pooled rate). That is linear in the counters, so a labelling costs one pass over the sparse counts.
/// </summary>
internal sealed class GroupStatistics
{
    // A feature whose variance is below this share of its square is constant but for rounding.
    private const double Rounding = 1e-12;

    private readonly GroupFeatures _counts;
    private readonly double[] _scales;
    private readonly int[] _sizes;
    private readonly int _largestGroup;
    private readonly Varying[] _varying;

    /// <param name="scales">For each row, what its counts are multiplied by.</param>
    /// <param name="sizes">Of the groups.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public GroupStatistics(GroupFeatures counts, double[] scales, int[] sizes)
    {
        _counts = counts;
        _scales = scales;
        _sizes = sizes;
        _largestGroup = Array.IndexOf(sizes, sizes.Max());

        // A counter is the part of at most one feature.
        var wholeOf = new int[counts.CounterCount];
        foreach (GroupFeature feature in counts.Features)
        {
            wholeOf[feature.Part] = feature.Whole;
        }

        var sums = new double[counts.CounterCount];
        var squares = new double[counts.CounterCount];
        var products = new double[counts.CounterCount];
        var own = new double[counts.CounterCount];
        foreach (var (row, counters) in counts.Rows.Index())
        {
            foreach (var (counter, count) in counters)
            {
                own[counter] = scales[row] * count;
            }

            // A row that has a part has its whole, so no value of an earlier row is read.
            foreach (var (counter, _) in counters)
            {
                sums[counter] += own[counter];
                squares[counter] += own[counter] * own[counter];
                products[counter] += own[counter] * own[wholeOf[counter]];
            }
        }

        var varying = new List<Varying>();
        foreach (GroupFeature feature in counts.Features)
        {
            double rate = sums[feature.Part] / sums[feature.Whole];
            double spread =
                squares[feature.Part] - 2 * rate * products[feature.Part] + rate * rate * squares[feature.Whole];
            if (spread > Rounding * Math.Sqrt(scales.Length) * squares[feature.Part])
            {
                varying.Add(new Varying(feature, rate, spread / scales.Length));
            }
        }

        _varying = [.. varying];
        Features = Array.ConvertAll(_varying, one => one.Feature);
    }

    /// <summary>Those that are not the same in all sequences.</summary>
    public GroupFeature[] Features { get; }

    /// <summary>Writes each feature's sum of squares between the groups, in units of its variance.</summary>
    /// <param name="sums">Room for a row for each group, and a column for each counter.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Compute(int[] labels, double[,] sums, double[] statistics)
    {
        // The values of all rows sum to 0, so the largest group need not be added up.
        sums.Cells().Clear();
        for (int row = 0; row < labels.Length; row++)
        {
            if (labels[row] == _largestGroup)
            {
                continue;
            }

            Span<double> own = sums.Row(labels[row]);
            double scale = _scales[row];
            foreach (var (counter, count) in _counts.Rows[row])
            {
                own[counter] += scale * count;
            }
        }

        for (int i = 0; i < _varying.Length; i++)
        {
            var (feature, rate, variance) = _varying[i];
            double others = 0;
            double between = 0;
            for (int group = 0; group < _sizes.Length; group++)
            {
                double sum = sums[group, feature.Part] - rate * sums[group, feature.Whole];
                others += sum;
                between += sum * sum / _sizes[group];
            }

            statistics[i] = (between + others * others / _sizes[_largestGroup]) / variance;
        }
    }

    private readonly record struct Varying(GroupFeature Feature, double Rate, double Variance);
}
