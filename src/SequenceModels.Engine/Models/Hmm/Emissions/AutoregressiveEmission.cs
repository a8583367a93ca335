using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>
/// A normal distribution per state, about its intercept plus its coefficients times the latest values.
/// </summary>
public sealed class AutoregressiveEmission : HmmEmission
{
    internal const int LongestLag = 200;
    private readonly double[] _intercept;
    private readonly double[][] _coefficient;
    private readonly double[] _variance;

    /// <param name="level">Null to take it from the parameters.</param>
    internal AutoregressiveEmission(double[] intercept, double[][] coefficient, double[] variance, double? level = null)
    {
        int states = coefficient.Length;
        _intercept = Checks.Finite(intercept, states, nameof(Intercept));
        _variance = Checks.Positive(variance, states, nameof(Variance));
        int lag = coefficient[0].Length;
        if (lag is < 1 or > LongestLag || coefficient.Any(row => row.Length != lag || !row.All(double.IsFinite)))
        {
            throw Fault.Argument(
                "InvalidCoefficient",
                $"-Coefficient needs a row per state, each with the same number of finite values, "
                    + $"from 1 to {LongestLag}."
            );
        }
        _coefficient = coefficient;
        Level = level ?? MeanOfStableStates();
    }

    public override EmissionFamily Family => EmissionFamily.Autoregressive;

    public override int StateCount => _intercept.Length;

    /// <summary>How many of the latest values the next one depends on.</summary>
    public int Lag => _coefficient[0].Length;

    public double[] Intercept => [.. _intercept];

    /// <summary>A row per state and a column per lag, the latest value first.</summary>
    public double[][] Coefficient => Checks.Copy(_coefficient);

    public double[] Variance => [.. _variance];

    /// <summary>A usual value of the series. Sums are taken about it, and a simulation follows a past of it.</summary>
    internal double Level { get; }

    internal override long ParameterCount => StateCount * (Lag + 2L);

    /// <summary>A state's mean after some values, which are given oldest first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal double MeanAfter(int state, ReadOnlySpan<double> past)
    {
        double mean = _intercept[state];
        double[] coefficients = _coefficient[state];
        for (int k = 0; k < coefficients.Length; k++)
        {
            mean += coefficients[k] * past[^(k + 1)];
        }
        return mean;
    }

    internal override Observations Read(IReadOnlyList<Sequence> sequences) => base.Read(sequences).WithLag(Lag);

    internal override Emitter Bind(Observations data, StateKernels kernels, Work work) =>
        new AutoregressiveEmitter(this, data, kernels);

    /// <summary>Those of the step after a past at <see cref="Level"/>.</summary>
    internal override (double[] Mean, double[] Variance)[] Moments(Work work) =>
        [.. _variance.Select((variance, j) => (new[] { MeanAfter(j, UsualPast()) }, new[] { variance }))];

    /// <summary>Draws a whole sequence.</summary>
    internal override void Draw(ReadOnlySpan<int> states, Span<double> values, Rng random, Work work)
    {
        double[] past = UsualPast();
        for (int t = 0; t < states.Length; t++)
        {
            work.Check();
            values[t] = MeanAfter(states[t], past) + Math.Sqrt(_variance[states[t]]) * random.NextNormal();
            if (!double.IsFinite(values[t]))
            {
                throw Explosive("Lower -Length");
            }
            past.AsSpan(1).CopyTo(past);
            past[^1] = values[t];
        }
    }

    internal static SequenceModelException Explosive(string remedy) =>
        Fault.Data(
            "ValuesTooLarge",
            $"The coefficients make the series grow beyond what a number can hold. "
                + $"{remedy}, or model the differences of the series."
        );

    internal override HmmEmission Reorder(int[] order) =>
        new AutoregressiveEmission(
            Checks.Pick(_intercept, order),
            Checks.Pick(_coefficient, order),
            Checks.Pick(_variance, order),
            Level
        );

    internal override IEnumerable<Estimate> Estimates(IReadOnlyList<string>? names)
    {
        for (int j = 0; j < StateCount; j++)
        {
            yield return new Estimate(HmmParameterKind.Intercept, j, "", _intercept[j], Math.Sqrt(_variance[j]));
            for (int lag = 1; lag <= Lag; lag++)
            {
                yield return new Estimate(
                    HmmParameterKind.Coefficient,
                    j,
                    Invariant($"Lag{lag}"),
                    _coefficient[j][lag - 1],
                    1
                )
                {
                    PartnerOffset = -lag,
                    PartnerRate = -Level,
                };
            }
            yield return Estimate.Positive(HmmParameterKind.Variance, j, "", _variance[j]);
        }
    }

    internal override HmmEmission WithValues(Queue<double> values)
    {
        double[][] rows = values.Next(StateCount, Lag + 2);
        return new AutoregressiveEmission(
            Array.ConvertAll(rows, row => row[0]),
            Array.ConvertAll(rows, row => row[1..^1]),
            Array.ConvertAll(rows, row => row[^1]),
            Level
        );
    }

    private double[] UsualPast() => [.. Enumerable.Repeat(Level, Lag)];

    private double MeanOfStableStates() =>
        _intercept
            .Zip(_coefficient, (intercept, row) => (Intercept: intercept, Decay: 1 - row.Sum()))
            .Where(state => state.Decay > 1e-6)
            .Select(state => state.Intercept / state.Decay)
            .DefaultIfEmpty()
            .Average();
}
