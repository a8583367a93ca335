using SequenceModels.Bct;
using SequenceModels.Evaluation;
using SequenceModels.Models;
using SequenceModels.Ngram;
using SequenceModels.Numerics;
using SequenceModels.Vlmc;

namespace SequenceModels.Tests;

/// <summary>Sums over gaps, held to the list of all the ways to fill them.</summary>
public class GapSumTests
{
    private const ushort Gap = Symbol.Gap;
    private const int Size = 3;
    private static readonly Corpus Data = Samples.Random(seed: 8, Size, length: 12, sequences: 300, gaps: 0.03);
    private static readonly ushort[] Past = [0, Gap, 0, 0, 0, 0, 0, Gap, Gap, 0, Gap];

    public static TheoryData<string> Families => ["Vlmc", "Bct", "Ngram"];

    [Theory]
    [MemberData(nameof(Families))]
    public void A_forecast_is_the_mean_of_those_of_all_fillings(string family)
    {
        ISequenceModel model = Fit(family);
        ForecastStep SecondStep(ushort[] codes) =>
            Forecaster.Forecast(model, new ForecastRequest([ToSequence(codes)], Steps: 2, Seed: 1), new Work())[1];
        var fillings = Fillings(model);

        ForecastStep summed = SecondStep(Past);

        Assert.Null(summed.Seed);
        Assert.All(summed.Values, (value, code) =>
            Assert.Equal(fillings.Sum(one => one.Weight * SecondStep(one.Codes).Values[code]), value, 1e-12)
        );
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void An_outcome_allows_for_a_goal_or_a_loss_within_a_gap(string family)
    {
        ISequenceModel model = Fit(family);
        var fillings = Fillings(model);
        Sequence[] pasts = [.. fillings.Select(one => ToSequence(one.Codes)), ToSequence(Past)];

        var request = new OutcomeRequest(pasts, Samples.Text("2"), Samples.Text("1"), 1, 1);
        SessionOutcome[] rows = OutcomeSolver.Solve(model, request, new Work());

        Assert.True(rows[^1].IsExact);
        Assert.Equal(fillings.Zip(rows, (one, row) => one.Weight * row.Probability).Sum(), rows[^1].Probability, 1e-12);
        Assert.Equal(
            fillings.Zip(rows, (one, row) => one.Weight * row.RemainingSteps).Sum(),
            rows[^1].RemainingSteps,
            1e-9
        );
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void The_history_tells_what_each_gap_held(string family)
    {
        const int DrawCount = 4000;
        ISequenceModel model = Fit(family);
        var history = new GapHistory();
        var random = new Rng(1);
        var sum = new GapSum(Start(model), Size + 1, 1000, random, new Work()) { End = Size, History = history };
        Array.ForEach(Past, code => sum.Step(code));

        double[][] distributions = history.Distributions(sum.Paths, Size + 1);
        ushort[][] draws = [.. Enumerable.Range(0, DrawCount).Select(_ => history.Draw(sum.Paths, random))];

        var fillings = Fillings(model);
        foreach (var (gap, position) in Enumerable.Range(0, Past.Length).Where(at => Past[at] == Gap).Index())
        {
            for (int code = 0; code <= Size; code++)
            {
                double expected = fillings.Where(one => one.Codes[position] == code).Sum(one => one.Weight);
                Assert.Equal(expected, distributions[gap][code], 1e-12);
                Assert.Equal(expected, draws.Count(draw => draw[gap] == code) / (double)DrawCount, 0.035);
            }
        }
    }

    [Fact]
    public void Thinning_keeps_the_heavy_branches_and_the_expected_weight_of_every_other()
    {
        const int RunCount = 20_000;
        double[] weights = [0.02, 0.5, 0.1, 0.05, 0.25, 0.03, 0.05];
        List<GapBranch> branches = [.. weights.Select((weight, code) => new GapBranch(0, code, weight))];
        var random = new Rng(1);
        var means = new double[weights.Length];

        for (int run = 0; run < RunCount; run++)
        {
            List<GapBranch> kept = BranchSampler.Thin(branches, 4, random);
            Assert.Equal(4, kept.Count);
            Assert.Contains(branches[1], kept);
            kept.ForEach(branch => means[branch.Code] += branch.Weight / RunCount);
        }

        Assert.All(means, (mean, code) => Assert.Equal(weights[code], mean, 0.002));
    }

    [Fact]
    public void A_forecast_after_more_gaps_than_it_sums_over_reports_its_seed()
    {
        ISequenceModel model = VlmcFitter.Fit(Data, new VlmcOptions(MaxDepth: 2), new Work());
        ushort[] gaps = [.. Enumerable.Repeat(Gap, 5000)];
        var request = new ForecastRequest([ToSequence(gaps), ToSequence([.. gaps, 1, 1])], Steps: 1, Seed: 7);

        List<ForecastStep> steps = Forecaster.Forecast(model, request, new Work());

        Assert.Equal([7, null], steps.Select(step => step.Seed));
    }

    private static ISequenceModel Fit(string family) =>
        family switch
        {
            "Vlmc" => VlmcFitter.Fit(Data, new VlmcOptions(MaxDepth: 4, Smoothing: 0.5, IsSession: true), new Work()),
            "Bct" => BctFitter.FitSessions(Data, 3, 0.5, new Work()),
            _ => NgramFitter.Fit(Data, 4, true, new Work()),
        };

    private static SymbolPredictor Start(ISequenceModel model) =>
        (SymbolPredictor)model.CreatePredictor(null, new Work());

    private static Sequence ToSequence(ushort[] codes) => new(new CodedSymbols(Data.Alphabet, codes));

    private static (ushort[] Codes, double Weight)[] Fillings(ISequenceModel model)
    {
        IEnumerable<ushort[]> all =
        [
            [],
        ];
        foreach (ushort known in Past)
        {
            ushort[] choices = known == Gap ? [0, 1, 2] : [known];
            all = all.SelectMany(_ => choices, (codes, code) => (ushort[])[.. codes, code]);
        }

        (ushort[] Codes, double Weight)[] fillings = [.. all.Select(codes => (codes, Likelihood(model, codes)))];
        double total = fillings.Sum(one => one.Weight);
        return Array.ConvertAll(fillings, one => (one.Codes, one.Weight / total));
    }

    private static double Likelihood(ISequenceModel model, ushort[] codes)
    {
        SymbolPredictor predictor = Start(model);
        var next = new double[Size + 1];
        double likelihood = 1;
        foreach (ushort code in codes)
        {
            predictor.Predict(next);
            likelihood *= next[code];
            predictor.Observe(code);
        }
        return likelihood;
    }
}
