using System.Runtime.CompilerServices;
using MathNet.Numerics;

namespace SequenceModels.Hmm;

/// <summary>The kinds of distribution for how long a state lasts.</summary>
public enum SojournFamily
{
    Table,
    Gamma,
    Poisson,
    LogNormal,
    NegativeBinomial,
}

/// <summary>
/// One state's parametric distribution of durations. Gamma and log-normal weigh each whole duration by their density
/// there.
/// </summary>
/// <param name="First">Shape, Lambda, MeanLog or Size.</param>
/// <param name="Second">Scale, nothing, SdLog or Mean.</param>
/// <param name="Shift">What is added to a Poisson or negative binomial count.</param>
internal readonly record struct SojournLaw(SojournFamily Family, double First, double Second = 0, int Shift = 0)
{
    public bool IsShifted => Family is SojournFamily.Poisson or SojournFamily.NegativeBinomial;

    /// <summary>The law of a family with about this mean and variance.</summary>
    public static SojournLaw Matching(SojournFamily family, double mean, double variance, int shift)
    {
        double excess = Math.Max(mean - shift, 0.01);
        double spread = Math.Log(1 + variance / (mean * mean));
        return family switch
        {
            SojournFamily.Gamma => new(family, mean * mean / variance, variance / mean),
            SojournFamily.LogNormal => new(family, Math.Log(mean) - spread / 2, Math.Sqrt(spread)),
            SojournFamily.Poisson => new(family, excess, 0, shift),
            _ => new(family, excess * excess / Math.Max(variance - excess, 0.01 * excess), excess, shift),
        };
    }

    /// <summary>
    /// Writes the log-probabilities of durations 1, 2..., scaled to sum to 1. Returns false if none of them is
    /// possible.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryFill(Span<double> logs)
    {
        double running = 0;
        double odds = Family == SojournFamily.Poisson ? First : Second / (First + Second);
        for (int d = 1; d <= logs.Length; d++)
        {
            int count = d - Shift;
            if (!IsShifted)
            {
                double log = Math.Log(d);
                double z = (log - First) / Second;
                running = Family == SojournFamily.Gamma ? (First - 1) * log - d / Second : -log - z * z / 2;
            }
            else if (count > 0)
            {
                running += Math.Log((Family == SojournFamily.Poisson ? odds : odds * (First + count - 1)) / count);
            }
            logs[d - 1] = IsShifted && count < 0 ? Logs.Zero : running;
        }
        if (!double.IsFinite(Logs.Lift(logs)))
        {
            return false;
        }
        double total = Logs.Sum(logs);
        foreach (ref double log in logs)
        {
            log -= total;
        }
        return true;
    }

    /// <summary>About how much of the uncut distribution lies beyond a duration.</summary>
    public double Beyond(int duration) =>
        Family switch
        {
            SojournFamily.Gamma when First < 1e6 => ChiSquareTail(First, (duration + 0.5) / Second),
            SojournFamily.Gamma => NormalTail(((duration + 0.5) / Second - First) / Math.Sqrt(First)),
            SojournFamily.LogNormal => NormalTail((Math.Log(duration + 0.5) - First) / Second),
            _ when duration < Shift => 1,
            SojournFamily.Poisson => SpecialFunctions.GammaLowerRegularized(duration - Shift + 1, First),
            _ => SpecialFunctions.BetaRegularized(duration - Shift + 1, First, Second / (First + Second)),
        };

    /// <summary>The shortest duration, up to a limit, beyond which next to nothing lies.</summary>
    public int Reach(int limit)
    {
        int low = 1;
        int high = limit;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (Beyond(middle) < 1e-9)
            {
                high = middle;
            }
            else
            {
                low = middle + 1;
            }
        }
        return low;
    }

    private static double ChiSquareTail(double shape, double x) => Numerics.ChiSquare.UpperTail(2 * shape, 2 * x);

    private static double NormalTail(double z) => SpecialFunctions.Erfc(z / Math.Sqrt(2)) / 2;
}
