using SequenceModels.Numerics;
using SequenceModels.Panels;
using static SequenceModels.Tests.PanelSamples;

namespace SequenceModels.Tests;

public class ClusterTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    public void FindsKindsThatDifferOnlyInOrder(int kinds)
    {
        var random = new Rng(kinds);
        Corpus corpus = Of(5, Many(200, i => Walk(random, 1 + i % kinds, 30)));

        SequenceClusters found = SequenceClusterer.Cluster(corpus, null, 1, new Work());

        Assert.Equal(kinds, found.Typical.Length);
        Assert.True(kinds == 1 || Agreement(found, i => i % kinds) > 0.97);
    }

    [Fact]
    public void FindsKindsThatDifferOnlyInVocabulary()
    {
        var random = new Rng(2);
        ushort Word(int kind) =>
            (ushort)(random.NextDouble() < 0.25 ? 100 * kind + random.Next(100) : random.Next(300));
        Corpus corpus = Of(300, Many(240, i => Many(80, _ => Word(i % 3))));

        Assert.True(Agreement(SequenceClusterer.Cluster(corpus, 3, 1, new Work()), i => i % 3) > 0.85);
    }

    [Fact]
    public void TellsLifeCoursesApartByWhenTheyChange()
    {
        var random = new Rng(3);
        ushort[] Career(int leaves) => Many(40, month => (ushort)(month < leaves ? 0 : 1));
        Corpus corpus = Of(2, Many(200, i => Career((i % 2 == 0 ? 6 : 26) + random.Next(8))));

        Assert.Equal(1, Agreement(SequenceClusterer.Cluster(corpus, 2, 1, new Work()), i => i % 2), 9);
    }

    [Fact]
    public void SequencesOutsideTheSamplesAreAssignedToo()
    {
        var random = new Rng(4);
        Corpus corpus = Of(5, Many(1500, i => Walk(random, 1 + i % 3, 1000)));

        Assert.Equal(1, Agreement(SequenceClusterer.Cluster(corpus, 3, 1, new Work()), i => i % 3), 9);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(6)]
    public void NeitherOrderNorThreadsChangeTheAnswer(int? count)
    {
        var random = new Rng(5);
        ushort[][] all = Many(700, i => Walk(random, 1 + i % 3, 3 + i % 9, chance: 0.6));

        SequenceClusters forward = SequenceClusterer.Cluster(Of(5, all), count, 7, new Work(1));
        SequenceClusters backward = SequenceClusterer.Cluster(Of(5, Enumerable.Reverse(all)), count, 7, new Work(3));

        Assert.Equal(forward.Labels, Enumerable.Reverse(backward.Labels));
        Assert.Equal(forward.Probabilities, Enumerable.Reverse(backward.Probabilities));
    }

    [Fact]
    public void ASequenceIsScoredAsIfItWereNotInTheData()
    {
        var random = new Rng(6);
        Corpus corpus = Of(5, Many(30, i => Walk(random, 1 + i % 2, 6, chance: 0.95)));
        var coding = new StepCoding(corpus);
        Member[] members = Many(30, i => new Member(i, 1));
        int[] labels = Many(30, i => i % 2);
        var whole = new StepBags(coding, members, new Work());
        var others = new StepBags(coding, members[..^1], new Work());
        Assert.Equal(whole.Strengths, others.Strengths);

        double[,] leftOut = new Mixture(whole, new Work())
            .Refine(Many(30, i => i), Memberships.Of(labels, 2), 1)
            .Weights;
        var mixture = new Mixture(others, new Work());
        mixture.Count(Many(29, i => i), Memberships.Of(labels[..^1], 2).Weights);
        double[,] heldOut = mixture.Assign(others.ForOthers(members[^1..], new Work())).Weights;

        // Only the sizes of the clusters count the sequence itself: 16 to 16, and without it 15 to 16.
        Assert.Equal(
            Math.Log(leftOut[29, 1] / leftOut[29, 0] * 15 / 16),
            Math.Log(heldOut[0, 1] / heldOut[0, 0]),
            1e-4
        );
    }

    [Fact]
    public void AgreementIsTheAdjustedRandIndex()
    {
        // Of 15 pairs, 6 are together on the left, 3 on the right and 2 in both: (2 - 1.2) / (4.5 - 1.2).
        Assert.Equal(0.8 / 3.3, CountChoice.Agreement([0, 0, 1, 1], [0, 1, 1, 2], [2, 1, 1, 2]), 12);
    }

    private static double Agreement(SequenceClusters found, Func<int, int> truth) =>
        CountChoice.Agreement(found.Labels, Many(found.Labels.Length, truth), Many(found.Labels.Length, _ => 1));
}
