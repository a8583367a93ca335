using SequenceModels.Bct;
using SequenceModels.Models;

namespace SequenceModels.Tests;

public class BctModelTests
{
    public static TheoryData<int, int, double?> SmallCases =>
        new()
        {
            { 2, 0, null },
            { 2, 3, null },
            { 2, 4, 0.8 },
            { 2, 4, 0.2 },
            { 2, 4, 0.02 },
            { 3, 2, null },
            { 3, 3, 0.3 },
            { 4, 2, 0.6 },
            { 9, 2, 0.4 },
        };

    [Theory]
    [MemberData(nameof(SmallCases))]
    public void Evidence_and_every_ranked_tree_equal_an_enumeration(int symbols, int depth, double? beta)
    {
        var oracle = new BctOracle(symbols, depth, beta);
        List<string[]> trees = oracle.Trees();
        foreach (int length in new[] { 6, 14, 50 })
        {
            Corpus corpus = Samples.Random(
                length + depth,
                symbols,
                length,
                sequences: 2,
                gaps: length > 20 ? 0.03 : 0,
                repeat: 0.8
            );
            string[] windows = oracle.WindowsOf(corpus.Codes);
            var joint = trees.ToDictionary(Key, leaves => oracle.LogJoint(leaves, windows));
            double evidence = BctOracle.LogSum(joint.Values);
            BctModel model = BctFitter.Fit(corpus, depth, beta, new Work());
            Assert.Equal(evidence, model.LogEvidence, 1e-9);
            Assert.Equal(windows.Length, model.Count);

            List<BctTree> ranked = BestTrees.Find(model, trees.Count + 5, new Work());
            Assert.Equal(
                joint.Keys.Order(StringComparer.Ordinal),
                ranked.Select(tree => Key(LeavesOf(tree))).Order(StringComparer.Ordinal)
            );
            foreach (var (tree, expected) in ranked.Zip(joint.Values.OrderDescending()))
            {
                Assert.Equal(expected - evidence, tree.LogPosterior, 1e-9);
                Assert.Equal(expected, joint[Key(LeavesOf(tree))], 1e-9);
                Assert.Equal(oracle.LogPrior(LeavesOf(tree)), tree.LogPrior, 1e-9);
                Assert.Equal(ranked[0].LogPosterior - tree.LogPosterior, Math.Log(tree.Odds), 1e-9);
            }
            Assert.Equal(ranked.Max(tree => tree.LogLikelihood), model.MaxLogLikelihood, 1e-9);
            Assert.Equal(ranked.Take(3).Select(LeavesOf), BestTrees.Find(model, 3, new Work()).Select(LeavesOf));
        }
    }

    [Theory]
    [InlineData(2, 100, 300, null)]
    [InlineData(4, 7, 9000, null)]
    [InlineData(2, 30, 9000, 0.7)]
    [InlineData(40, 4, 6000, 0.5)]
    [InlineData(3000, 3, 2000, null)]
    [InlineData(3000, 3, 2000, 0.5)]
    public void Evidence_equals_the_plain_recursion_on_any_number_of_threads(
        int symbols,
        int depth,
        int length,
        double? beta
    )
    {
        Corpus corpus = Samples.Random(1, symbols, length, sequences: 2, gaps: 0.001, repeat: 0.85);
        var oracle = new BctOracle(symbols, depth, beta);
        double evidence = BctFitter.Fit(corpus, depth, beta, new Work(1)).LogEvidence;
        Assert.Equal(oracle.LogEvidence(oracle.WindowsOf(corpus.Codes)), evidence, 1e-7);
        Assert.Equal(evidence, BctFitter.Fit(corpus, depth, beta, new Work(4)).LogEvidence);
    }

    [Theory]
    [InlineData(2, 0)]
    [InlineData(3, 4)]
    [InlineData(30, 12)]
    public void A_model_rebuilt_from_its_counts_updates_to_the_fit_of_all_the_data(int symbols, int depth)
    {
        var work = new Work();
        Corpus corpus = Samples.Random(2, symbols, 3000, gaps: 0.01);
        Sequence all = corpus.ToSequences()[0];
        BctModel first = BctFitter.Fit(Corpus.Encode([all.Slice(1, 1000)], corpus.Alphabet), depth, 0.6, work);
        var model = new BctModel(
            first.Symbols,
            depth,
            first.GivenBeta,
            first.CompactWindows(work),
            first.Tail,
            null,
            work
        );
        Assert.Equal(first.LogEvidence, model.LogEvidence, 1e-8);
        foreach (var (start, length) in new[] { (1001, 1), (1002, 998), (2000, 1001) })
        {
            model = BctFitter.Update(model, [all.Slice(start, length)], false, work);
        }

        BctModel whole = BctFitter.Fit(corpus, depth, 0.6, work);
        Assert.Equal(whole.Count, model.Count);
        Assert.Equal(whole.LogEvidence, model.LogEvidence, 1e-8);
        Assert.Equal(whole.MaxLogLikelihood, model.MaxLogLikelihood, 1e-8);
        Assert.Equal(
            BestTrees.Find(whole, 1, work)[0].LogPosterior,
            BestTrees.Find(model, 1, work)[0].LogPosterior,
            1e-8
        );
        Assert.Equal(
            "NoTrainingData",
            Assert.Throws<SequenceModelException>(() => ((ISequenceModel)model).Score(new ScoreRequest(), work)).Id
        );
    }

    [Fact]
    public void Stored_counts_follow_the_distinct_windows_not_the_length() =>
        Assert.InRange(
            BctFitter.Fit(Samples.Random(3, 2, 100_000), 3, null, new Work()).CompactWindows(new Work()).Text.Length,
            16,
            16 * 5
        );

    [Fact]
    public void A_long_run_at_the_greatest_depth_needs_no_stack()
    {
        string noise = string.Concat(Samples.Random(4, 2, 10_200).Codes.Select(code => "ab"[code]));
        BctModel model = BctFitter.Fit(
            Samples.Corpus(noise + new string('a', 5000) + noise[..50]),
            Limits.Depth,
            null,
            new Work()
        );
        Assert.Equal(5250, model.Count);
        Assert.InRange(model.LogEvidence, -400, -50);
        Assert.InRange(BestTrees.Find(model, 2, new Work())[1].LogPosterior, -50, 0);
    }

    private static string Key(string[] leaves) => string.Join('|', leaves.Order(StringComparer.Ordinal));

    private static string[] LeavesOf(BctTree tree) =>
        [.. tree.Nodes.DepthFirst().Where(tree.IsContext).Select(node => BctOracle.AsText(tree.Nodes.ContextOf(node)))];
}
