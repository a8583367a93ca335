using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>
/// The loops over one long run of doubles, whose length is a multiple of <see cref="Margin"/>. A <i>window</i> is
/// such a run with a cell per duration, and <see cref="Margin"/> spare cells on either side.
/// </summary>
internal abstract class RunKernels
{
    public const int Margin = 8;

    public static RunKernels For(int lanes) =>
        lanes switch
        {
            8 => new RunKernels<Lanes8>(),
            4 => new RunKernels<Lanes4>(),
            2 => new RunKernels<Lanes2>(),
            _ => new RunKernels<Lanes1>(),
        };

    public static int RoundUp(int length) => (length + Margin - 1) / Margin * Margin;

    /// <summary>The exponentials of values that are at most 0; those below about 1e-280 become 0.</summary>
    public abstract void Exp(ReadOnlySpan<double> logs, Span<double> values);

    /// <summary>window[d] = ratio * window[d + 1] + entry * mass[d]. Returns the sum.</summary>
    public abstract double Advance(Span<double> window, ReadOnlySpan<double> mass, double ratio, double entry);

    /// <summary>
    /// window[d] = ratio * window[d - 1], and sums[d] += entry * window[d]. Returns the window's product with the mass.
    /// </summary>
    public abstract double Retreat(
        Span<double> window,
        ReadOnlySpan<double> mass,
        double ratio,
        double entry,
        Span<double> sums
    );

    /// <summary>window[d] = window[d - 1] + term, and then window[0] = first.</summary>
    public abstract void Push(Span<double> window, double term, double first);

    /// <summary>The largest of window[d] + logMass[d].</summary>
    public abstract double Best(ReadOnlySpan<double> window, ReadOnlySpan<double> logMass);

    /// <summary>
    /// The sum of exp(window[d] + logMass[d] + term). Each is also added to <paramref name="sums"/>, unless that is
    /// empty.
    /// </summary>
    public abstract double SumExp(
        ReadOnlySpan<double> window,
        ReadOnlySpan<double> logMass,
        double term,
        Span<double> sums
    );

    /// <summary>The logarithm of the sum of exp(window[d] + logMass[d]).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double LogSum(ReadOnlySpan<double> window, ReadOnlySpan<double> logMass)
    {
        double top = Best(window, logMass);
        if (double.IsNegativeInfinity(top))
        {
            return top;
        }
        return top + Math.Log(SumExp(window, logMass, -top, []));
    }
}

internal sealed unsafe class RunKernels<T> : RunKernels
    where T : struct, ILanes<T>
{
    // Flushing what is nearly subnormal to 0 keeps the processor off its slow path.
    private const double Negligible = 1e-290;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Exp(ReadOnlySpan<double> logs, Span<double> values)
    {
        fixed (
            double* source = logs,
                target = values
        )
        {
            for (nint k = 0; k < logs.Length; k += T.Count)
            {
                T.Store(LaneMath.FlushedExp(T.Load(source + k)), target + k);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double Advance(Span<double> window, ReadOnlySpan<double> mass, double ratio, double entry)
    {
        // Two sums take turns, so that an addition need not wait for the last.
        T sum = default;
        T otherSum = default;
        T kept = T.All(ratio);
        T added = T.All(entry);
        T tiny = T.All(Negligible);
        fixed (
            double* cells = &window[Margin],
                masses = mass
        )
        {
            for (nint d = 0; d < mass.Length; d += T.Count)
            {
                T value = T.MultiplyAdd(kept, T.Load(cells + d + 1), added * T.Load(masses + d));
                T.Store(T.IfGreater(value, tiny, value, default), cells + d);
                (sum, otherSum) = (otherSum, sum + value);
            }
        }
        return T.Sum(sum + otherSum);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double Retreat(
        Span<double> window,
        ReadOnlySpan<double> mass,
        double ratio,
        double entry,
        Span<double> sums
    )
    {
        T sum = default;
        T otherSum = default;
        T kept = T.All(ratio);
        T weight = T.All(entry);
        T tiny = T.All(Negligible);
        fixed (
            double* cells = &window[Margin],
                masses = mass,
                totals = sums
        )
        {
            for (nint d = mass.Length - T.Count; d >= 0; d -= T.Count)
            {
                T value = kept * T.Load(cells + d - 1);
                value = T.IfGreater(value, tiny, value, default);
                T.Store(value, cells + d);
                T.Store(T.MultiplyAdd(weight, value, T.Load(totals + d)), totals + d);
                (sum, otherSum) = (otherSum, T.MultiplyAdd(value, T.Load(masses + d), sum));
            }
        }
        return T.Sum(sum + otherSum);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Push(Span<double> window, double term, double first)
    {
        T added = T.All(term);
        fixed (double* cells = &window[Margin])
        {
            for (nint d = window.Length - 2 * Margin - T.Count; d >= 0; d -= T.Count)
            {
                T.Store(T.Load(cells + d - 1) + added, cells + d);
            }
            cells[0] = first;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double Best(ReadOnlySpan<double> window, ReadOnlySpan<double> logMass)
    {
        T most = T.All(double.NegativeInfinity);
        fixed (
            double* cells = &window[Margin],
                masses = logMass
        )
        {
            for (nint d = 0; d < logMass.Length; d += T.Count)
            {
                most = T.Max(most, T.Load(cells + d) + T.Load(masses + d));
            }
        }
        return T.Largest(most);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double SumExp(
        ReadOnlySpan<double> window,
        ReadOnlySpan<double> logMass,
        double term,
        Span<double> sums
    )
    {
        T sum = default;
        T added = T.All(term);
        fixed (
            double* cells = &window[Margin],
                masses = logMass,
                totals = sums
        )
        {
            for (nint d = 0; d < logMass.Length; d += T.Count)
            {
                T value = LaneMath.FlushedExp(T.Min(T.Load(cells + d) + T.Load(masses + d) + added, default));
                if (totals is not null)
                {
                    T.Store(T.Load(totals + d) + value, totals + d);
                }
                sum += value;
            }
        }
        return T.Sum(sum);
    }
}
