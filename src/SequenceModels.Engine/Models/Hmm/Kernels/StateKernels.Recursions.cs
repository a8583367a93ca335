using System.Runtime.CompilerServices;

namespace SequenceModels.Hmm;

// A step waits for the one before, so these loops are shaped for latency: four source states at a time, in
// independent chains, and rescaling on a rare branch instead of a division at every step.
internal unsafe partial class StateKernels<T>
{
    protected const double RescaleBelow = 1e-20;

    /// <summary>Adding a small whole number to 2^52 puts it in the low bits.</summary>
    private const double IndexBase = 4503599627370496;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Sweep(
        ReadOnlySpan<double> matrix,
        ReadOnlySpan<double> densities,
        Span<double> rows,
        Span<double> scales,
        int direction
    )
    {
        nint stride = Stride;
        nint states = States;
        nint step = direction * stride;
        nint start = direction > 0 ? 0 : scales.Length - 1;
        double* space = stackalloc double[2 * Stride + 8];
        double* joint = Align(space);
        double* nextJoint = joint + stride;
        T least = T.All(1);
        T low = T.All(RescaleBelow);
        fixed (
            double* cells = matrix,
                firstDensity = densities,
                firstRow = rows,
                firstScale = scales
        )
        {
            double* row = firstRow + start * stride;
            double* density = firstDensity + start * stride;
            double* scale = firstScale + start;
            *scale = 1;
            for (nint k = 0; k < stride; k += T.Count)
            {
                T.Store(T.Load(row + k) * T.Load(density + k), joint + k);
            }
            for (int left = scales.Length - 1; left > 0; left--)
            {
                row += step;
                density += step;
                scale += direction;
                T most = default;
                for (nint k = 0; k < stride; k += T.Count)
                {
                    double* cell = cells + k;
                    T a = T.All(joint[0]) * T.Load(cell);
                    T b = T.All(joint[1]) * T.Load(cell + stride);
                    T c = T.All(joint[2]) * T.Load(cell + 2 * stride);
                    T d = T.All(joint[3]) * T.Load(cell + 3 * stride);
                    for (nint i = 4; i < states; i += 4)
                    {
                        cell += 4 * stride;
                        a = T.MultiplyAdd(T.All(joint[i]), T.Load(cell), a);
                        b = T.MultiplyAdd(T.All(joint[i + 1]), T.Load(cell + stride), b);
                        c = T.MultiplyAdd(T.All(joint[i + 2]), T.Load(cell + 2 * stride), c);
                        d = T.MultiplyAdd(T.All(joint[i + 3]), T.Load(cell + 3 * stride), d);
                    }
                    T next = a + b + (c + d);
                    T.Store(next, row + k);
                    T.Store(next * T.Load(density + k), nextJoint + k);
                    least = T.Min(least, next);
                    most = T.Max(most, next);
                }
                *scale = 1;
                if (!T.AnyGreater(most, low))
                {
                    if (T.AnyGreater(T.All(Smallest), least))
                    {
                        return false;
                    }
                    T factor = T.All(*scale = 1 / T.Largest(most));
                    for (nint k = 0; k < stride; k += T.Count)
                    {
                        T rescaled = T.Load(row + k) * factor;
                        T.Store(rescaled, row + k);
                        T.Store(rescaled * T.Load(density + k), nextJoint + k);
                    }
                }
                double* spent = joint;
                joint = nextJoint;
                nextJoint = spent;
            }
        }
        return !T.AnyGreater(T.All(Smallest), least);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Combine(
        Span<double> forward,
        ReadOnlySpan<double> densities,
        Span<double> backward,
        ReadOnlySpan<double> backwardScales,
        Span<double> posterior
    )
    {
        nint stride = Stride;
        nint at = 0;
        fixed (
            double* before = forward,
                density = densities,
                after = backward,
                result = posterior
        )
        {
            foreach (double scale in backwardScales)
            {
                nint end = at + stride;
                T overlap = default;
                for (nint k = at; k < end; k += T.Count)
                {
                    overlap = T.MultiplyAdd(T.Load(before + k) * T.Load(density + k), T.Load(after + k), overlap);
                }
                double total = T.Sum(overlap);
                if (!(total > Smallest * scale))
                {
                    return false;
                }
                T inverse = T.All(1 / total);
                T factor = T.All(scale);
                for (; at < end; at += T.Count)
                {
                    T emitted = T.Load(density + at);
                    T future = T.Load(after + at);
                    T past = T.Load(before + at) * emitted * inverse;
                    T.Store(past * future, result + at);
                    T.Store(past * factor, before + at);
                    T.Store(emitted * future, after + at);
                }
            }
        }
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void AddProducts(
        ReadOnlySpan<double> left,
        ReadOnlySpan<double> right,
        int steps,
        Span<double> products
    )
    {
        nint stride = Stride;
        fixed (
            double* lefts = left,
                rights = right,
                sums = products
        )
        {
            for (nint i = 0; i < States; i += 4)
            {
                for (nint k = 0; k < stride; k += T.Count)
                {
                    T a = default;
                    T b = default;
                    T c = default;
                    T d = default;
                    double* from = lefts + i;
                    double* to = rights + stride + k;
                    double* sum = sums + i * stride + k;
                    for (int t = 0; t < steps; t++, from += stride, to += stride)
                    {
                        T next = T.Load(to);
                        a = T.MultiplyAdd(T.All(from[0]), next, a);
                        b = T.MultiplyAdd(T.All(from[1]), next, b);
                        c = T.MultiplyAdd(T.All(from[2]), next, c);
                        d = T.MultiplyAdd(T.All(from[3]), next, d);
                    }
                    AddTo(sum, a);
                    AddTo(sum + stride, b);
                    AddTo(sum + 2 * stride, c);
                    AddTo(sum + 3 * stride, d);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void BestSteps(
        ReadOnlySpan<double> logMatrix,
        ReadOnlySpan<double> logDensities,
        Span<double> scores,
        Span<double> choices,
        int count,
        int direction
    )
    {
        nint stride = Stride;
        nint states = States;
        nint step = direction * stride;
        double* space = stackalloc double[Stride + 8];
        double* joint = Align(space);
        T zero = T.All(IndexBase);
        T four = T.All(4);
        fixed (
            double* cells = logMatrix,
                firstDensity = logDensities,
                score = scores,
                firstChoice = choices
        )
        {
            double* density = firstDensity + (direction > 0 ? 0 : (count - 1) * stride);
            double* choice = firstChoice + (density - firstDensity);
            for (; count > 0; count--, density += step, choice += step)
            {
                for (nint k = 0; k < stride; k += T.Count)
                {
                    T.Store(T.Load(score + k) + T.Load(density + k), joint + k);
                }
                for (nint k = 0; k < stride; k += T.Count)
                {
                    T best = T.All(double.NegativeInfinity);
                    T from = zero;
                    T offset = default;
                    double* cell = cells + k;
                    for (nint i = 0; i < states; i += 4, cell += 4 * stride, offset += four)
                    {
                        T a = T.All(joint[i]) + T.Load(cell);
                        T b = T.All(joint[i + 1]) + T.Load(cell + stride);
                        T c = T.All(joint[i + 2]) + T.Load(cell + 2 * stride);
                        T d = T.All(joint[i + 3]) + T.Load(cell + 3 * stride);
                        T top = BestOfFour(a, b, c, d, out T index);
                        from = T.IfGreater(top, best, index + offset, from);
                        best = T.Max(best, top);
                    }
                    T.Store(best, score + k);
                    T.Store(from, choice + k);
                }
            }
        }
    }

    /// <summary>The largest in each lane, and as a choice which of the four it is; ties go to the first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static T BestOfFour(T a, T b, T c, T d, out T index)
    {
        T ab = T.Max(a, b);
        T cd = T.Max(c, d);
        index = T.IfGreater(
            cd,
            ab,
            T.IfGreater(d, c, T.All(IndexBase + 3), T.All(IndexBase + 2)),
            T.IfGreater(b, a, T.All(IndexBase + 1), T.All(IndexBase))
        );
        return T.Max(ab, cd);
    }
}
