using SequenceModels.Numerics;
using SequenceModels.Panels;
using static SequenceModels.Tests.PanelSamples;

namespace SequenceModels.Tests;

public class GroupTests
{
    [Fact]
    public void AStatisticIsTheSumOfSquaresOfStandardizedValues()
    {
        var random = new Rng(1);
        ushort[][] all = Many(30, _ => Walk(random, 1, 24));
        int[] labels = Many(30, i => Math.Min(2, i / 7));
        double[] parts = [.. all.Select(codes => (double)codes.Zip(codes[1..]).Count(step => step == (2, 3)))];
        double[] wholes = [.. all.Select(codes => (double)codes[..^1].Count(code => code == 2))];
        double[] values = [.. parts.Zip(wholes, (part, whole) => part - whole * parts.Sum() / wholes.Sum())];
        double SumOf(double[] numbers, int group) => numbers.Where((_, i) => labels[i] == group).Sum();
        double between = labels
            .CountBy(label => label)
            .Sum(group => Math.Pow(SumOf(values, group.Key), 2) / group.Value);

        GroupDifference step = Compare(all, labels).Differences.Single(one => one.Pattern == "2 > 3");

        Assert.Equal(between / values.Average(value => value * value), step.Statistic, 9);
        Assert.Equal(SumOf(parts, 1) / SumOf(wholes, 1), step.Values[1], 12);
    }

    [Fact]
    public void ThePValueIsTheShareOfLabellingsThatAreAsExtreme()
    {
        // Of the 20 ways to choose three of six, two part the kinds wholly.
        ushort[][] all = Many(6, i => Many(8, _ => (ushort)(i / 3)));

        Assert.Equal(0.1, Compare(all, [0, 0, 0, 1, 1, 1], shuffles: 9999).PValue, 0.01);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void GroupsFromOneSourceAreRejectedAtTheLevel(bool hasUnlikeWeights)
    {
        int[] labels = Many(60, i => i < 20 ? 0 : 1);
        int rejected = Enumerable
            .Range(0, 400)
            .Count(seed =>
            {
                var random = new Rng(seed);
                double[] weights = Many(60, i => hasUnlikeWeights && i < 20 ? 10 * random.NextExponential() : 1);
                return Compare(Many(60, _ => Walk(random, 1, 8 + random.Next(12))), labels, weights, 199, seed).PValue
                    <= 0.05;
            });

        Assert.InRange(rejected, 6, 32);
    }

    [Theory]
    [InlineData(GroupAspect.Share)]
    [InlineData(GroupAspect.Timing)]
    [InlineData(GroupAspect.Transition)]
    [InlineData(GroupAspect.Length)]
    public void APlantedDifferenceIsNamedFirst(GroupAspect aspect)
    {
        var random = new Rng(3);
        ushort[] Draw(bool isSecond)
        {
            ushort[] codes = Walk(
                random,
                aspect == GroupAspect.Transition && isSecond ? 2 : 1,
                aspect == GroupAspect.Length && isSecond ? 48 : 40,
                0.3
            );
            for (int i = 0; i < codes.Length; i++)
            {
                bool isPlanted =
                    aspect == GroupAspect.Share ? isSecond : aspect == GroupAspect.Timing && i < 20 == isSecond;
                codes[i] = isPlanted && random.Next(6) == 0 ? (ushort)0 : codes[i];
            }

            return codes;
        }

        GroupTest test = Compare(Many(120, i => Draw(i % 2 == 1)), Many(120, i => i % 2));

        Assert.True(test.PValue < 0.01);
        Assert.Equal(aspect, test.Differences[0].Aspect);
        Assert.True(test.Differences[0].PValue < 0.01);
    }

    [Fact]
    public void WeightsDecideWhatTheGroupsAre()
    {
        // Both groups are half of each kind, but each counts only one kind.
        var random = new Rng(4);
        ushort[][] all = Many(80, i => Walk(random, 1 + i % 2, 20));
        int[] labels = Many(80, i => i / 40);

        Assert.True(Compare(all, labels).PValue > 0.05);
        Assert.True(Compare(all, labels, Many(80, i => i % 2 == labels[i] ? 1 : 0.01)).PValue < 0.01);
    }

    [Fact]
    public void NeitherOrderNorThreadsChangeTheAnswer()
    {
        var random = new Rng(5);
        ushort[][] all = Many(90, _ => Walk(random, 1, 3));
        int[] labels = Many(90, i => i % 3);
        double[] weights = Many(90, _ => random.NextOpen());

        GroupTest forward = Compare(all, labels, weights, threads: 1);
        Array.Reverse(all);
        Array.Reverse(labels);
        Array.Reverse(weights);
        GroupTest backward = Compare(all, labels, weights, threads: 3);

        Assert.Equal(forward.AspectPValues, backward.AspectPValues);
        Assert.Equal(
            forward.Differences.Select(one => (one.Pattern, one.PValue)),
            backward.Differences.Select(one => (one.Pattern, one.PValue))
        );
    }

    private static GroupTest Compare(
        ushort[][] all,
        int[] labels,
        double[]? weights = null,
        int shuffles = 999,
        int seed = 1,
        int threads = 1
    ) =>
        GroupComparer.Compare(
            Of(5, all),
            [.. labels.Cast<object?>()],
            weights ?? Many(all.Length, _ => 1.0),
            shuffles,
            seed,
            new Work(threads)
        );
}
