using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

internal unsafe partial class StateKernels<T>(int states, int stride) : StateKernels(states, stride)
    where T : struct, ILanes<T>
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Parabolas(
        ReadOnlySpan<double> values,
        ReadOnlySpan<double> mean,
        ReadOnlySpan<double> slope,
        ReadOnlySpan<double> peak,
        ReadOnlySpan<double> blank,
        Span<double> rows
    )
    {
        nint stride = Stride;
        fixed (
            double* means = mean,
                slopes = slope,
                peaks = peak,
                blanks = blank,
                first = rows
        )
        {
            for (nint k = 0; k < stride; k += T.Count)
            {
                T m = T.Load(means + k);
                T s = T.Load(slopes + k);
                T top = T.Load(peaks + k);
                T missing = T.Load(blanks + k);
                double* row = first + k;
                foreach (double value in values)
                {
                    T z = (T.All(value) - m) * s;
                    if (double.IsNaN(value))
                    {
                        T.Store(missing, row);
                    }
                    else
                    {
                        T.Store(top - z * z, row);
                    }
                    row += stride;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void AddMoments(
        ReadOnlySpan<double> values,
        ReadOnlySpan<double> weights,
        ReadOnlySpan<double> centre,
        Span<double> sums
    )
    {
        nint stride = Stride;
        fixed (
            double* first = weights,
                centres = centre,
                totals = sums
        )
        {
            for (nint k = 0; k < stride; k += T.Count)
            {
                T middle = T.Load(centres + k);
                T count = default;
                T linear = default;
                T square = default;
                double* row = first + k - stride;
                foreach (double value in values)
                {
                    row += stride;
                    if (double.IsNaN(value))
                    {
                        continue;
                    }
                    T weight = T.Load(row);
                    T offset = T.All(value) - middle;
                    T weighted = weight * offset;
                    count += weight;
                    linear += weighted;
                    square += weighted * offset;
                }
                AddTo(totals + k, count);
                AddTo(totals + stride + k, linear);
                AddTo(totals + 2 * stride + k, square);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Shift(Span<double> rows, Span<double> shifts)
    {
        nint stride = Stride;
        // Starting from a finite number leaves a row of impossible states as it is, where infinity would make NaN.
        T lowest = T.All(double.MinValue);
        fixed (double* first = rows)
        {
            double* row = first;
            for (int t = 0; t < shifts.Length; t++, row += stride)
            {
                T most = T.Max(lowest, T.Load(row));
                for (nint k = T.Count; k < stride; k += T.Count)
                {
                    most = T.Max(most, T.Load(row + k));
                }
                T shift = T.All(shifts[t] = T.Largest(most));
                T.Store(T.Load(row) - shift, row);
                for (nint k = T.Count; k < stride; k += T.Count)
                {
                    T.Store(T.Load(row + k) - shift, row + k);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Likeliest(ReadOnlySpan<double> rows, Span<int> states)
    {
        nint stride = Stride;
        // The first state has the largest rank, and no branch depends on the data.
        double* ranks = stackalloc double[Stride];
        for (nint k = 0; k < stride; k++)
        {
            ranks[k] = stride - k;
        }
        fixed (double* first = rows)
        {
            double* row = first;
            for (int t = 0; t < states.Length; t++, row += stride)
            {
                T most = T.Load(row);
                T rank = default;
                for (nint k = T.Count; k < stride; k += T.Count)
                {
                    most = T.Max(most, T.Load(row + k));
                }
                most = T.All(T.Largest(most));
                for (nint k = 0; k < stride; k += T.Count)
                {
                    rank = T.Max(rank, T.IfGreater(most, T.Load(row + k), default, T.Load(ranks + k)));
                }
                states[t] = (int)stride + 1 - double.ConvertToIntegerNative<int>(T.Largest(rank));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddTo(double* target, T value) => T.Store(T.Load(target) + value, target);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double* Align(double* cells) => (double*)(((nuint)cells + 63) & ~(nuint)63);
}
