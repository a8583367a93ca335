using System.Runtime.CompilerServices;

namespace SequenceModels.ChangePoints;

/// <summary>The cost of a stretch about its mean, or about its straight line where that is worth a parameter.</summary>
internal sealed class LineCost : SegmentCost
{
    private readonly int[] _indices;

    // Running sums, with t counted from the first index. Those of t alone are needed only where there are gaps.
    private readonly double[] _sumY;
    private readonly double[] _sumTY;
    private readonly long[]? _sumT;
    private readonly Int128[]? _sumTT;
    private readonly double _slopePenalty;

    /// <param name="indices">Where each value stands in its sequence, so that a line runs straight over gaps.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LineCost(double[] values, int[] indices, double slopePenalty)
    {
        _indices = indices;
        _slopePenalty = slopePenalty;
        _sumY = HugePages.Allocate<double>(values.Length + 1);
        _sumTY = HugePages.Allocate<double>(values.Length + 1);
        _sumY[0] = 0;
        _sumTY[0] = 0;
        for (int i = 0; i < values.Length; i++)
        {
            _sumY[i + 1] = _sumY[i] + values[i];
            _sumTY[i + 1] = _sumTY[i] + values[i] * (indices[i] - indices[0]);
        }
        if (indices[^1] - indices[0] < values.Length)
        {
            return;
        }
        _sumT = new long[values.Length + 1];
        _sumTT = new Int128[values.Length + 1];
        for (int i = 0; i < values.Length; i++)
        {
            long t = indices[i] - indices[0];
            _sumT[i + 1] = _sumT[i] + t;
            _sumTT[i + 1] = _sumTT[i] + t * t;
        }
    }

    /// <summary>The variance of the noise, by which sums of squares are divided.</summary>
    public double Variance { get; set; } = 1;

    public override int Length => _indices.Length;

    // Each part pays for a slope of its own.
    public override double MostAddedBySplit => _slopePenalty;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double Of(int start, int end)
    {
        Moments moments = MomentsOf(start, end);
        double count = end - start;
        // One division serves both terms.
        double scale = 1 / (count * moments.Squares * Variance);
        double meanGain = moments.Sum * moments.Sum * moments.Squares * scale;
        double slopeGain = moments.Products * moments.Products * count * scale;
        return -meanGain - double.MaxNative(0, slopeGain - _slopePenalty);
    }

    /// <summary>The line of a stretch, without its deviation.</summary>
    /// <param name="alwaysSlopes">Whether to fit a slope even where it is not worth its penalty.</param>
    public FittedSegment Fit(int start, int end, bool alwaysSlopes = false)
    {
        Moments moments = MomentsOf(start, end);
        double slope = moments.Products / moments.Squares;
        bool slopes = alwaysSlopes || slope * moments.Products > _slopePenalty * Variance;
        return new FittedSegment(
            _indices[start],
            _indices[end - 1],
            end - start,
            _indices[0] + moments.Center,
            moments.Sum / (end - start),
            slopes ? slope : 0,
            Deviation: 0
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Moments MomentsOf(int start, int end)
    {
        double count = end - start;
        double center = 0.5 * start + 0.5 * (end - 1);
        double squares = count * (count * count - 1) * (1.0 / 12);
        if (_sumT is not null)
        {
            // In whole numbers, as the difference is tiny beside its terms.
            long sumT = _sumT[end] - _sumT[start];
            center = sumT / count;
            squares = (double)((_sumTT![end] - _sumTT[start]) * (end - start) - Math.BigMul(sumT, sumT)) / count;
        }
        double sum = _sumY[end] - _sumY[start];
        return new Moments(sum, center, squares, _sumTY[end] - _sumTY[start] - center * sum);
    }

    /// <param name="Squares">The sum of (t - Center) squared.</param>
    /// <param name="Products">The sum of (t - Center) y.</param>
    private readonly record struct Moments(double Sum, double Center, double Squares, double Products);
}
