using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Bpho;

/// <summary>Draws one of two independent Cauchy terms, given their sum.</summary>
internal static class CauchySplit
{
    public static double[] Draw(int count, double sum, double scale, double totalScale, long seed, Work work)
    {
        if (!double.IsFinite(sum))
        {
            throw Fault.Argument("InvalidSum", $"-Sum is {sum}. Give a finite number.");
        }
        if (!(scale > 0 && scale <= totalScale && totalScale <= 1e290))
        {
            throw Fault.Argument(
                "InvalidScale",
                $"-Scale is {scale} and -TotalScale is {totalScale}. "
                    + $"-Scale must be above 0 and at most -TotalScale, the sum of both terms' scales, "
                    + $"which may be up to 1e290."
            );
        }
        Limits.RequireMemory(8.0 * count, "Lower -Count.");
        var random = new Rng(seed);
        var draws = new double[count];
        for (int i = 0; i < count; i++)
        {
            work.Check();
            draws[i] = Draw(sum, scale, totalScale - scale, random);
        }
        return draws;
    }

    /// <summary>
    /// With P = a² + x² and Q = b² + (sum - x)², the density 1/(PQ) is (1/P + 1/Q) / (P + Q). So propose from the
    /// mixture of the two Cauchy terms, and accept with min(P + Q) / (P + Q). At least half of all proposals are
    /// accepted, and no case is special, whereas inverting the distribution function fails at a = b with a sum of 0.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Draw(double sum, double a, double b, Rng random)
    {
        if (b <= 0)
        {
            return sum;
        }
        // In this unit no square overflows.
        double unit = Math.Max(Math.Abs(sum), Math.Max(a, b));
        double half = sum / unit / 2;
        double least = a / unit * (a / unit) + b / unit * (b / unit) + 2 * half * half;
        double first = b / (a + b);
        while (true)
        {
            double x = random.NextDouble() < first ? a * random.NextCauchy() : sum - b * random.NextCauchy();
            double fromMiddle = x / unit - half;
            if (random.NextDouble() * (least + 2 * fromMiddle * fromMiddle) < least)
            {
                return x;
            }
        }
    }
}
