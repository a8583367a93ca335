using CsCheck;
using SequenceModels.Evaluation;
using SequenceModels.Models;
using SequenceModels.Numerics;
using SequenceModels.Tests.ContextTrees;
using SequenceModels.Vlmc;

namespace SequenceModels.Tests.Vlmc;

public class VlmcTests
{
    private static readonly Gen<(int Seed, int Size, int Length, int Sequences, double Gaps)> Data = Gen.Select(
        Gen.Int,
        Property.OneOf(1, 2, 3, 5, 20),
        Gen.Int[1, 400],
        Gen.Int[1, 3],
        Property.OneOf(0, 0.02)
    );

    [Fact]
    public void Fitting_equals_removing_leaves_one_by_one() =>
        Property.Holds(Gen.Select(Data, Property.OneOf(0.3, 1.1, 2.5, 6), Gen.Enum<VlmcConvention>()), 150, item =>
        {
            var (data, cutoff, convention) = item;
            Corpus corpus = Samples.Random(data.Seed, data.Size, data.Length, data.Sequences, data.Gaps);
            Dictionary<string, int[]> naive = NaiveTree.Count(corpus, 2, 12);
            var parents = new HashSet<string>();
            foreach (
                var (context, counts) in naive
                    .Where(node => node.Key != "")
                    .OrderByDescending(node => node.Key.Length)
                    .ToArray()
            )
            {
                int[] parent = naive[context[1..]];
                double gain = counts
                    .Select(
                        (count, s) =>
                            count == 0
                                ? 0
                                : count * Math.Log((double)count / counts.Sum() / ((double)parent[s] / parent.Sum()))
                    )
                    .Sum();
                if (gain < cutoff && !parents.Contains(context))
                {
                    naive.Remove(context);
                }
                else
                {
                    parents.Add(context[1..]);
                }
            }
            NaiveTree.AssertSame(
                naive,
                VlmcFitter
                    .Fit(corpus, new VlmcOptions(Cutoff: cutoff, MaxDepth: 12, Convention: convention), new Work())
                    .NodesAsPruned
            );
        });

    [Fact]
    public void Every_candidate_scores_as_a_model_fitted_at_its_cutoff() =>
        Property.Holds(Gen.Select(Data, Gen.Enum<InitialHandling>(), Property.OneOf(0, 0.5)), 60, item =>
        {
            var (data, initial, smoothing) = item;
            Corpus corpus = Samples.Random(data.Seed, data.Size, data.Length, data.Sequences, data.Gaps);
            VlmcModel best = VlmcTuner.Tune(
                corpus,
                new VlmcOptions(Smoothing: smoothing),
                Criterion.AIC,
                initial,
                new Work()
            );
            foreach (VlmcCandidate candidate in best.Candidates)
            {
                VlmcModel model = VlmcFitter.Fit(
                    corpus,
                    new VlmcOptions(Cutoff: candidate.Cutoff, Smoothing: smoothing),
                    new Work()
                );
                ModelMeasure measure = ModelMeasure.Of(model, new ScoreRequest(Initial: initial), false, new Work())[0];
                Assert.Equal(
                    (model.Depth, model.ContextCount, measure.ParameterCount),
                    (candidate.Depth, candidate.ContextCount, candidate.ParameterCount)
                );
                int skip = initial switch
                {
                    InitialHandling.Truncated => best.Candidates[0].Depth,
                    InitialHandling.Specific => model.Depth,
                    _ => 0,
                };
                Assert.Equal(LogLikelihood(model, corpus, skip), candidate.LogLikelihood, 1e-7);
                if (skip == model.Depth)
                {
                    Assert.Equal(measure.Bic, candidate.Bic, 1e-7);
                }
            }
            Assert.Equal(1, best.Candidates[^1].ContextCount);
            Assert.Equal(
                best.Candidates.Min(candidate => candidate.Aic),
                best.Candidates.Single(candidate => candidate.IsBest).Aic,
                1e-8
            );
            Assert.Equal(best.ContextCount, best.Candidates.Single(candidate => candidate.IsBest).ContextCount);
        });

    [Fact]
    public void Predictions_made_in_blocks_equal_a_walk_down_the_tree()
    {
        Corpus corpus = Samples.Random(9, 3, 150_000, sequences: 3, gaps: 0.001);
        VlmcModel model = VlmcFitter.Fit(corpus, new VlmcOptions(Smoothing: 0.5), new Work());
        VlmcPredictions predictions = VlmcPredictions.Predict(model, corpus, includeNext: true, new Work());
        int[] expected =
        [
            .. Enumerable.Range(0, corpus.Codes.Length + 1).Select(i => model.Nodes.Match(corpus.Codes.AsSpan(0, i))),
        ];
        Assert.True(expected.AsSpan().SequenceEqual(predictions.Nodes));
        double[,] matrix = predictions.ToMatrix(new Work());
        Assert.DoesNotContain(Enumerable.Range(0, expected.Length), i =>
            matrix[i, 1] != (model.Nodes.CountOf(expected[i], 1) + 0.5) / (model.Nodes.TotalOf(expected[i]) + 1.5)
        );
    }

    [Theory]
    [InlineData(3, 0)]
    [InlineData(3, 20)]
    [InlineData(18, 0.5)]
    public void Simulated_frequencies_match_the_model(int size, double smoothing)
    {
        VlmcModel model = VlmcFitter.Fit(
            Samples.Random(1, size, 3000),
            new VlmcOptions(Alpha: 0.001, MaxDepth: 2, Smoothing: smoothing),
            new Work()
        );
        ushort[] codes = VlmcSimulator.Simulate(model, new SimulationPlan(300_000, Seed: 7), new Work()).Coded.Codes;
        var visits = Enumerable
            .Range(0, codes.Length)
            .GroupBy(i => model.Nodes.Match(codes.AsSpan(0, i)), i => codes[i])
            .Where(group => group.Count() > 1000)
            .ToArray();
        Assert.True(visits.Length >= size);
        foreach (var group in visits)
        {
            for (int symbol = 0; symbol < size; symbol++)
            {
                double p = model.Probability(group.Key, symbol);
                double n = group.Count();
                Assert.Equal(p, group.Count(code => code == symbol) / n, 5 * Math.Sqrt(p * (1 - p) / n) + 1e-12);
            }
        }
    }

    [Fact]
    public void A_longer_simulation_starts_with_the_shorter_one()
    {
        VlmcModel model = VlmcFitter.Fit(Samples.Random(1, 4, 5000), new VlmcOptions(), new Work());
        ushort[] Draw(int length) =>
            VlmcSimulator.Simulate(model, new SimulationPlan(length, Seed: 3), new Work()).Coded.Codes;
        // The short one searches the counts, and the long one scans a table.
        Assert.InRange(model.Automaton.Table!.Length, 201, 100_000);
        Assert.Equal(Draw(200), Draw(200_000)[..200]);
    }

    // The shorter simulation is drawn a block at a time, and the longer one with its blocks interleaved.
    [Theory]
    [InlineData(2, 0.999, 0)]
    [InlineData(4, 0.6, 0)]
    [InlineData(5, 0.6, 0.5)]
    [InlineData(16, 0.6, 0)]
    public void Interleaved_blocks_equal_blocks_drawn_singly(int size, double repeat, double smoothing)
    {
        VlmcModel model = VlmcFitter.Fit(
            Samples.Random(1, size, 5000, repeat: repeat),
            new VlmcOptions(MaxDepth: 3, Smoothing: smoothing),
            new Work()
        );
        ushort[] Draw(int length) =>
            VlmcSimulator
                .Simulate(model, new SimulationPlan(length, Seed: 3, Samples.Text("10")), new Work(3))
                .Coded.Codes;
        Assert.True(Draw(1_100_000).AsSpan().StartsWith(Draw(1_000_000)));
    }

    [Theory]
    [InlineData(0.6, 2)]
    [InlineData(0.999, 2)]
    [InlineData(0.6, 0)]
    public void Blocks_drawn_in_parallel_equal_one_symbol_after_another(double repeat, int depth)
    {
        VlmcModel model = VlmcFitter.Fit(
            Samples.Random(1, 3, 5000, repeat: repeat),
            new VlmcOptions(MaxDepth: depth),
            new Work()
        );
        ushort[] codes = VlmcSimulator
            .Simulate(model, new SimulationPlan(200_000, Seed: 3, Samples.Text("210")), new Work(3))
            .Coded.Codes;
        var random = new Rng(0);
        for (int i = 3; i < codes.Length; i++)
        {
            if ((i - 3) % 65_536 == 0)
            {
                random = new Rng(3, (i - 3) / 65_536);
            }
            int node = model.Nodes.Match(codes.AsSpan(0, i));
            Assert.Equal(
                random.NextIndex([model.Probability(node, 0), model.Probability(node, 1), model.Probability(node, 2)]),
                codes[i]
            );
        }
    }

    private static double LogLikelihood(VlmcModel model, Corpus corpus, int skip) =>
        corpus
            .Runs()
            .Sum(run =>
                Enumerable
                    .Range(0, run.Length)
                    .Skip(skip)
                    .Sum(i =>
                        Math.Log(
                            model.Probability(
                                model.Nodes.Match(corpus.Codes.AsSpan(run.Start, i)),
                                corpus.Codes[run.Start + i]
                            )
                        )
                    )
            );
}
