using System.Runtime.CompilerServices;

namespace SequenceModels.Hmm;

/// <summary>
/// The scales of a series of numbers, judged from its first distinct values so that no outlier moves them.
/// </summary>
/// <param name="Step">The smallest difference between two values.</param>
/// <param name="Spread">The distance between their quartiles.</param>
internal readonly record struct Resolution(double Median, double Step, double Spread, int DistinctCount)
{
    private const int MostDistinct = 2048;

    /// <summary>The variance of rounding to the step: a state with less has collapsed onto one value.</summary>
    public double VarianceFloor => Math.Max(Math.Max(Step * Step / 12, 1e-14 * Spread * Spread), 1e-300);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Resolution Of(double[] values, int component, int dimension)
    {
        var seen = new HashSet<long>();
        for (int i = component; i < values.Length && seen.Count < MostDistinct; i += dimension)
        {
            if (double.IsFinite(values[i]))
            {
                seen.Add(BitConverter.DoubleToInt64Bits(values[i] + 0.0));
            }
        }
        double[] sorted = [.. seen.Select(BitConverter.Int64BitsToDouble)];
        Array.Sort(sorted);
        if (sorted.Length < 2)
        {
            double only = sorted.FirstOrDefault();
            double scale = only == 0 ? 1 : Math.Abs(only);
            return new Resolution(only, 1e-3 * scale, scale, sorted.Length);
        }
        double step = double.PositiveInfinity;
        for (int i = 1; i < sorted.Length; i++)
        {
            step = Math.Min(step, sorted[i] - sorted[i - 1]);
        }
        int last = sorted.Length - 1;
        return new Resolution(
            sorted[last / 2],
            step,
            Math.Max(step, sorted[3 * last / 4] - sorted[last / 4]),
            sorted.Length
        );
    }
}
