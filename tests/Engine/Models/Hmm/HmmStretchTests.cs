using System.Runtime.InteropServices;
using SequenceModels.Hmm;
using SequenceModels.Numerics;
using static SequenceModels.Tests.Hmm.HmmSamples;

namespace SequenceModels.Tests.Hmm;

/// <summary>The kernels that put stretches of a sequence in the lanes, beside sweeps of one step at a time.</summary>
public class HmmStretchTests
{
    private static readonly int[] Widths = [4, 8];

    // The lengths leave no steps over, fewer steps than lanes, shorter stretches, and both.
    [Theory]
    [InlineData(2, EmissionFamily.Normal, 8193)]
    [InlineData(3, EmissionFamily.Normal, 8196)]
    [InlineData(4, EmissionFamily.Normal, 8233)]
    [InlineData(3, EmissionFamily.Categorical, 8192)]
    [InlineData(4, EmissionFamily.Poisson, 9000)]
    [InlineData(2, EmissionFamily.MultivariateNormal, 10_007)]
    public void Smoothing_equals_the_plain_sweeps(int states, EmissionFamily family, int length)
    {
        HmmModel model = Random(new Rng(length), states, family);
        AssertSmoothsAlike(model, Data(model, [length], 1, missing: 0.05, outliers: 0.01));
    }

    [Theory]
    [InlineData(1e-3, 0.01)]
    [InlineData(2e-30, 0.01)]
    [InlineData(2e-30, 40)]
    public void Smoothing_is_exact_when_the_chain_hardly_forgets_or_the_data_contradicts_it(double move, double gap)
    {
        Observations data = Data(Sticky(0.2, gap), [9000], 2);
        AssertSmoothsAlike(Sticky(move, gap), data);
    }

    [Fact]
    public void A_transition_that_is_nearly_impossible_is_left_to_the_logarithms()
    {
        Observations data = Observations.Single(new double[9000], 1);
        Assert.False(StretchSmoother.Suits(PassOf(Sticky(0, 1), data, 8), 8));
        Assert.False(StretchSmoother.Suits(PassOf(Sticky(1e-40, 1), data, 8), 8));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3000)]
    [InlineData(8999)]
    public void Impossible_data_has_no_likelihood(int offset)
    {
        HmmParameters parameters = Sticky(0.1, 1).Parameters with { Emission = new PoissonEmission([0, 0, 0]) };
        var values = new double[9000];
        values[offset] = 1;
        foreach (int lanes in Widths)
        {
            Pass pass = PassOf(new HmmModel(parameters), Observations.Single(values, 1), lanes);
            Assert.Equal(double.NegativeInfinity, new StretchSmoother(pass, lanes).Run(0, values.Length, null));
        }
    }

    [Fact]
    public void Best_steps_equal_one_step_at_a_time_to_the_last_bit()
    {
        for (int seed = 0; seed < 24; seed++)
        {
            HmmModel model = Random(new Rng(seed), 2 + seed % 3, Emissions[seed % 4], zeros: seed < 12 ? 0 : 0.4);
            AssertStepsAlike(model, Data(model, [1030], seed, missing: 0.1, outliers: 0.01));
        }
    }

    [Fact]
    public void Best_steps_are_exact_and_give_way_when_the_chain_never_forgets()
    {
        HmmModel model = Sticky(0, 0.01);
        Observations data = Data(model, [1030], 1);
        AssertStepsAlike(model, data);
        var kernels = StretchKernels.For(PassOf(model, data, 8), 8);
        for (int block = 0; block < 2; block++)
        {
            kernels.BestSteps(0, KernelParameters.Forward, new double[4], new int[1024]);
        }
        Assert.False(kernels.RepeatsFewSteps);
    }

    private static HmmModel Sticky(double move, double gap)
    {
        double stay = 1 - 2 * move;
        double[][] transition =
        [
            [stay, move, move],
            [move, stay, move],
            [move, move, stay],
        ];
        return new HmmModel(
            new HmmParameters([0.5, 0.3, 0.2], transition, new NormalEmission([0, gap, 2 * gap], [1, 1, 1]))
        );
    }

    private static Pass PassOf(HmmModel model, Observations data, int lanes) =>
        new(new KernelParameters(model.Parameters, lanes), data, new Work(1));

    private static void AssertSmoothsAlike(HmmModel model, Observations data)
    {
        foreach (int lanes in Widths)
        {
            Pass pass = PassOf(model, data, lanes);
            Assert.True(StretchSmoother.Suits(pass, lanes));
            var expected = new Recorder(pass);
            var actual = new Recorder(pass);
            double logLikelihood = new MarkovSmoother(pass).Run(0, data.Length, _ => expected);
            var smoother = new StretchSmoother(pass, lanes);
            Near(logLikelihood, smoother.Run(0, data.Length, null), 1e-12);
            Near(logLikelihood, smoother.Run(0, data.Length, _ => actual), 1e-12);
            Near(expected.Posterior, actual.Posterior);
            Near(expected.Counts.Initial, actual.Counts.Initial);
            Near(expected.Transitions(), actual.Transitions());
        }
    }

    private static void AssertStepsAlike(HmmModel model, Observations data)
    {
        const int Start = 3;
        foreach (int lanes in Widths)
        {
            foreach (int direction in new[] { KernelParameters.Forward, KernelParameters.Backward })
            {
                Pass pass = PassOf(model, data, lanes);
                var choices = new int[lanes * StretchKernels.StretchLength];
                var scores = new double[model.StateCount];
                double logScale = StretchKernels.For(pass, lanes).BestSteps(Start, direction, scores, choices);

                var plainChoices = new int[choices.Length];
                var plainScores = new double[model.StateCount];
                double plainScale = 0;
                for (int step = 0; step < choices.Length; step++)
                {
                    int t = direction > 0 ? step : choices.Length - 1 - step;
                    Span<byte> from = MemoryMarshal.AsBytes(plainChoices.AsSpan(t, 1));
                    plainScale += BestStep(pass, Start + t, direction, plainScores, from);
                }
                Assert.Equal(plainChoices, choices);
                Assert.Equal(plainScores, scores);
                Near(plainScale, logScale, 1e-12);
            }
        }
    }

    private static double BestStep(Pass pass, int offset, int direction, double[] scores, Span<byte> from)
    {
        var logs = new double[4];
        pass.Emitter.LogDensities(offset, 1, logs);
        double shift = SequenceModels.Hmm.Logs.Lift(logs);
        double[] matrix = pass.Chain.LogMatrix(direction).ToArray();
        double[] joint = [.. scores.Select((score, i) => score + logs[i])];
        for (int j = 0; j < scores.Length; j++)
        {
            double[] ways = [.. joint.Select((score, i) => score + matrix[4 * i + j])];
            from[j] = (byte)Arrays.ArgMax(ways);
            scores[j] = ways.Max();
        }
        return shift + SequenceModels.Hmm.Logs.Lift(scores);
    }

    /// <summary>Adds up what it is handed, so that a row that comes twice or never shows.</summary>
    private sealed class Recorder(Pass pass) : IPosteriorSink
    {
        public Expectations Counts { get; } = new(pass.Chain, pass.Emitter);

        public double[] Posterior { get; } = new double[4 * pass.Data.Length];

        public void Take(int start, int count, ReadOnlySpan<double> rows, bool opens)
        {
            Expectations.Add(rows[..(4 * count)], Posterior.AsSpan(4 * start));
            Counts.Take(start, count, rows, opens);
        }

        public double[] Transitions() =>
            [
                .. pass.Chain.Parameters.Transition.SelectMany(
                    (row, i) => row.Select((p, j) => Counts.Transitions[i][j] + p * Counts.Products.Span[4 * i + j])
                ),
            ];
    }
}
