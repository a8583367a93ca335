using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Bpho;

/// <summary>
/// Moves several coefficients at once in the directions that change no probability: up in a group and down in its
/// parts, or up in all the classes of a group. One at a time, the likelihood lets them creep along these. Together only
/// the prior matters, which is Gaussian once each coefficient has a precision.
/// </summary>
internal sealed class ShiftSampler(TrainingSet data, GroupShapes shapes, ChainHeader header, Work work)
{
    private readonly BphoPrior _prior = header.Settings.Prior;
    private readonly int _width = header.Width;

    /// <param name="spreads">The prior's spread for each shape.</param>
    /// <param name="scores">[class][row], under the coefficients. They are kept so.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sweep(double[] betas, double[] spreads, double[][] scores, Rng random)
    {
        foreach (GroupPartition partition in data.Partitions)
        {
            work.Check();
            if (IsHeldByData(partition.Whole, spreads))
            {
                for (int k = 0; k < _width; k++)
                {
                    ShiftToParts(partition, k, betas, spreads, random);
                }
            }
        }
        // The intercepts' common level is left to drift: no other parameter depends on it.
        for (int group = 1; _width > 1 && group < header.GroupCount; group++)
        {
            if (IsHeldByData(group, spreads))
            {
                work.Check();
                ShiftClasses(group, betas, spreads[shapes.IndexOf[group]], scores, random);
            }
        }
    }

    /// <summary>
    /// Whether the likelihood can be about as narrow as the prior. This looks at no coefficient, so skipping the other
    /// groups leaves the posterior as it is.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsHeldByData(int group, double[] spreads)
    {
        double spread = spreads[shapes.IndexOf[group]];
        double squaredScale = _prior == BphoPrior.Cauchy ? spread * spread : spread;
        return squaredScale * data.GroupSizes[group] > 0.1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ShiftToParts(GroupPartition partition, int k, double[] betas, double[] spreads, Rng random)
    {
        int wholeAt = partition.Whole * _width + k;
        double precision = _prior.DrawPrecision(betas[wholeAt], spreads[shapes.IndexOf[partition.Whole]], random);
        double pull = precision * betas[wholeAt];
        foreach (int part in partition.Parts)
        {
            double beta = betas[part * _width + k];
            double own = _prior.DrawPrecision(beta, spreads[shapes.IndexOf[part]], random);
            precision += own;
            pull -= own * beta;
        }
        double shift = DrawShift(pull, precision, random);
        betas[wholeAt] -= shift;
        foreach (int part in partition.Parts)
        {
            betas[part * _width + k] += shift;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ShiftClasses(int group, double[] betas, double spread, double[][] scores, Rng random)
    {
        Span<double> ofGroup = betas.AsSpan(group * _width, _width);
        double precision = 0;
        double pull = 0;
        foreach (double beta in ofGroup)
        {
            double own = _prior.DrawPrecision(beta, spread, random);
            precision += own;
            pull -= own * beta;
        }
        double shift = DrawShift(pull, precision, random);
        for (int k = 0; k < _width; k++)
        {
            ofGroup[k] += shift;
            data.Rows.Add(group, scores[k], shift);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double DrawShift(double pull, double precision, Rng random)
    {
        double shift = pull / precision + random.NextNormal() / Math.Sqrt(precision);
        // Under a prior of astronomical width, a larger shift would round away the sums that the data has fixed.
        return Math.Abs(shift) <= 1e6 ? shift : 0;
    }
}
