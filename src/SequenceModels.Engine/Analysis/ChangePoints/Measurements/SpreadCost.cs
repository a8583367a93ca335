using System.Runtime.CompilerServices;

namespace SequenceModels.ChangePoints;

/// <summary>The cost of a stretch of positive sizes that are gamma distributed about their mean.</summary>
internal sealed class SpreadCost : SegmentCost
{
    private readonly double[] _sums;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SpreadCost(double[] sizes)
    {
        _sums = HugePages.Allocate<double>(sizes.Length + 1);
        _sums[0] = 0;
        for (int i = 0; i < sizes.Length; i++)
        {
            _sums[i + 1] = _sums[i] + sizes[i];
        }
    }

    /// <summary>The variance of a size, as a share of its squared mean.</summary>
    public double Dispersion { get; set; } = 1;

    public override int Length => _sums.Length - 1;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double Of(int start, int end) => 2.0 * (end - start) * Math.Log(Mean(start, end)) / Dispersion;

    public double Mean(int start, int end) => (_sums[end] - _sums[start]) / (end - start);
}
