using System.Runtime.CompilerServices;

namespace SequenceModels.Hmm;

/// <summary>Sums over short rows of logarithms, in which minus infinity stands for 0.</summary>
internal static class Logs
{
    public const double Zero = double.NegativeInfinity;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Max(ReadOnlySpan<double> logs)
    {
        double top = Zero;
        foreach (double log in logs)
        {
            top = log > top ? log : top;
        }
        return top;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Sum(ReadOnlySpan<double> logs)
    {
        double top = Max(logs);
        double sum = 0;
        if (top == Zero)
        {
            return Zero;
        }
        foreach (double log in logs)
        {
            sum += Math.Exp(log - top);
        }
        return top + Math.Log(sum);
    }

    /// <summary>Subtracts the largest from all, and returns it. A row of zeros stays as it is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Lift(Span<double> logs)
    {
        double top = Max(logs);
        if (top == Zero)
        {
            return Zero;
        }
        foreach (ref double log in logs)
        {
            log -= top;
        }
        return top;
    }

    /// <summary>
    /// Turns logarithms into probabilities that sum to 1, and returns the logarithm of their former sum.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double ToProbabilities(Span<double> logs)
    {
        double top = Max(logs);
        double sum = 0;
        if (top == Zero)
        {
            return Zero;
        }
        foreach (ref double cell in logs)
        {
            sum += cell = Math.Exp(cell - top);
        }
        foreach (ref double cell in logs)
        {
            cell /= sum;
        }
        return top + Math.Log(sum);
    }

    public static double[] Of(double[] values) => Array.ConvertAll(values, value => Math.Log(value));
}
