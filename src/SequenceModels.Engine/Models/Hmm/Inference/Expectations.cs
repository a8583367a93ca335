using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>The expected counts from which EM makes its next parameters.</summary>
internal sealed class Expectations(KernelParameters chain, Emitter emitter) : IPosteriorSink
{
    public Expectations Counts => this;

    public double[] Initial { get; } = new double[chain.States];

    /// <summary>A row per state that is left.</summary>
    public double[][] Transitions { get; } = [.. chain.Parameters.Transition.Select(row => new double[row.Length])];

    /// <summary>
    /// Counts to be added to <see cref="Transitions"/> once they are multiplied by the transition matrix, laid out as
    /// that is.
    /// </summary>
    public AlignedArray Products { get; } = new(chain.Stride * chain.Stride);

    /// <summary>For each state, a count per duration.</summary>
    public double[][] Durations { get; } =
    [
        .. chain.Parameters.Transition.Select(_ =>
            new double[RunKernels.RoundUp(chain.Parameters.Sojourn?.MaxDuration ?? 0)]
        ),
    ];

    public double[] Emissions { get; } = new double[emitter.SumCount];

    /// <summary>What the emission's sums were made with.</summary>
    public Emitter Emitter => emitter;

    /// <summary>
    /// [offset, from, to], in place of <see cref="Transitions"/> where those depend on covariates. All parts share it.
    /// </summary>
    public double[]? Moves { get; private init; }

    /// <summary>Those that the <see cref="Moves"/> were made under.</summary>
    public CovariateRows? Covariates { get; private init; }

    /// <summary>Counts of zero, with room for all of some data.</summary>
    public static Expectations For(KernelParameters chain, Emitter emitter, Observations data) =>
        new(chain, emitter)
        {
            Moves = chain.Parameters.Slopes is null
                ? null
                : new double[StateTable.Cells(data.Length, chain.States * chain.States, 16)],
            Covariates = data.Covariates,
        };

    /// <summary>The expectation step of EM.</summary>
    public static (double LogLikelihood, Expectations Counts) Gather(Pass pass)
    {
        Expectations total = For(pass.Chain, pass.Emitter, pass.Data);
        var (logLikelihood, parts) = pass.Smooth(() =>
            new Expectations(pass.Chain, pass.Emitter) { Moves = total.Moves }
        );
        AddUp(pass.Chain, parts, total);
        return (logLikelihood, total);
    }

    /// <summary>Adds up the parts, leaving nothing in <see cref="Products"/> to be counted.</summary>
    private static void AddUp(KernelParameters chain, Expectations[] parts, Expectations total)
    {
        foreach (Expectations part in parts)
        {
            Add(part.Initial, total.Initial);
            Add(part.Emissions, total.Emissions);
            for (int i = 0; i < chain.States; i++)
            {
                Add(part.Durations[i], total.Durations[i]);
                for (int j = 0; j < chain.States; j++)
                {
                    total.Transitions[i][j] +=
                        part.Transitions[i][j]
                        + chain.Parameters.Transition[i][j] * part.Products.Span[i * chain.Stride + j];
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add(ReadOnlySpan<double> values, Span<double> sums)
    {
        for (int i = 0; i < values.Length; i++)
        {
            sums[i] += values[i];
        }
    }

    public void Take(int start, int count, ReadOnlySpan<double> rows, bool opens)
    {
        if (opens)
        {
            Add(rows[..chain.States], Initial);
        }
        emitter.Accumulate(start, count, rows, Emissions);
    }
}
