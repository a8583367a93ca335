using SequenceModels.Covlmc;
using SequenceModels.Evaluation;
using SequenceModels.Models;
using SequenceModels.Numerics;

namespace SequenceModels.Tests.Covlmc;

public class CovlmcTests
{
    // By context: for each symbol after the first, an intercept and a slope per lag.
    private static readonly Dictionary<string, double[][]> TwoSymbols = new()
    {
        ["0"] =
        [
            [0.4, 1.5],
        ],
        ["01"] =
        [
            [-1, 0.8, -1.2],
        ],
        ["11"] =
        [
            [1],
        ],
    };

    private static readonly Dictionary<string, double[][]> ThreeSymbols = new()
    {
        ["0"] =
        [
            [0.5, 1],
            [-0.3, -1],
        ],
        ["1"] =
        [
            [-0.5],
            [0.7],
        ],
        ["02"] =
        [
            [0.2, 0.5, 1.2],
            [0, -0.6, 0.8],
        ],
        ["12"] =
        [
            [1, -1],
            [-0.5, 0.9],
        ],
        ["22"] =
        [
            [1, -1],
            [-0.5, 0.9],
        ],
    };

    [Theory]
    [InlineData(2, 6)]
    [InlineData(3, 16)]
    public void A_known_model_is_recovered_from_its_simulation(int size, int parameters)
    {
        Dictionary<string, double[][]> truth = size == 2 ? TwoSymbols : ThreeSymbols;
        var (corpus, table) = Simulate(truth, size, 30_000, seed: 1);
        CovlmcModel model = CovlmcFitter.Fit(corpus, table, 1e-5, 20, 4, new Work());
        AssertIs(truth, model);
        Assert.Equal(parameters, Measure(model, InitialHandling.Truncated).ParameterCount);
        AssertIs(truth, CovlmcFitter.Tune(corpus, table, Criterion.BIC, InitialHandling.Truncated, 20, 4, new Work()));

        Sequence again = CovlmcSimulator.Simulate(
            model,
            table,
            new SimulationPlan(table.RowCount, Seed: 2),
            new Work()
        );
        AssertIs(
            truth,
            CovlmcFitter.Fit(Corpus.Encode([again], model.Symbols), table, 1e-5, 20, 4, new Work()),
            standardErrors: 6
        );
    }

    [Theory]
    [InlineData(InitialHandling.Truncated)]
    [InlineData(InitialHandling.Specific)]
    [InlineData(InitialHandling.Extended)]
    public void Every_candidate_scores_as_a_model_fitted_at_its_level(InitialHandling initial)
    {
        var (whole, table) = Simulate(ThreeSymbols, 3, 2000, seed: 4);
        Sequence all = whole.ToSequences()[0];
        Corpus corpus = Corpus.Encode([all.Slice(1, 700), all.Slice(701, 2), all.Slice(703, 1298)], whole.Alphabet);
        CovlmcCandidate[] candidates = CovlmcFitter
            .Tune(corpus, table, Criterion.AIC, initial, 3, 10, new Work())
            .Candidates;
        Assert.True(candidates.Length > 5);
        Assert.Equal(1, candidates[^1].ContextCount);
        foreach (CovlmcCandidate candidate in candidates)
        {
            CovlmcModel model = CovlmcFitter.Fit(corpus, table, candidate.Alpha, 3, 10, new Work(1));
            ModelMeasure measure = Measure(model, initial);
            Assert.Equal(
                (model.ContextCount, measure.ParameterCount),
                (candidate.ContextCount, candidate.ParameterCount)
            );
            if (initial != InitialHandling.Truncated || model.Depth == candidates[0].Depth)
            {
                Assert.Equal(measure.Bic, candidate.Bic, 1e-4);
            }
        }
    }

    [Fact]
    public void A_binary_covariate_gives_the_textbook_log_odds_ratio_and_its_error()
    {
        var random = new Rng(5);
        double[] z = [.. Enumerable.Range(0, 4000).Select(_ => (double)random.Next(2))];
        var codes = new ushort[z.Length];
        for (int i = 1; i < z.Length; i++)
        {
            codes[i] = (ushort)(random.NextDouble() < 0.2 + 0.3 * z[i - 1] + 0.3 * codes[i - 1] ? 1 : 0);
        }
        Corpus corpus = Corpus.Encode(
            [new Sequence(new CodedSymbols(Samples.Integers(2), codes))],
            Samples.Integers(2)
        );
        CovlmcModel model = CovlmcFitter.Fit(corpus, new Table(["z"], [new Sequence(z)]), 0.001, 5, 1, new Work());

        double Cell(int value, int symbol) =>
            Enumerable.Range(1, z.Length - 1).Count(i => codes[i - 1] == 0 && z[i - 1] == value && codes[i] == symbol);
        CovlmcCoefficient[] fitted = [.. CovlmcDescription.Coefficients(model, false).Where(row => row.Context == "0")];
        Assert.Equal(Math.Log(Cell(0, 1) / Cell(0, 0)), fitted[0].Estimate, 1e-6);
        Assert.Equal(Math.Sqrt(1 / Cell(0, 0) + 1 / Cell(0, 1)), fitted[0].StandardError!.Value, 1e-6);
        Assert.Equal(Math.Log(Cell(1, 1) * Cell(0, 0) / Cell(1, 0) / Cell(0, 1)), fitted[1].Estimate, 1e-6);
        Assert.Equal(
            Math.Sqrt(1 / Cell(0, 0) + 1 / Cell(0, 1) + 1 / Cell(1, 0) + 1 / Cell(1, 1)),
            fitted[1].StandardError!.Value,
            1e-6
        );
    }

    private static ModelMeasure Measure(CovlmcModel model, InitialHandling initial) =>
        ModelMeasure.Of(model, new ScoreRequest(Initial: initial), false, new Work())[0];

    private static void AssertIs(Dictionary<string, double[][]> truth, CovlmcModel model, double standardErrors = 4)
    {
        var fitted = CovlmcDescription.Coefficients(model, false).ToLookup(row => row.Context);
        Assert.Equal(truth.Keys.Order(), fitted.Select(context => context.Key).Order());
        foreach (var (context, equations) in truth)
        {
            double[] expected = [.. equations.SelectMany(equation => equation)];
            Assert.Equal(expected.Length, fitted[context].Count());
            Assert.All(fitted[context].Zip(expected), pair =>
                Assert.Equal(pair.Second, pair.First.Estimate, standardErrors * pair.First.StandardError!.Value)
            );
        }
    }

    private static (Corpus, Table) Simulate(Dictionary<string, double[][]> truth, int size, int length, int seed)
    {
        var random = new Rng(seed);
        double[] z = [.. Enumerable.Range(0, length).Select(_ => random.NextNormal())];
        var codes = new ushort[length];
        for (int t = 2; t < length; t++)
        {
            double[][] equations = truth.GetValueOrDefault($"{codes[t - 1]}") ?? truth[$"{codes[t - 2]}{codes[t - 1]}"];
            codes[t] = (ushort)
                random.NextIndex([
                    1,
                    .. equations.Select(terms =>
                        Math.Exp(terms.Select((value, lag) => lag == 0 ? value : value * z[t - lag]).Sum())
                    ),
                ]);
        }
        Alphabet alphabet = Samples.Integers(size);
        return (
            Corpus.Encode([new Sequence(new CodedSymbols(alphabet, codes))], alphabet),
            new Table(["z"], [new Sequence(z)])
        );
    }
}
