using MathNet.Numerics;

namespace SequenceModels.Numerics;

/// <summary>The upper tail of chi-square, worked directly so that tiny probabilities keep their digits.</summary>
internal static class ChiSquare
{
    public static SequenceModelException AlphaOutOfRange(double alpha) =>
        Fault.Argument("AlphaOutOfRange", $"-Alpha is {alpha}, and must be above 0 and at most 1.");

    public static double UpperTail(double degrees, double statistic)
    {
        if (statistic <= 0)
        {
            return 1;
        }
        if (double.IsPositiveInfinity(statistic))
        {
            return 0;
        }
        return SpecialFunctions.GammaUpperRegularized(degrees / 2, statistic / 2);
    }

    public static double UpperQuantile(double degrees, double tail)
    {
        if (tail >= 1)
        {
            return 0;
        }
        double low = 0;
        double high = degrees + 1;
        while (UpperTail(degrees, high) > tail)
        {
            low = high;
            high = 2 * high;
        }
        for (double middle = high / 2; high - low > 1e-15 * high; middle = (low + high) / 2)
        {
            if (UpperTail(degrees, middle) > tail)
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }
        return high;
    }
}
