using CsCheck;
using SequenceModels.ContextTrees;
using SequenceModels.Numerics;

namespace SequenceModels.Tests.ContextTrees;

public class ContextTreeTests
{
    private static readonly Gen<(
        int Seed,
        int Size,
        int Length,
        int Sequences,
        double Gaps,
        int MinSize,
        int MaxDepth
    )> Cases = Gen.Select(
        Gen.Int,
        Property.OneOf(1, 2, 3, 4, 7, 8, 40, 300),
        Gen.Int[1, 200],
        Gen.Int[1, 4],
        Property.OneOf(0, 0.05),
        Gen.Int[1, 4],
        Gen.Int[0, 70]
    );

    [Fact]
    public void The_fast_tree_equals_the_naive_one() => Property.Holds(Cases, 200, item =>
        {
            Corpus corpus = Samples.Random(item.Seed, item.Size, item.Length, item.Sequences, item.Gaps, repeat: 0.9);
            NaiveTree.AssertSame(
                NaiveTree.Count(corpus, item.MinSize, item.MaxDepth),
                TreeGrower.Grow(corpus, new GrowthRule(item.MinSize, item.MaxDepth), new Work())
            );
        });

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(5)]
    public void Subtrees_grown_in_parallel_join_up(int threads)
    {
        Corpus corpus = Samples.Random(3, 3, 70_000, sequences: 2, gaps: 0.001);
        NaiveTree.AssertSame(
            NaiveTree.Count(corpus, 3, 6),
            TreeGrower.Grow(corpus, new GrowthRule(3, 6), new Work(threads))
        );
    }

    [Fact]
    public void The_automaton_finds_the_deepest_match_in_any_pruned_tree() => Property.Holds(Cases, 200, item =>
        {
            Corpus corpus = Samples.Random(item.Seed, item.Size, item.Length, item.Sequences, item.Gaps, repeat: 0.8);
            var random = new Rng(item.Seed);
            AssertMatches(
                TreeGrower
                    .Grow(corpus, new GrowthRule(1, item.MaxDepth), new Work())
                    .Keep(_ => random.NextDouble() < 0.85),
                corpus
            );
        });

    [Fact]
    public void The_largest_alphabet_needs_no_table()
    {
        Corpus corpus = Samples.Random(5, Limits.Symbols, 3000, gaps: 0.01);
        var random = new Rng(1);
        TreeNodes nodes = TreeGrower
            .Grow(corpus, new GrowthRule(1, 5), new Work())
            .Keep(_ => random.NextDouble() < 0.8);
        Assert.Equal(5, nodes.Depth);
        Assert.Null(new ContextAutomaton(nodes, Limits.Symbols).Table);
        AssertMatches(nodes, corpus);
    }

    [Fact]
    public void A_long_run_needs_no_stack()
    {
        Corpus corpus = Samples.Corpus("ab" + new string('c', 5000) + "ab");
        TreeNodes nodes = TreeGrower.Grow(corpus, new GrowthRule(2, Limits.Depth), new Work());
        Assert.Equal(4999, nodes.Depth);
        Assert.Equal(
            nodes.Count,
            TreeDrawing.Lines(new ContextTree(corpus.Alphabet, nodes, corpus), Limits.Depth, ascii: true).Count()
        );
    }

    private static void AssertMatches(TreeNodes nodes, Corpus corpus)
    {
        var matched = new int[corpus.Codes.Length];
        new ContextAutomaton(nodes, corpus.Alphabet.Count).Match(TreeNodes.Root, corpus.Codes, matched);
        Assert.Equal(Enumerable.Range(0, matched.Length).Select(i => nodes.Match(corpus.Codes.AsSpan(0, i))), matched);
    }
}
