using System.Runtime.CompilerServices;

namespace SequenceModels.ChangePoints;

/// <summary>The median of the values around each, or near an end of the nearest.</summary>
internal static class RunningMedian
{
    /// <param name="reach">How many values on either side count. There must be more than twice as many in all.</param>
    public static double[] Of(double[] values, int reach)
    {
        double[] medians = HugePages.Allocate<double>(values.Length);
        if (reach == 2)
        {
            FillOfFive(values, medians);
        }
        else
        {
            Fill(values, reach, medians);
        }
        medians.AsSpan(0, reach).Fill(medians[reach]);
        medians.AsSpan(values.Length - reach).Fill(medians[^(reach + 1)]);
        return medians;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void FillOfFive(double[] y, double[] medians)
    {
        for (int i = 2; i < y.Length - 2; i++)
        {
            // The least and the greatest of the four neighbours cannot be the median.
            double a = double.MaxNative(double.MinNative(y[i - 2], y[i - 1]), double.MinNative(y[i + 1], y[i + 2]));
            double b = double.MinNative(double.MaxNative(y[i - 2], y[i - 1]), double.MaxNative(y[i + 1], y[i + 2]));
            medians[i] = double.MaxNative(double.MinNative(a, b), double.MinNative(double.MaxNative(a, b), y[i]));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Fill(double[] y, int reach, double[] medians)
    {
        double[] sorted = y[..(2 * reach + 1)];
        Array.Sort(sorted);
        medians[reach] = sorted[reach];
        for (int i = reach + 1; i < y.Length - reach; i++)
        {
            // The value that enters takes the slot of the one that leaves, and moves to its place from there.
            double entering = y[i + reach];
            int slot = 0;
            while (sorted[slot] != y[i - reach - 1])
            {
                slot++;
            }
            for (; slot > 0 && sorted[slot - 1] > entering; slot--)
            {
                sorted[slot] = sorted[slot - 1];
            }
            for (; slot < sorted.Length - 1 && sorted[slot + 1] < entering; slot++)
            {
                sorted[slot] = sorted[slot + 1];
            }
            sorted[slot] = entering;
            medians[i] = sorted[reach];
        }
    }
}
