using System.Runtime.CompilerServices;

namespace SequenceModels.ChangePoints;

/// <summary>
/// The cost of a stretch in which each value is at rest, or with some chances <i>active</i> above or below it. Where
/// sizes count, those of the active values are normal about their mean.
/// </summary>
internal sealed class ActivityCost : SegmentCost
{
    private const int MostRounds = 6;

    // A noise that moves by less than this share would give the same segments again.
    private const double Settled = 0.01;

    // Of standardised sizes. Below it, the rounding errors of running sums could pass for changes.
    private const double LeastVariance = 1e-6;

    private readonly int[] _activeBefore;
    private readonly int[] _aboveBefore;
    private readonly double[] _sizes = [];
    private readonly double[] _sizeSums;
    private readonly double _leastSizeVariance;
    private double _inflation = 1;
    private double _sizeVariance;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ActivityCost(double[] values, double rest, bool withSizes)
    {
        _activeBefore = new int[values.Length + 1];
        _aboveBefore = new int[values.Length + 1];
        for (int i = 0; i < values.Length; i++)
        {
            _activeBefore[i + 1] = _activeBefore[i] + (values[i] == rest ? 0 : 1);
            _aboveBefore[i + 1] = _aboveBefore[i] + (values[i] > rest ? 1 : 0);
        }

        if (withSizes && _activeBefore[^1] >= CleanSeries.LeastLength)
        {
            (_sizes, _leastSizeVariance) = SizesOf(values, rest);
        }
        _sizeVariance = Math.Max(1, _leastSizeVariance);
        _sizeSums = new double[_sizes.Length + 1];
        for (int i = 0; i < _sizes.Length; i++)
        {
            _sizeSums[i + 1] = _sizeSums[i] + _sizes[i];
        }
    }

    public override int Length => _activeBefore.Length - 1;

    public int CountActive(int start, int end) => _activeBefore[end] - _activeBefore[start];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double Of(int start, int end)
    {
        double count = end - start;
        double active = CountActive(start, end);
        if (active == 0)
        {
            return 0;
        }

        double Term(double part) => part == 0 ? 0 : part * Math.Log(part / count);
        double above = _aboveBefore[end] - _aboveBefore[start];
        double ofShare = -2 * (Term(above) + Term(active - above) + Term(count - active)) / _inflation;
        double sum = _sizes.Length == 0 ? 0 : SumOfSizes(start, end);
        return ofShare - sum * sum / (active * _sizeVariance);
    }

    /// <summary>Finds the segments in turn with the noise about them, so that bursts do not pass for changes.</summary>
    /// <returns>0, the cuts, and the length.</returns>
    public int[] Partition(double penalty, int minLength, Work work)
    {
        for (int round = 1; ; round++)
        {
            int[] edges = PartitionSearch.Run(this, penalty, minLength, work);
            if (edges.Length == 2 || round == MostRounds)
            {
                return edges;
            }

            double inflation = NoiseOfActivity(edges).Inflation;
            double sizeVariance = _sizes.Length == 0 ? _sizeVariance : LongRunVarianceOfSizes(edges);
            if (Math.Abs(inflation / _inflation - 1) < Settled && Math.Abs(sizeVariance / _sizeVariance - 1) < Settled)
            {
                return edges;
            }
            _inflation = inflation;
            _sizeVariance = sizeVariance;
        }
    }

    /// <summary>
    /// How far each active value is from rest, standardised, on a scale that turns logarithmic above the median since
    /// amounts have long tails. Empty when all are alike.
    /// </summary>
    private static (double[] Sizes, double LeastVariance) SizesOf(double[] values, double rest)
    {
        double[] distances = [.. values.Where(value => value != rest).Select(value => Math.Abs(value - rest))];
        double[] sample = Noise.SortedSample(distances.Length, i => distances[i]);
        double median = sample[sample.Length / 2];
        double SizeOf(double distance) => Math.Log(median + distance) - Math.Log(median);

        var sizes = new CleanSeries(Array.ConvertAll(distances, SizeOf));
        if (sizes.Scale == 0)
        {
            return ([], 0);
        }

        // A few higher counts that happen to come together are far likelier than a normal law has it. So the noise is
        // at least about the step from the usual count to the next, which is at most that from 1 to 2.
        double next = sample.FirstOrDefault(distance => distance > median, 2 * median);
        double step = (SizeOf(Math.Min(next, 2 * median)) - SizeOf(median)) / sizes.Scale;
        return (sizes.Values, Math.Max(LeastVariance, step * step * 0.75));
    }

    private double SumOfSizes(int start, int end) => _sizeSums[_activeBefore[end]] - _sizeSums[_activeBefore[start]];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Noise NoiseOfActivity(int[] edges)
    {
        var residuals = new double[Length];
        foreach (var (start, end) in edges.Zip(edges.Skip(1)))
        {
            double share = (double)CountActive(start, end) / (end - start);
            for (int i = start; i < end; i++)
            {
                residuals[i] = CountActive(i, i + 1) - share;
            }
        }
        return Noise.Of(residuals);
    }

    private double LongRunVarianceOfSizes(int[] edges)
    {
        var residuals = new double[_sizes.Length];
        foreach (var (start, end) in edges.Zip(edges.Skip(1)))
        {
            double mean = SumOfSizes(start, end) / Math.Max(1, CountActive(start, end));
            for (int i = _activeBefore[start]; i < _activeBefore[end]; i++)
            {
                residuals[i] = _sizes[i] - mean;
            }
        }
        Noise noise = Noise.Of(residuals);
        return Math.Max(_leastSizeVariance, noise.Variance * noise.Inflation);
    }
}
