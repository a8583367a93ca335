using System.Numerics;
using System.Runtime.CompilerServices;

namespace SequenceModels.Bpho;

/// <summary>Passes over rows' log-odds. Only exp(-|x|) is ever taken, so that no score is too large.</summary>
internal static class LogisticKernels
{
    /// <summary>Below this, exp is lost against 1 anyway, and its vector form leaves the quick path.</summary>
    private const double Floor = -700;

    /// <summary>The mean and the variance of the number of cases that fall in the class.</summary>
    /// <param name="sizes">The cases in each row.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (double Mean, double Variance) Moments(ReadOnlySpan<double> logOdds, ReadOnlySpan<double> sizes)
    {
        double mean = 0, variance = 0;
        int i = 0;
        if (Vector.IsHardwareAccelerated && logOdds.Length >= Vector<double>.Count)
        {
            Vector<double> means = default, variances = default;
            for (; i <= logOdds.Length - Vector<double>.Count; i += Vector<double>.Count)
            {
                Vector<double> x = new(logOdds[i..]), odds = Decay(x), likelier = Vector<double>.One / (Vector<double>.One + odds), rarer = odds * likelier, n = new(sizes[i..]);
                means += n * Vector.ConditionalSelect(Vector.LessThan(x, Vector<double>.Zero), rarer, likelier);
                variances += n * rarer * likelier;
            }
            (mean, variance) = (Vector.Sum(means), Vector.Sum(variances));
        }
        for (; i < logOdds.Length; i++)
        {
            double odds = Math.Exp(-Math.Abs(logOdds[i])), likelier = 1 / (1 + odds), rarer = odds * likelier;
            mean += sizes[i] * (0.5 + Math.CopySign(likelier - 0.5, logOdds[i]));
            variance += sizes[i] * rarer * likelier;
        }
        return (mean, variance);
    }

    /// <summary>How much the sum of size × ln(1 + odds) grows when every log-odds moves by the same amount.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double NormalizerChange(ReadOnlySpan<double> logOdds, ReadOnlySpan<double> sizes, double move)
    {
        Vector<double> changes = default;
        int i = 0;
        for (; Vector.IsHardwareAccelerated && i <= logOdds.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            Vector<double> from = new(logOdds[i..]), to = from + new Vector<double>(move);
            Vector<double> ratio = (Vector<double>.One + Decay(to)) / (Vector<double>.One + Decay(from));
            changes += new Vector<double>(sizes[i..]) * (Vector.MaxNative(to, default) - Vector.MaxNative(from, default) + Vector.Log(ratio));
        }
        double change = Vector.Sum(changes);
        for (; i < logOdds.Length; i++)
        {
            double from = logOdds[i], to = from + move;
            change += sizes[i] * (Math.Max(to, 0) - Math.Max(from, 0) + Math.Log((1 + Math.Exp(-Math.Abs(to))) / (1 + Math.Exp(-Math.Abs(from)))));
        }
        return change;
    }

    /// <summary>ln(exp(a) + exp(b)), entry by entry. Either may be minus infinity, but not both.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void LogAdd(ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> sum)
    {
        int i = 0;
        for (; Vector.IsHardwareAccelerated && i <= sum.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            Vector<double> x = new(a[i..]), y = new(b[i..]);
            (Vector.MaxNative(x, y) + Vector.Log(Vector<double>.One + Decay(x - y))).CopyTo(sum[i..]);
        }
        for (; i < sum.Length; i++) sum[i] = Math.Max(a[i], b[i]) + Math.Log(1 + Math.Exp(-Math.Abs(a[i] - b[i])));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Decay(Vector<double> x) => Vector.Exp(Vector.MaxNative(-Vector.Abs(x), new Vector<double>(Floor)));
}
