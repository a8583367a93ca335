using SequenceModels.Bpho;
using SequenceModels.Numerics;

namespace SequenceModels.Tests.Bpho;

/// <summary>
/// The moves that change many parameters at once: they keep the posterior, and they speed the chain up.
/// </summary>
public class BphoMixingTests
{
    [Theory, MemberData(nameof(BphoPosteriorTests.Models), MemberType = typeof(BphoPosteriorTests))]
    public void Sigmas_and_coefficients_have_the_moments_that_importance_sampling_gives(
        bool classification,
        BphoPrior prior,
        int classes
    )
    {
        // X1=1 has a single value of X2, so its group mixes two orders. X1=0 is large enough to be shifted.
        Cases cases = LagData.Assemble(
            Samples.Integers(3),
            [
                [1, 1, 1, 0, 0, 0, (ushort)(classes - 1), 1, (ushort)(classes - 1), 0],
                [0, 0, 0, 0, 0, 0, 0, 0, 1, 1],
                [0, 0, 0, 0, 1, 1, 1, 1, 0, 0],
            ]
        );
        cases = cases with { Response = cases.Response! with { Alphabet = Samples.Integers(classes) } };
        BphoOptions options = BphoSamples.Quick(20_000) with
        {
            Classification = classification,
            Prior = prior,
            Sigma = new(2, 1, 20),
            Modes = [-1, -1, -1],
            Widths = [0, 1, 1],
        };
        BphoModel model = BphoSamples.Fit(cases, options);
        double[][] draws =
        [
            .. model.Chain.Iterations.Select(states => Statistics(states[0].LogSigmas, states[0].Betas)),
        ];
        double[] expected = ImportanceSample(model, cases);
        for (int i = 0; i < expected.Length; i++)
        {
            Assert.Equal(expected[i], draws.Average(draw => draw[i]), 0.03);
        }
    }

    [Theory]
    [InlineData(BphoPrior.Cauchy)]
    [InlineData(BphoPrior.Gaussian)]
    public void A_sigma_of_hundreds_of_coefficients_gets_dozens_of_effective_samples_from_2000_sweeps(BphoPrior prior)
    {
        BphoModel model = BphoSamples.Fit(
            BphoSamples.Random(1, 500, 6, 3),
            BphoSamples.Quick(2000) with
            {
                Prior = prior,
            }
        );
        var summarizer = new DrawSummarizer(1, model.Iterations);
        for (int i = 0; i < model.Iterations; i++)
        {
            summarizer.Draws[i] = model.Chain.Iterations[i][0].LogSigmas[^1];
        }
        Assert.InRange(summarizer.Summarize().Ess!.Value, 30, double.MaxValue);
    }

    [Theory]
    [InlineData(false, true, 0)]
    [InlineData(false, false, 2)]
    [InlineData(true, true, 2)]
    [InlineData(true, false, 0)]
    public void The_parts_of_a_group_have_each_of_its_cases_once(bool classification, bool compress, int ignoreCount)
    {
        Cases cases = BphoSamples.Random(2, 150, 4, 2, gaps: 0.01);
        var source = PatternSource.Of(cases, new PatternSpec(3, classification, compress, ignoreCount));
        var (index, rows) = Compressor.Compress(cases, source, new Work());
        GroupPartition[] partitions = GroupPartitions.Find(index, rows, cases, new Work());
        Assert.NotEmpty(partitions);
        Assert.All(partitions, partition =>
            Assert.Equal(rows.CasesOf(partition.Whole), partition.Parts.SelectMany(rows.CasesOf).Order())
        );
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(40)]
    public void The_vector_normalizer_equals_the_plain_sum(int classes)
    {
        var random = new Rng(3);
        foreach (double scale in new[] { 0.01, 1, 5000 })
        {
            double[] Row() => [.. Enumerable.Range(0, 531).Select(_ => scale * random.NextNormal())];
            double[][] scores = [.. Enumerable.Range(0, classes).Select(_ => Row())];
            double[][] directions = [.. Enumerable.Range(0, classes).Select(_ => Row())];
            double[] sizes = [.. Enumerable.Range(0, 531).Select(_ => 1.0 + random.Next(5))];
            double expected = 0;
            for (int row = 0; row < sizes.Length; row++)
            {
                double[] moved = [.. scores.Select((ofClass, k) => ofClass[row] + 0.7 * directions[k][row])];
                expected += sizes[row] * LogSumExp(classes == 1 ? [0, moved[0]] : moved);
            }
            double[] byWidth =
            [
                ScoreNormalizer.Of<Lanes1>(scores, directions, 0.7, sizes),
                ScoreNormalizer.Of<Lanes2>(scores, directions, 0.7, sizes),
                ScoreNormalizer.Of<Lanes4>(scores, directions, 0.7, sizes),
                ScoreNormalizer.Of<Lanes8>(scores, directions, 0.7, sizes),
            ];
            Assert.All(byWidth, actual => Assert.Equal(expected, actual, 1e-12 * (1 + Math.Abs(expected))));
        }
    }

    private static double LogSumExp(double[] values)
    {
        double top = values.Max();
        double sum = 0;
        foreach (double value in values)
        {
            sum += Math.Exp(value - top);
        }
        return top + Math.Log(sum);
    }

    /// <summary>Bounded functions of the parameters, since a Cauchy coefficient need have no mean.</summary>
    private static double[] Statistics(double[] logSigmas, double[] betas) =>
        [.. logSigmas.Concat(betas).Select(Math.Tanh).SelectMany(value => new[] { value, value * value })];

    /// <summary>Draws from the prior, and weights each draw by its likelihood.</summary>
    private static double[] ImportanceSample(BphoModel model, Cases cases)
    {
        ChainHeader header = model.Header;
        var (prior, modes, widths, _, _, _, _) = header.Settings;
        List<int>[] groupsOf =
        [
            .. Enumerable.Range(0, cases.Count).Select(row => model.Index.Express(cases.Values(row)).Whole),
        ];
        var random = new Rng(99);
        var betas = new double[header.CoefficientCount];
        var scores = new double[header.Classes.Count];
        var sums = new double[2 * (modes.Length + betas.Length)];
        double totalWeight = 0;
        for (int draw = 0; draw < 100_000; draw++)
        {
            double[] logSigmas = [.. modes.Select((mode, order) => mode + widths[order] * random.NextNormal())];
            double[] perOrder = Array.ConvertAll(logSigmas, logSigma => prior.SpreadOf(logSigma));
            for (int i = 0; i < betas.Length; i++)
            {
                betas[i] = prior.ScaleOf(model.Index.Shapes[i / header.Width].Spread(perOrder)) * prior.Draw(random);
            }
            double logWeight = 0;
            // A draw that is already this unlikely adds nothing to the sums.
            for (int row = 0; row < cases.Count && logWeight > -18; row++)
            {
                for (int code = header.FirstClass; code < scores.Length; code++)
                {
                    scores[code] = 0;
                    foreach (int group in groupsOf[row])
                    {
                        scores[code] += betas[header.IndexOf(group, code)];
                    }
                }
                logWeight += scores[cases.Response!.Codes[row]] - LogSumExp(scores);
            }
            if (logWeight <= -18)
            {
                continue;
            }
            double weight = Math.Exp(logWeight);
            totalWeight += weight;
            foreach (var (i, value) in Statistics(logSigmas, betas).Index())
            {
                sums[i] += weight * value;
            }
        }
        return Array.ConvertAll(sums, sum => sum / totalWeight);
    }
}
