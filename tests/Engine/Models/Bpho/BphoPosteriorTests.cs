using MathNet.Numerics.Distributions;
using SequenceModels.Bpho;
using SequenceModels.Numerics;

namespace SequenceModels.Tests.Bpho;

public class BphoPosteriorTests
{
    public static TheoryData<bool, BphoPrior, int> Models =>
        new()
        {
            { false, BphoPrior.Cauchy, 2 },
            { false, BphoPrior.Cauchy, 3 },
            { false, BphoPrior.Gaussian, 2 },
            { false, BphoPrior.Gaussian, 3 },
            { true, BphoPrior.Cauchy, 2 },
            { true, BphoPrior.Cauchy, 3 },
            { true, BphoPrior.Gaussian, 2 },
            { true, BphoPrior.Gaussian, 3 },
        };

    [Theory, MemberData(nameof(Models))]
    public void Predictions_match_importance_sampling_of_the_model_with_a_coefficient_per_pattern(
        bool classification,
        BphoPrior prior,
        int classes
    )
    {
        // Four training cases, then cases that express whole groups, parts of groups and a level that is new.
        Cases all = LagData.Assemble(
            Samples.Integers(3),
            [
                [1, 1, 0, (ushort)(classes - 1), 0, 0, 0, 0],
                [0, 0, 1, 0, 0, 1, 1, 2],
                [0, 0, 1, 1, 0, 1, 0, 0],
                [0, 0, 1, 0, 0, 0, 0, 0],
            ]
        );
        all = all with { Response = all.Response! with { Alphabet = Samples.Integers(classes) } };
        BphoOptions options = BphoSamples.Quick(20_000) with
        {
            Beta = new(3, 20, 200),
            Order = classification ? 2 : 3,
            Classification = classification,
            Prior = prior,
        };
        options = options with
        {
            Modes = [.. new[] { 0, -0.3, 0.2, -0.5 }.Take(options.Order.Value + 1)],
            Widths = [.. new[] { 0, 0.7, 0.7, 0.7 }.Take(options.Order.Value + 1)],
        };
        double[] expected = ImportanceSample(all, 4, options);
        foreach (bool compress in new[] { true, false })
        {
            BphoModel model = BphoSamples.Fit(all.Take([0, 1, 2, 3]), options with { Compress = compress });
            Assert.Equal(compress, model.GroupCount < model.PatternCount);
            AssertNear(expected, Predict(model, all), 0.025);
        }
    }

    [Theory, MemberData(nameof(Models))]
    public void Compressed_and_uncompressed_runs_agree(bool classification, BphoPrior prior, int classes)
    {
        Cases train = BphoSamples.Random(3, 40, 4, 2, classes);
        Cases test = BphoSamples.Random(4, 10, 4, 3, classes);
        BphoOptions options = BphoSamples.Quick(2500) with
        {
            Classification = classification,
            Prior = prior,
            Beta = new(3, 5, 20),
            ChainCount = 2,
        };
        AssertNear(
            Predict(BphoSamples.Fit(train, options with { Compress = false }), test),
            Predict(BphoSamples.Fit(train, options), test),
            0.05
        );
    }

    [Theory, MemberData(nameof(Models))]
    public void The_recorded_densities_are_those_of_the_state(bool classification, BphoPrior prior, int classes)
    {
        Cases cases = BphoSamples.Random(5, 150, 4, 3, classes);
        BphoModel model = BphoSamples.Fit(
            cases,
            BphoSamples.Quick(5) with
            {
                Classification = classification,
                Prior = prior,
            }
        );
        var (betas, logSigmas, summary) = model.Chain.Iterations[^1][0];
        double likelihood = 0;
        double ofBetas = 0;
        for (int row = 0; row < cases.Count; row++)
        {
            List<int> groups = model.Index.Express(cases.Values(row)).Whole;
            double[] scores =
            [
                .. Enumerable
                    .Range(0, classes)
                    .Select(code =>
                        groups.Sum(group =>
                        {
                            int at = model.Header.IndexOf(group, code);
                            if (at >= 0)
                            {
                                return betas[at];
                            }
                            return 0;
                        })
                    ),
            ];
            likelihood += Math.Log(Softmax(scores)[cases.Response!.Codes[row]]);
        }
        for (int i = 0; i < betas.Length; i++)
        {
            double[] sigmas =
            [
                .. model
                    .Index.PatternsOf(i / model.Header.Width)
                    .Select(pattern => Math.Exp(logSigmas[pattern.Length])),
            ];
            ofBetas +=
                prior == BphoPrior.Cauchy
                    ? Cauchy.PDFLn(0, sigmas.Sum(), betas[i])
                    : Normal.PDFLn(0, Math.Sqrt(sigmas.Sum(sigma => sigma * sigma)), betas[i]);
        }
        Assert.Equal(likelihood, summary.LogLikelihood, 1e-7);
        Assert.Equal(ofBetas, summary.LogPriorBeta, 1e-7);
        Assert.Equal(5, logSigmas[0]);
        Assert.Equal(
            Enumerable.Range(1, 4).Sum(order => Normal.PDFLn(-5.0 * (order - 1) / 3, 2, logSigmas[order])),
            summary.LogPriorSigma,
            1e-9
        );
    }

    [Fact]
    public void The_bounds_decide_as_the_exact_density_does()
    {
        var random = new Rng(11);
        int inside = 0;
        for (int trial = 0; trial < 100_000; trial++)
        {
            double size = Math.Exp(9 * random.NextDouble() - 3);
            double current = random.NextCauchy();
            double reach = Math.Abs(current) + Math.Exp(3 * random.NextNormal());
            double drop = random.NextExponential();
            double[] logOdds = [.. Enumerable.Range(0, 1 + random.Next(12)).Select(_ => size * random.NextNormal())];
            double[] sizes = [.. logOdds.Select(_ => 1.0 + random.Next(4))];
            double hits = random.Next((int)sizes.Sum() + 1);
            double x = current + random.NextNormal() * Math.Exp(2 * random.NextNormal() - 1);
            double Density(double at) =>
                hits * at
                - logOdds
                    .Select(odds => odds + at - current)
                    .Select((odds, i) => sizes[i] * (Math.Max(odds, 0) + Math.Log(1 + Math.Exp(-Math.Abs(odds)))))
                    .Sum();
            bool expected = Math.Abs(x) <= reach && Density(x) > Density(current) - drop;
            Assert.Equal(
                expected,
                new CoefficientSlice(logOdds, sizes, sizes.Sum(), hits, current, reach, Math.Exp(-drop)).Contains(x)
            );
            inside += expected ? 1 : 0;
        }
        Assert.InRange(inside, 20_000, 80_000);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void Scores_far_beyond_what_exp_can_hold_stay_finite(int classes)
    {
        Cases cases = LagData.From(
            Samples.Corpus(string.Concat(Enumerable.Repeat("abc"[..classes], 30))),
            2,
            new Work()
        );
        BphoModel model = BphoSamples.Fit(
            cases,
            BphoSamples.Quick(200) with
            {
                Modes = [20, 20, 20],
                Beta = new(1, 1e5, 20),
            }
        );
        Assert.True(model.Chain.Iterations[^1][0].Betas.Max(Math.Abs) > 1e4);
        Assert.All(model.Chain.Numbers(), number => Assert.True(double.IsFinite(number)));
        double[] probabilities = Predict(model, cases);
        Assert.All(probabilities, p => Assert.InRange(p, double.Epsilon, 1));
        Assert.Equal(1, probabilities[cases.Response!.Codes[0]], 1e-3);
    }

    private static double[] Predict(BphoModel model, Cases cases) =>
        new PosteriorPredictor(model.Index, model.Chain, new SampleWindow(100, 1, int.MaxValue), 1)
            .Predict(cases, new Work())
            .Cells()
            .ToArray();

    private static void AssertNear(double[] expected, double[] actual, double tolerance) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) <= tolerance);

    private static double[] Softmax(double[] scores)
    {
        double highest = scores.Max();
        double[] weights = Array.ConvertAll(scores, score => Math.Exp(score - highest));
        double total = weights.Sum();
        return Array.ConvertAll(weights, weight => weight / total);
    }

    /// <summary>
    /// Draws every coefficient of every case from the prior, and weights the draw by the likelihood of the training
    /// cases.
    /// </summary>
    private static double[] ImportanceSample(Cases cases, int trainingCount, BphoOptions options)
    {
        var spec = new PatternSpec(options.Order!.Value, options.Classification);
        Condition[][] patterns =
        [
            .. Enumerable
                .Range(0, cases.Count)
                .SelectMany(row => BphoSamples.PatternsOf(cases.Values(row), spec))
                .DistinctBy(BphoSamples.Key),
        ];
        int[][] casesOf =
        [
            .. patterns.Select(pattern =>
                Enumerable.Range(0, cases.Count).Where(row => pattern.IsIn(cases.Values(row))).ToArray()
            ),
        ];
        int classes = cases.Response!.Alphabet.Count;
        var random = new Rng(99);
        var sums = new double[cases.Count * classes];
        for (int draw = 0; draw < 120_000; draw++)
        {
            double[] sigmas =
            [
                .. options.Modes!.Select(
                    (mode, order) => Math.Exp(mode + options.Widths![order] * random.NextNormal())
                ),
            ];
            double[][] scores = [.. Enumerable.Range(0, cases.Count).Select(_ => new double[classes])];
            for (int p = 0; p < patterns.Length; p++)
            {
                for (int code = classes == 2 ? 1 : 0; code < classes; code++)
                {
                    double beta =
                        sigmas[patterns[p].Length]
                        * (options.Prior == BphoPrior.Cauchy ? random.NextCauchy() : random.NextNormal());
                    foreach (int row in casesOf[p])
                    {
                        scores[row][code] += beta;
                    }
                }
            }
            double[][] probabilities = Array.ConvertAll(scores, Softmax);
            double weight = 1;
            for (int row = 0; row < trainingCount; row++)
            {
                weight *= probabilities[row][cases.Response.Codes[row]];
            }
            for (int i = 0; i < sums.Length; i++)
            {
                sums[i] += weight * probabilities[i / classes][i % classes];
            }
        }
        double total = sums.Take(classes).Sum();
        return Array.ConvertAll(sums, sum => sum / total);
    }
}
