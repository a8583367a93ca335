using System.Runtime.CompilerServices;

namespace SequenceModels.ChangePoints;

/// <summary>
/// How badly one model fits a stretch of values: minus twice its log-likelihood, up to terms that all partitions
/// share. A <i>cut</i> stands before the value of its number, and a stretch runs from one cut to another.
/// </summary>
internal abstract class SegmentCost
{
    // A search tries this many cuts of a stretch at a time.
    private const int CutsPerStep = 4;

    public abstract int Length { get; }

    /// <summary>The most by which the costs of two parts can exceed that of the whole.</summary>
    public virtual double MostAddedBySplit => 0;

    public abstract double Of(int start, int end);

    /// <summary>What a cut saves.</summary>
    public double Gain(int start, int cut, int end) => Of(start, end) - Of(start, cut) - Of(cut, end);

    /// <summary>
    /// A good cut of a stretch, found in logarithmic time by trying a few and closing in on the best of them.
    /// </summary>
    /// <param name="leastGain">The search gives up when none of the first few cuts gains this much.</param>
    /// <returns>-1 when it gives up, or the stretch is too short.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int FindCut(int start, int end, int minLength, double leastGain)
    {
        int low = start + minLength;
        int high = end - minLength;
        int best = -1;
        double least = low <= high ? Of(start, end) - leastGain : 0;
        while (low <= high)
        {
            int step = (high - low) / CutsPerStep + 1;
            for (int cut = low; cut <= high; cut += step)
            {
                double cost = Of(start, cut) + Of(cut, end);
                if (cost < least)
                {
                    least = cost;
                    best = cut;
                }
            }
            if (best < 0 || step == 1)
            {
                break;
            }
            low = Math.Max(low, best - step + 1);
            high = Math.Min(high, best + step - 1);
        }
        return best;
    }
}
