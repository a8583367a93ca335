using System.Numerics;
using System.Runtime.CompilerServices;

namespace SequenceModels.Bpho;

/// <summary>Passes over rows' log-odds. Only exp(-|x|) is ever taken, so that no score is too large.</summary>
internal static class LogisticKernels
{
    /// <summary>Below this, exp is lost against 1 anyway, and soon too small for a double.</summary>
    private const double Floor = -700;

    /// <summary>The mean and the variance of the number of cases that fall in the class.</summary>
    /// <param name="sizes">The cases in each row.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (double Mean, double Variance) Moments(ReadOnlySpan<double> logOdds, ReadOnlySpan<double> sizes)
    {
        double mean = 0;
        double variance = 0;
        int i = 0;
        if (Vector.IsHardwareAccelerated && logOdds.Length >= Vector<double>.Count)
        {
            Vector<double> means = default;
            Vector<double> variances = default;
            for (; i <= logOdds.Length - Vector<double>.Count; i += Vector<double>.Count)
            {
                Vector<double> x = new(logOdds[i..]);
                Vector<double> odds = Decay(x);
                Vector<double> likelier = Vector<double>.One / (Vector<double>.One + odds);
                Vector<double> rarer = odds * likelier;
                Vector<double> n = new(sizes[i..]);
                means += n * Vector.ConditionalSelect(Vector.LessThan(x, Vector<double>.Zero), rarer, likelier);
                variances += n * rarer * likelier;
            }
            mean = Vector.Sum(means);
            variance = Vector.Sum(variances);
        }
        for (; i < logOdds.Length; i++)
        {
            double odds = Math.Exp(-Math.Abs(logOdds[i]));
            double likelier = 1 / (1 + odds);
            double rarer = odds * likelier;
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
            Vector<double> from = new(logOdds[i..]);
            Vector<double> to = from + new Vector<double>(move);
            changes +=
                new Vector<double>(sizes[i..])
                * (Vector.MaxNative(to, default) - Vector.MaxNative(from, default) + LogRatio(Decay(to), Decay(from)));
        }
        double change = Vector.Sum(changes);
        for (; i < logOdds.Length; i++)
        {
            double from = logOdds[i];
            double to = from + move;
            change +=
                sizes[i]
                * (
                    Math.Max(to, 0)
                    - Math.Max(from, 0)
                    + Math.Log((1 + Math.Exp(-Math.Abs(to))) / (1 + Math.Exp(-Math.Abs(from))))
                );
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
            Vector<double> x = new(a[i..]);
            Vector<double> y = new(b[i..]);
            (Vector.MaxNative(x, y) + LogRatio(Decay(x - y), default)).CopyTo(sum[i..]);
        }
        for (; i < sum.Length; i++)
        {
            sum[i] = Math.Max(a[i], b[i]) + Math.Log(1 + Math.Exp(-Math.Abs(a[i] - b[i])));
        }
    }

    /// <summary>Replaces values from -700 to 0 by their exponentials.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Exp(Span<double> values)
    {
        int i = 0;
        for (; Vector.IsHardwareAccelerated && i <= values.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            Decay(new Vector<double>(values[i..])).CopyTo(values[i..]);
        }
        for (; i < values.Length; i++)
        {
            values[i] = Math.Exp(values[i]);
        }
    }

    /// <summary>
    /// exp(-|x|) as 2^n exp(r), with r within ln(2) / 2 of 0. The runtime's Vector.Exp and Vector.Log are not inlined,
    /// and under PowerShell they stay unoptimised for the first few runs.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Decay(Vector<double> x)
    {
        // Adding this rounds to a whole number n, and leaves 1023 + n in the low bits.
        Vector<double> rounder = new(1.5 * (1L << 52) + 1023);
        Vector<double> y = Vector.MaxNative(-Vector.Abs(x), new Vector<double>(Floor));
        Vector<double> rounded = y * 1.4426950408889634 + rounder;
        Vector<double> n = rounded - rounder;
        Vector<double> r = y - n * 0.693145751953125 - n * 1.4286068203094173e-6;
        return ExpSeries(r) * Vector.AsVectorDouble(Vector.AsVectorInt64(rounded) << 52);
    }

    /// <summary>ln((1 + a) / (1 + b)) for a and b from 0 to 1, as 2 atanh(z) with z within 1/3 of 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> LogRatio(Vector<double> a, Vector<double> b)
    {
        Vector<double> z = (a - b) / (new Vector<double>(2) + a + b);
        return (z + z) * AtanhSeries(z * z);
    }

    /// <summary>Even and odd powers go apart, which halves the wait. The JIT would not unroll a loop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> ExpSeries(Vector<double> x)
    {
        Vector<double> square = x * x;
        Vector<double> odd = new(1.0 / 6227020800);
        Vector<double> even = new(1.0 / 479001600);
        odd = Vector.MultiplyAddEstimate(odd, square, new(1.0 / 39916800));
        even = Vector.MultiplyAddEstimate(even, square, new(1.0 / 3628800));
        odd = Vector.MultiplyAddEstimate(odd, square, new(1.0 / 362880));
        even = Vector.MultiplyAddEstimate(even, square, new(1.0 / 40320));
        odd = Vector.MultiplyAddEstimate(odd, square, new(1.0 / 5040));
        even = Vector.MultiplyAddEstimate(even, square, new(1.0 / 720));
        odd = Vector.MultiplyAddEstimate(odd, square, new(1.0 / 120));
        even = Vector.MultiplyAddEstimate(even, square, new(1.0 / 24));
        odd = Vector.MultiplyAddEstimate(odd, square, new(1.0 / 6));
        even = Vector.MultiplyAddEstimate(even, square, new(1.0 / 2));
        odd = Vector.MultiplyAddEstimate(odd, square, new(1.0));
        even = Vector.MultiplyAddEstimate(even, square, new(1.0));
        return Vector.MultiplyAddEstimate(odd, x, even);
    }

    /// <summary>atanh(z) / z, given the square of z.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> AtanhSeries(Vector<double> x)
    {
        Vector<double> square = x * x;
        Vector<double> odd = new(1.0 / 31);
        Vector<double> even = new(1.0 / 29);
        odd = Vector.MultiplyAddEstimate(odd, square, new(1.0 / 27));
        even = Vector.MultiplyAddEstimate(even, square, new(1.0 / 25));
        odd = Vector.MultiplyAddEstimate(odd, square, new(1.0 / 23));
        even = Vector.MultiplyAddEstimate(even, square, new(1.0 / 21));
        odd = Vector.MultiplyAddEstimate(odd, square, new(1.0 / 19));
        even = Vector.MultiplyAddEstimate(even, square, new(1.0 / 17));
        odd = Vector.MultiplyAddEstimate(odd, square, new(1.0 / 15));
        even = Vector.MultiplyAddEstimate(even, square, new(1.0 / 13));
        odd = Vector.MultiplyAddEstimate(odd, square, new(1.0 / 11));
        even = Vector.MultiplyAddEstimate(even, square, new(1.0 / 9));
        odd = Vector.MultiplyAddEstimate(odd, square, new(1.0 / 7));
        even = Vector.MultiplyAddEstimate(even, square, new(1.0 / 5));
        odd = Vector.MultiplyAddEstimate(odd, square, new(1.0 / 3));
        even = Vector.MultiplyAddEstimate(even, square, new(1.0));
        return Vector.MultiplyAddEstimate(odd, x, even);
    }
}
