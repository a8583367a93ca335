using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Bpho;

/// <summary>The distribution of the coefficients. The numbers are the index of the stable law, R's alpha.</summary>
public enum BphoPrior
{
    Cauchy = 1,
    Gaussian = 2,
}

/// <summary>
/// Both priors are closed under sums. What adds up is called the <i>spread</i>: a Cauchy's scale, a Gaussian's
/// variance.
/// </summary>
internal static class StableLaw
{
    public static double SpreadOf(this BphoPrior prior, double logSigma) => Math.Exp((int)prior * logSigma);

    /// <summary>A draw at scale 1.</summary>
    public static double Draw(this BphoPrior prior, Rng random) =>
        prior == BphoPrior.Cauchy ? random.NextCauchy() : random.NextNormal();

    public static double ScaleOf(this BphoPrior prior, double spread) =>
        prior == BphoPrior.Cauchy ? spread : Math.Sqrt(spread);

    /// <summary>Draws a level under the density at a point, and says how far from 0 the density exceeds it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double DrawReach(this BphoPrior prior, double point, double spread, Rng random)
    {
        double level = random.NextOpen();
        return prior == BphoPrior.Cauchy
            ? Math.Sqrt((point * point + spread * spread * (1 - level)) / level)
            : Math.Sqrt(point * point - 2 * spread * Math.Log(level));
    }

    /// <summary>A Cauchy is a Gaussian whose precision is random. This draws the precision, given the point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double DrawPrecision(this BphoPrior prior, double point, double spread, Rng random) =>
        prior == BphoPrior.Cauchy ? 2 * random.NextExponential() / (spread * spread + point * point) : 1 / spread;

    /// <summary>Draws the first of two independent terms, given their spreads and their sum.</summary>
    public static double Split(this BphoPrior prior, double sum, double part, double others, Rng random)
    {
        if (prior == BphoPrior.Cauchy)
        {
            return CauchySplit.Draw(sum, part, others, random);
        }
        double share = part / (part + others);
        return sum * share + Math.Sqrt(others * share) * random.NextNormal();
    }
}
