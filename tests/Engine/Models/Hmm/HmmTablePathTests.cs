using MathNet.Numerics.Distributions;
using SequenceModels.Evaluation;
using SequenceModels.Hmm;
using SequenceModels.Models;

namespace SequenceModels.Tests.Hmm;

/// <summary>Holds the likelihoods of richer models to sums over all paths, written from their definitions.</summary>
public class HmmTablePathTests
{
    private const int Length = 9;

    [Theory]
    [InlineData("mixed")]
    [InlineData("diagonal")]
    [InlineData("tied")]
    [InlineData("lag")]
    [InlineData("covariate")]
    [InlineData("lag and covariate")]
    [InlineData("lag and sojourn")]
    [InlineData("last state")]
    [InlineData("some labels")]
    public void Decoding_agrees_with_all_paths(string kind)
    {
        HmmModel model = HmmTableSamples.Model(kind);
        var work = new Work();
        for (int seed = 0; seed < 6; seed++)
        {
            Table? table = HmmTableSamples.Covariates(model, Length, seed);
            Observations drawn = HmmSimulation.Run(model, [Length], seed, work, table).Data;
            drawn.Values[seed + 2] = double.NaN;
            Observations data = model.Read(drawn.ToSequences(), table, work);
            if (kind == "some labels")
            {
                data = data with
                {
                    KnownStates =
                    [
                        .. Enumerable
                            .Range(0, Length)
                            .Select(t => t % 4 == 1 ? (ushort)((t + seed) / 3 % 2) : Symbol.Gap),
                    ],
                };
            }
            var paths = AllPaths(model, data, Length);
            double total = PathOracle.LogSum(paths.Select(one => one.Log));
            var best = paths.MaxBy(one => one.Log);
            var viterbi = new StateTable(model, data, DecodingMethod.Viterbi, work);
            var smoothed = new StateTable(model, data, DecodingMethod.Smoothed, work);
            Assert.Equal(best.Log, viterbi.LogLikelihood, 1e-9);
            Assert.Equal(best.Path[data.Lag..], viterbi.States[data.Lag..].Select(state => state - 1));
            Assert.Equal(total, smoothed.LogLikelihood, 1e-9);
            Assert.Equal(total, new StateTable(model, data, DecodingMethod.Filtered, work).LogLikelihood, 1e-9);
            for (int t = data.Lag; t < Length; t++)
            {
                double expected = paths.Where(one => one.Path[t] == 1).Sum(one => Math.Exp(one.Log - total));
                Assert.Equal(expected, smoothed.Probabilities![t, 1], 1e-9);
            }
            if (data.KnownStates is null)
            {
                double[] surprises = ScoredSequence
                    .All(Scorer.For(model, table, work), data.ToSequences(), work)[0]
                    .Surprises;
                Assert.Equal(-total, surprises.Where(double.IsFinite).Sum(), 1e-9);
            }
        }
    }

    [Theory]
    [InlineData("lag")]
    [InlineData("lag and covariate")]
    [InlineData("lag and sojourn")]
    public void A_forecast_has_the_moments_of_all_paths(string kind)
    {
        const int Past = 6;
        HmmModel model = HmmTableSamples.Model(kind);
        var emission = (AutoregressiveEmission)model.Emission;
        var work = new Work();
        Table? table = HmmTableSamples.Covariates(model, Length, seed: 1);
        Sequence whole = HmmSimulation.Run(model, [Length], 1, work, table).Data.ToSequences()[0];
        Array.Fill(whole.Numbers, double.NaN, Past, Length - Past);
        var paths = AllPaths(model, model.Read([whole], table, work), Length);
        double total = PathOracle.LogSum(paths.Select(one => one.Log));
        var steps = Forecaster.Forecast(
            model,
            new ForecastRequest([whole.Slice(1, Past)], Length - Past, 1, Covariates: table),
            work
        );

        // Given a path, a value is a constant plus a weighted sum of the standard noises of the steps ahead.
        double[] Terms(int[] path, int t)
        {
            var terms = new double[1 + Length];
            terms[0] = t < Past ? whole.Numbers[t] : emission.Intercept[path[t]];
            for (int lag = 1; lag <= 2 && t >= Past; lag++)
            {
                terms =
                [
                    .. terms.Zip(Terms(path, t - lag), (own, earlier) =>
                        own + emission.Coefficient[path[t]][lag - 1] * earlier
                    ),
                ];
                terms[1 + t] = Math.Sqrt(emission.Variance[path[t]]);
            }
            return terms;
        }
        for (int t = Past; t < Length; t++)
        {
            double mean = paths.Sum(one => Math.Exp(one.Log - total) * Terms(one.Path, t)[0]);
            double square = paths.Sum(one => Math.Exp(one.Log - total) * Terms(one.Path, t).Sum(term => term * term));
            Assert.Equal(mean, steps[t - Past].Values[0], 1e-9);
            Assert.Equal(square - mean * mean, steps[t - Past].Values[1], 1e-9);
        }
    }

    /// <summary>The given positions of an autoregression have no state, and stay 0 in every path.</summary>
    private static (int[] Path, double Log)[] AllPaths(HmmModel model, Observations data, int length) =>
        [
            .. Enumerable
                .Range(0, 1 << (length - data.Lag))
                .Select(bits => Enumerable.Range(0, length).Select(t => (bits << data.Lag >> t) & 1).ToArray())
                .Select(path => (path, LogJoint(model, data, path))),
        ];

    private static double LogJoint(HmmModel model, Observations data, int[] path)
    {
        double total = Math.Log(model.Initial[path[data.Lag]]);
        int stay = 0;
        for (int t = data.Lag; t < path.Length; t++)
        {
            int state = path[t];
            bool isLast = t == path.Length - 1;
            int known = data.KnownStates?[t] ?? Symbol.Gap;
            total +=
                known == Symbol.Gap || known == state ? LogDensity(model, data, t, state) : double.NegativeInfinity;
            stay++;
            if (model.Sojourn is null || model.Transition[state][state] == 1)
            {
                total += isLast ? 0 : Math.Log(Move(model, data, t, state, path[t + 1]));
                stay = 0;
            }
            else if (isLast)
            {
                total += Math.Log(model.Sojourn.Probability[state].Skip(stay - 1).Sum());
            }
            else if (path[t + 1] != state)
            {
                total += Math.Log(model.Sojourn.Probability[state][stay - 1] * model.Transition[state][path[t + 1]]);
                stay = 0;
            }
        }
        return total;
    }

    private static double Move(HmmModel model, Observations data, int t, int from, int to)
    {
        if (model.Parameters.Slopes is not { } slopes)
        {
            return model.Transition[from][to];
        }
        double standard = (data.Covariates!.Table["x"].Numbers[t] - 2) / 3;
        double odds =
            model.Transition[from][1] / model.Transition[from][0] * Math.Exp(slopes.Slopes[from][1][0] * standard);
        return (to == 1 ? odds : 1) / (1 + odds);
    }

    private static double LogDensity(HmmModel model, Observations data, int t, int state)
    {
        double Cell(HmmEmission part, double value) =>
            part switch
            {
                _ when double.IsNaN(value) => 0,
                NormalEmission normal => Normal.PDFLn(normal.Mean[state], Math.Sqrt(normal.Variance[state]), value),
                PoissonEmission poisson => Poisson.PMFLn(poisson.Lambda[state], (int)value),
                _ => Math.Log(((CategoricalEmission)part).Probability[state][(int)value]),
            };
        switch (model.Emission)
        {
            case MixedEmission mixed:
                return mixed.Parts.Zip(data.VectorAt(t).ToArray(), Cell).Sum();
            case AutoregressiveEmission lagged:
                double mean =
                    lagged.Intercept[state]
                    + lagged.Coefficient[state].Select((c, k) => c * data.Values[t - 1 - k]).Sum();
                return double.IsNaN(mean + data.Values[t])
                    ? 0
                    : Normal.PDFLn(mean, Math.Sqrt(lagged.Variance[state]), data.Values[t]);
            default:
                return new PathOracle(model, data).LogDensity(t, state);
        }
    }
}
