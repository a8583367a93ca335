using SequenceModels.Hmm;
using SequenceModels.Models;
using SequenceModels.Numerics;
using static SequenceModels.Tests.Hmm.HmmSamples;

namespace SequenceModels.Tests.Hmm;

public class HmmInferenceTests
{
    private static readonly int[] Widths = [1, 2, 4, 8];

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(11)]
    public void Paths_posteriors_and_transition_counts_equal_enumeration(int maxDuration)
    {
        for (int seed = 0; seed < 96; seed++)
        {
            var random = new Rng(seed, maxDuration);
            int states = (maxDuration > 0 ? 2 : 1) + random.Next(maxDuration > 0 ? 4 : 5);
            int length = 1 + random.Next(states > 3 ? 4 : 6);
            HmmModel model = Random(random, states, Emissions[seed % 4], maxDuration, zeros: seed % 3 == 0 ? 0.4 : 0);
            Observations data = Data(model, [length], seed, missing: 0.15, outliers: seed % 5 < 2 ? 0.3 : 0);
            var oracle = new PathOracle(model, data);
            var paths = Enumerable.Range(1, length).Select(oracle.AllPaths).ToArray();
            double[] totals = [.. paths.Select(all => PathOracle.LogSum(all.Select(one => one.Log)))];
            double Expect(int last, Func<int[], double> value) =>
                paths[last].Sum(one => value(one.Path) * Math.Exp(one.Log - totals[last]));
            double[] Table(int rows, Func<int, int, double> cell) =>
                [.. Enumerable.Range(0, rows * states).Select(i => cell(i / states, i % states))];
            double[] smoothed = Table(length, (t, j) => Expect(length - 1, path => path[t] == j ? 1 : 0));
            double[] filtered = Table(length, (t, j) => Expect(t, path => path[t] == j ? 1 : 0));
            double[] moves = Table(states, (i, j) =>
                maxDuration > 0 && i == j
                    ? 0
                    : Expect(length - 1, path => path.Zip(path.Skip(1)).Count(step => step == (i, j)))
            );
            foreach (int lanes in Widths)
            {
                var viterbi = new StateTable(model, data, DecodingMethod.Viterbi, new Work(), lanes);
                Near(paths[^1].Max(one => one.Log), viterbi.LogLikelihood);
                Near(viterbi.LogLikelihood, oracle.LogJoint([.. viterbi.States.Select(state => state - 1)]));
                foreach (
                    var (method, expected) in new[]
                    {
                        (DecodingMethod.Smoothed, smoothed),
                        (DecodingMethod.Filtered, filtered),
                    }
                )
                {
                    var table = new StateTable(model, data, method, new Work(), lanes);
                    Near(totals[^1], table.LogLikelihood);
                    Near(expected, table.Probabilities!.Cells().ToArray());
                }
                Expectations counts = Count(model, data, lanes);
                Near(moves, counts.Transitions.SelectMany(row => row));
                // Every sojourn has a duration, the censored one too.
                if (maxDuration > 0)
                {
                    Near(1 + moves.Sum(), counts.Durations.Sum(row => row.Sum()));
                }
            }
        }
    }

    [Theory]
    [InlineData(3, 0, 9000, 0, 0)]
    [InlineData(4, 0, 8193, 0.5, 0.01)]
    [InlineData(9, 0, 1500, 0, 0.01)]
    [InlineData(18, 0, 511, 0.6, 0.01)]
    [InlineData(2, 0, 1023, 0, 0)]
    [InlineData(300, 0, 40, 0, 0)]
    [InlineData(2, 10, 1200, 0, 0)]
    [InlineData(5, 3, 700, 0.3, 0.01)]
    public void Long_sequences_equal_the_textbook_recursions(
        int states,
        int maxDuration,
        int length,
        double zeros,
        double outliers
    )
    {
        HmmModel model = Random(new Rng(length), states, EmissionFamily.Normal, maxDuration, zeros);
        Observations data = Data(model, [length], 1, missing: 0.02, outliers);
        var oracle = new PathOracle(model, data);
        var (logLikelihood, best, posterior) = oracle.Recurse();
        foreach (int lanes in Widths)
        {
            StateTable smoothed = new(model, data, DecodingMethod.Smoothed, new Work(), lanes);
            StateTable viterbi = new(model, data, DecodingMethod.Viterbi, new Work(), lanes);
            Near(logLikelihood, smoothed.LogLikelihood, 1e-12);
            Near(posterior, smoothed.Probabilities!.Cells().ToArray(), 1e-7);
            Near(viterbi.LogLikelihood, oracle.LogJoint([.. viterbi.States.Select(state => state - 1)]), 1e-12);
            if (maxDuration > 0)
            {
                continue;
            }
            Near(best, viterbi.LogLikelihood, 1e-12);
            IEnumerable<double> left = Enumerable
                .Range(0, states)
                .Select(j => Enumerable.Range(0, length - 1).Sum(t => posterior[t * states + j]));
            Near(left, Count(model, data, lanes).Transitions.Select(row => row.Sum()), 1e-7);
        }
    }

    [Theory]
    [InlineData(100)]
    [InlineData(5000)]
    public void A_state_that_underflows_is_still_there_when_later_data_needs_it(int stretch)
    {
        // The chain can only move from 1 to 2. The middle stretch favours 2 by far, and the last favours 1 by more.
        var model = new HmmModel(
            new HmmParameters(
                [1, 0],
                [
                    [0.99, 0.01],
                    [0, 1],
                ],
                new NormalEmission([0, 6], [1, 1])
            )
        );
        Observations data = Observations.Single([0, .. Enumerable.Repeat(6.0, stretch), .. new double[2 * stretch]], 1);
        var table = new StateTable(model, data, DecodingMethod.Smoothed, new Work());
        Assert.All(table.States, state => Assert.Equal(1, state));
        Near(new PathOracle(model, data).Recurse().LogLikelihood, table.LogLikelihood, 1e-12);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(4)]
    public void Results_are_identical_on_any_number_of_threads(int maxDuration)
    {
        HmmModel model = Random(new Rng(5), 3, EmissionFamily.Normal, maxDuration);
        foreach (int[] lengths in new int[][] { [20_000], [3, 0, 9000, 1, 12_000, 70] })
        {
            Observations data = Data(model, lengths, 2);
            foreach (DecodingMethod method in Enum.GetValues<DecodingMethod>())
            {
                StateTable one = new(model, data, method, new Work(1));
                StateTable many = new(model, data, method, new Work(8));
                Assert.Equal(one.LogLikelihood, many.LogLikelihood);
                Assert.Equal(one.States, many.States);
            }
            double[] History(int threads) =>
                HmmFitter
                    .Fit(data.ToSequences(), new HmmFitOptions { Start = model, MaxIterations = 2 }, new Work(threads))
                    .History;
            Assert.Equal(History(1), History(8));
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(5)]
    public void Predictors_multiply_to_the_likelihood(int maxDuration)
    {
        foreach (EmissionFamily family in Emissions)
        {
            HmmModel model = Random(new Rng(8), 3, family, maxDuration);
            Observations data = Data(model, [60], 3, missing: 0.1);
            Predictor predictor = ((ISequenceModel)model).CreatePredictor(null, new Work());
            var probabilities = new double[3];
            double total = 0;
            for (int t = 0; t < data.Length; t++)
            {
                if (data.IsMissing(t))
                {
                    predictor.ObserveGap();
                }
                else if (predictor is NumberPredictor numbers)
                {
                    total += numbers.Observe(data.VectorAt(t));
                }
                else
                {
                    SymbolPredictor symbols = ((SymbolPredictor)predictor).Clone();
                    symbols.Predict(probabilities);
                    total += Math.Log(probabilities[data.Codes[t]]);
                    symbols.Observe(data.Codes[t]);
                    predictor = symbols;
                }
            }
            Near(new PathOracle(model, data).Recurse().LogLikelihood, total);
        }
    }

    [Fact]
    public void A_forecast_has_the_moments_of_the_mixture()
    {
        var predictor = (NumberPredictor)
            ((ISequenceModel)Separated(EmissionFamily.Normal, null)).CreatePredictor(null, new Work());
        double[] mean = [0];
        double[] variance = [0];
        predictor.ObserveGap();
        predictor.Predict(mean, variance);
        Near([0.55 * -1 + 0.45 * 2.5, 0.55 * 1 + 0.45 * 0.5 + 0.55 * 0.45 * 3.5 * 3.5], [mean[0], variance[0]]);
    }

    [Fact]
    public void The_exponential_has_all_its_digits_at_every_width()
    {
        var random = new Rng(1);
        double[] logs =
        [
            0,
            -1e-300,
            double.NegativeInfinity,
            -700,
            .. Enumerable.Range(0, 3996).Select(_ => -640 * Math.Pow(random.NextDouble(), 3)),
        ];
        double[] values = new double[4000];
        foreach (int lanes in Widths)
        {
            RunKernels.For(lanes).Exp(logs, values);
            Assert.Equal([1, 1, 0, 0], values[..4]);
            Near(logs[4..].Select(_ => 1.0), logs.Zip(values, (log, value) => value / Math.Exp(log)).Skip(4), 1e-15);
        }
    }

    private static Expectations Count(HmmModel model, Observations data, int lanes)
    {
        var pass = new Pass(new KernelParameters(model.Parameters, lanes), data, new Work());
        return Expectations.Gather(pass).Counts;
    }
}
