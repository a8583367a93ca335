using System.Runtime.CompilerServices;

namespace SequenceModels.ChangePoints;

/// <summary>The size and the memory of residuals about zero.</summary>
/// <param name="Autocorrelation">At lag 1, held to 0 to 0.99.</param>
internal readonly record struct Noise(double Variance, double Autocorrelation)
{
    /// <summary>How much more the mean of a long stretch varies than that of independent values would.</summary>
    public double Inflation => (1 + Autocorrelation) / (1 - Autocorrelation);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Noise Of(ReadOnlySpan<double> residuals)
    {
        double squares = 0;
        double products = 0;
        double last = 0;
        foreach (double residual in residuals)
        {
            squares += residual * residual;
            products += residual * last;
            last = residual;
        }
        return new Noise(squares / residuals.Length, squares > 0 ? Math.Clamp(products / squares, 0, 0.99) : 0);
    }

    /// <summary>At most a few thousand of so many values, taken from all over, in ascending order.</summary>
    public static double[] SortedSample(int count, Func<int, double> valueAt)
    {
        const int Most = 4096;
        const double GoldenRatio = 0.6180339887498949;
        var sample = new double[Math.Min(count, Most)];
        for (int i = 0; i < sample.Length; i++)
        {
            // Even steps could fall in with a cycle of the data.
            sample[i] = valueAt(count <= Most ? i : (int)(i * GoldenRatio % 1 * count));
        }
        Array.Sort(sample);
        return sample;
    }
}
