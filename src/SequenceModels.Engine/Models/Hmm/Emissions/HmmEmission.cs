using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>The kinds of distribution that a state can emit from.</summary>
public enum EmissionFamily
{
    Normal,
    MultivariateNormal,
    Poisson,
    Categorical,
    Custom,

    /// <summary>A family for each column of a table.</summary>
    Mixed,

    /// <summary>Normal, about a mean that depends on the latest values.</summary>
    Autoregressive,
}

/// <summary>What each hidden state emits.</summary>
public abstract class HmmEmission
{
    private protected HmmEmission() { }

    public abstract EmissionFamily Family { get; }

    public abstract int StateCount { get; }

    internal virtual int Dimension => 1;

    /// <summary>Null for numbers.</summary>
    internal virtual Alphabet? Symbols => null;

    internal abstract long ParameterCount { get; }

    /// <summary>Brings data into the form that this emission reads.</summary>
    internal virtual Observations Read(IReadOnlyList<Sequence> sequences)
    {
        foreach (Sequence sequence in sequences)
        {
            ColumnMatcher.RequireNumbers(sequence);
        }
        return Observations.OfNumbers(sequences, Dimension);
    }

    internal abstract Emitter Bind(Observations data, StateKernels kernels, Work work);

    /// <summary>For each state, the mean and variance of each component. For symbols, those of their codes.</summary>
    internal abstract (double[] Mean, double[] Variance)[] Moments(Work work);

    /// <summary>Draws <see cref="Dimension"/> numbers, or a symbol's code, for each state of a path.</summary>
    internal abstract void Draw(ReadOnlySpan<int> states, Span<double> values, Rng random, Work work);

    /// <summary>The emission whose state i is this one's state order[i].</summary>
    internal abstract HmmEmission Reorder(int[] order);

    /// <summary>Its parameters, in the order of <see cref="WithValues"/> and <see cref="Emitter.Gradient"/>.</summary>
    /// <param name="names">Those of its columns, where they are known.</param>
    internal abstract IEnumerable<Estimate> Estimates(IReadOnlyList<string>? names);

    /// <summary>An emission of the same form, which takes its parameters from the queue.</summary>
    internal abstract HmmEmission WithValues(Queue<double> values);
}

/// <summary>
/// An emission applied to data, for any number of threads. Rows are those of <see cref="StateKernels"/>.
/// </summary>
internal abstract class Emitter(StateKernels kernels)
{
    /// <summary>
    /// A state with less weight than this has no data to be estimated from, and keeps its parameters.
    /// </summary>
    protected const double NoWeight = 1e-200;

    /// <summary>How many sums <see cref="Accumulate"/> adds to.</summary>
    public abstract int SumCount { get; }

    /// <summary>Null unless the log-densities are parabolas in one number.</summary>
    public virtual Parabolas? Parabolas => null;

    protected StateKernels Kernels => kernels;

    /// <summary>The log-densities of a missing observation.</summary>
    protected double[] Blank { get; } =
        AlignedArray.Padded(new double[kernels.States], kernels.Stride, Logs.Zero).Span.ToArray();

    /// <summary>Writes a row of log-densities for each of <paramref name="count"/> offsets.</summary>
    public abstract void LogDensities(int start, int count, Span<double> rows);

    /// <summary>
    /// Adds observations, with a row of weights for each, to sums that can be added to other such sums.
    /// </summary>
    public abstract void Accumulate(int start, int count, ReadOnlySpan<double> weights, Span<double> sums);

    /// <summary>The emission under which the weighted observations are likeliest.</summary>
    public abstract EmissionUpdate Update(double[] sums, Smoothing smoothing);

    /// <summary>
    /// The derivatives of the weighted observations' log-likelihood, by each of the emission's estimates.
    /// </summary>
    public abstract IEnumerable<double> Gradient(double[] sums);

    /// <summary>Writes log-densities less the largest of each row, which goes to <paramref name="shifts"/>.</summary>
    public void ShiftedLogs(int start, Span<double> rows, Span<double> shifts)
    {
        LogDensities(start, shifts.Length, rows);
        kernels.Shift(rows, shifts);
    }

    /// <summary>Writes the exponentials of <see cref="ShiftedLogs"/>. There must be room for one more row.</summary>
    public virtual void ScaledDensities(int start, Span<double> rows, Span<double> shifts, RunKernels runs)
    {
        ShiftedLogs(start, rows, shifts);
        Span<double> cells = rows[..RunKernels.RoundUp(shifts.Length * kernels.Stride)];
        runs.Exp(cells, cells);
    }
}

/// <summary>The log-density of each state is Peak - ((value - Mean) * Slope)^2, and 0 for NaN.</summary>
internal readonly record struct Parabolas(double[] Values, AlignedArray Mean, AlignedArray Slope, AlignedArray Peak);

internal sealed record EmissionUpdate(HmmEmission Emission, IReadOnlyList<CollapsedState> Collapsed);

/// <summary>A state, from 0, whose variance is held at the floor.</summary>
/// <param name="Weight">That of its observations.</param>
/// <param name="Column">Which column of a mixed emission has collapsed.</param>
internal readonly record struct CollapsedState(int State, double Weight, int Column = 0);
