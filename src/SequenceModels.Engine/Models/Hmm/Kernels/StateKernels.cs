using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>
/// The loops that are vectorised over states. They work on <i>rows</i>: a row per position, <see cref="Stride"/>
/// doubles apart, whose lanes past the last state hold density 0. A direction is +1 or -1.
/// </summary>
internal abstract class StateKernels(int states, int stride)
{
    /// <summary>
    /// A scaled value below this may have lost digits to underflow, and the work is then redone in logarithms.
    /// </summary>
    public const double Smallest = 1e-250;

    public int States => states;

    public int Stride => stride;

    /// <summary>How many rows are worked on at a time, so that they stay in the cache.</summary>
    public int BlockLength => Math.Clamp(4096 / stride, 32, 512);

    public static StateKernels For(int states, int lanes)
    {
        int width = Math.Min(lanes, states <= 4 ? 4 : 8);
        int unit = Math.Max(4, width);
        int stride = (states + unit - 1) / unit * unit;
        return width switch
        {
            8 => new StateKernels<Lanes8>(states, stride),
            4 when states <= 4 => new FourStateKernels(states),
            4 => new StateKernels<Lanes4>(states, stride),
            2 => new StateKernels<Lanes2>(states, stride),
            _ => new StateKernels<Lanes1>(states, stride),
        };
    }

    /// <summary>Writes a row of peak - ((x - mean) * slope)^2 for each value, and the blank row for NaN.</summary>
    public abstract void Parabolas(
        ReadOnlySpan<double> values,
        ReadOnlySpan<double> mean,
        ReadOnlySpan<double> slope,
        ReadOnlySpan<double> peak,
        ReadOnlySpan<double> blank,
        Span<double> rows
    );

    /// <summary>
    /// Adds to three rows of sums: the weights, and their first and second moments about the centre. NaN is skipped.
    /// </summary>
    public abstract void AddMoments(
        ReadOnlySpan<double> values,
        ReadOnlySpan<double> weights,
        ReadOnlySpan<double> centre,
        Span<double> sums
    );

    /// <summary>Subtracts from each row its largest value, which goes to <paramref name="shifts"/>.</summary>
    public abstract void Shift(Span<double> rows, Span<double> shifts);

    /// <summary>
    /// Writes for each row of probabilities its likeliest state, counted from 1; ties go to the first.
    /// </summary>
    public abstract void Likeliest(ReadOnlySpan<double> rows, Span<int> states);

    /// <summary>
    /// From the first row in the direction, fills each next row with (row * densities) x matrix, times a scale that is
    /// mostly 1. Returns false if a value fell below <see cref="Smallest"/>.
    /// </summary>
    public abstract bool Sweep(
        ReadOnlySpan<double> matrix,
        ReadOnlySpan<double> densities,
        Span<double> rows,
        Span<double> scales,
        int direction
    );

    /// <summary>
    /// Writes the posterior, and turns the two sweeps into the factors that <see cref="AddProducts"/> takes.
    /// Returns false if they overlap by less than <see cref="Smallest"/>.
    /// </summary>
    public abstract bool Combine(
        Span<double> forward,
        ReadOnlySpan<double> densities,
        Span<double> backward,
        ReadOnlySpan<double> backwardScales,
        Span<double> posterior
    );

    /// <summary>Adds left[t, i] * right[t + 1, j] to products[i, j], for t below <paramref name="steps"/>.</summary>
    public abstract void AddProducts(
        ReadOnlySpan<double> left,
        ReadOnlySpan<double> right,
        int steps,
        Span<double> products
    );

    /// <summary>
    /// Steps the scores of the best paths over <paramref name="count"/> rows of log-densities. Each step writes the
    /// same row of the choices: doubles whose low bits are the state that the best path came from.
    /// </summary>
    public abstract void BestSteps(
        ReadOnlySpan<double> logMatrix,
        ReadOnlySpan<double> logDensities,
        Span<double> scores,
        Span<double> choices,
        int count,
        int direction
    );
}
