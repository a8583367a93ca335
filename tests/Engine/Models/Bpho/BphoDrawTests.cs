using SequenceModels.Bpho;
using SequenceModels.Numerics;

namespace SequenceModels.Tests.Bpho;

public class BphoDrawTests
{
    [Theory]
    [InlineData(0, 1, 1)]
    [InlineData(1e-9, 1, 1)]
    [InlineData(0, 1, 4)]
    [InlineData(10, 1, 4)]
    [InlineData(-3, 2, 2)]
    [InlineData(0.5, 1e-4, 30)]
    [InlineData(1e9, 1, 2)]
    public void A_split_Cauchy_has_its_exact_distribution(double sum, double a, double b)
    {
        const int Count = 40_000;
        const int Grid = 20_000;
        double[] draws = [.. CauchySplit.Draw(Count, sum, a, a + b, 1, new Work()).Order()];
        // The density is integrated on a grid that is fine around both of its peaks.
        double[] points =
        [
            .. Enumerable
                .Range(-Grid, 2 * Grid + 1)
                .Select(i => Math.Sinh(30.0 * i / Grid))
                .SelectMany(t => new[] { a * t, sum + b * t })
                .Order(),
        ];
        double Density(double x) =>
            a
            * b
            * ((a + b) * (a + b) + sum * sum)
            / (Math.PI * (a + b) * (a * a + x * x) * (b * b + (sum - x) * (sum - x)));
        double mass = 0;
        double distance = 0;
        for (int i = 1, below = 0; i < points.Length; i++)
        {
            mass += (points[i] - points[i - 1]) * Density((points[i] + points[i - 1]) / 2);
            while (below < Count && draws[below] <= points[i])
            {
                below++;
            }
            distance = Math.Max(distance, Math.Abs(mass - (double)below / Count));
        }
        Assert.Equal(1, mass, 1e-4);
        // Kolmogorov's limit at the 0.1% level.
        Assert.InRange(distance, 0, 1.95 / Math.Sqrt(Count));
    }

    [Theory]
    [InlineData(1e300, 1)]
    [InlineData(-1.7e308, 1)]
    [InlineData(1, 1e-300)]
    public void A_huge_sum_goes_to_one_term_in_proportion_to_the_scales(double sum, double scale)
    {
        double[] draws = CauchySplit.Draw(20_000, sum, scale, 4 * scale, 1, new Work());
        Assert.Equal(0.25, draws.Count(x => x == sum) / 20_000.0, 0.015);
        Assert.Equal(0.375, draws.Count(x => Math.Abs(x) < scale) / 20_000.0, 0.015);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.8)]
    public void The_effective_size_of_an_autoregression_is_known(double correlation)
    {
        DrawSummary summary = Summarize(4, 10_000, correlation, shift: 0);
        Assert.InRange(summary.Ess!.Value / (40_000 * (1 - correlation) / (1 + correlation)), 0.85, 1.15);
        Assert.Equal(1, summary.RHat!.Value, 0.005);
        Assert.Equal([0, -1.96, 1.96], [summary.Median, summary.Lower, summary.Upper], (a, b) =>
            Math.Abs(a - b) < 0.08
        );
    }

    [Fact]
    public void The_vector_exponential_and_logarithm_keep_their_digits()
    {
        double[] points = [.. Enumerable.Range(0, 7000).Select(i => -i * i / 70_000.0)];
        double[] exponentials = [.. points];
        double[] sums = new double[points.Length];
        LogisticKernels.Exp(exponentials);
        LogisticKernels.LogAdd(points, new double[points.Length], sums);
        Assert.All(Enumerable.Range(0, points.Length), i =>
        {
            Assert.Equal(1, exponentials[i] / Math.Exp(points[i]), 1e-15);
            Assert.Equal(Math.Log(1 + Math.Exp(points[i])), sums[i], 1e-15);
        });
    }

    [Fact]
    public void Chains_that_disagree_have_a_high_R_hat() =>
        Assert.InRange(Summarize(2, 1000, 0, shift: 2).RHat!.Value, 1.3, 1.7);

    [Fact]
    public void Too_few_draws_have_no_diagnostics() => Assert.Null(Summarize(2, 3, 0, 0).Ess);

    [Fact]
    public void The_hidden_state_stays_as_often_as_asked()
    {
        // With an output for each state and no noise, the outputs show the states.
        Cases cases = CaseGenerator.FromHmm(new HmmDataOptions(20_000, 2, 4, 4, 0.7, 1), 1, new Work());
        Assert.Equal(0.7, Share(cases, row => cases.Response!.Codes[row] == cases.Features[0].Codes[row]), 0.015);
        Assert.Equal(0.7, Share(cases, row => cases.Features[0].Codes[row] == cases.Features[1].Codes[row]), 0.015);
    }

    [Fact]
    public void State_one_emits_two_as_often_as_asked_and_the_others_equally()
    {
        Cases cases = CaseGenerator.FromHmm(new HmmDataOptions(20_000, 1, 1, 3, 0.5, 0.6), 1, new Work());
        Assert.Equal(
            [0.2, 0.6, 0.2],
            Enumerable.Range(0, 3).Select(code => Share(cases, row => cases.Response!.Codes[row] == code)),
            (a, b) => Math.Abs(a - b) < 0.015
        );
    }

    [Fact]
    public void Interaction_data_follows_the_coefficients_that_it_reports()
    {
        List<InteractionCoefficient> drawn = [];
        Cases cases = InteractionGenerator.Generate(
            new InteractionOptions(60_000, [2, 3], 2, [1, 0.5], BphoPrior.Gaussian, 0.3),
            1,
            drawn,
            new Work()
        );
        Dictionary<string, double> values = drawn.ToDictionary(row => row.Pattern, row => row.Value);
        Assert.Equal(1 + 5 + 6, values.Count);
        foreach (
            var cell in Enumerable
                .Range(0, cases.Count)
                .GroupBy(row => (A: cases.Features[0].Codes[row] + 1, B: cases.Features[1].Codes[row] + 1))
        )
        {
            double score =
                0.3
                + values[$"X1={cell.Key.A}"]
                + values[$"X2={cell.Key.B}"]
                + values[$"X1={cell.Key.A}, X2={cell.Key.B}"];
            Assert.Equal(1 / (1 + Math.Exp(-score)), cell.Average(row => (double)cases.Response!.Codes[row]), 0.02);
        }
    }

    private static double Share(Cases cases, Func<int, bool> holds) =>
        Enumerable.Range(0, cases.Count).Count(holds) / (double)cases.Count;

    private static DrawSummary Summarize(int chains, int length, double correlation, double shift)
    {
        var summarizer = new DrawSummarizer(chains, length);
        var random = new Rng(3);
        double x = 0;
        for (int i = 0; i < chains * length; i++)
        {
            summarizer.Draws[i] =
                (x = correlation * x + Math.Sqrt(1 - correlation * correlation) * random.NextNormal())
                + i / length * shift;
        }
        return summarizer.Summarize();
    }
}
