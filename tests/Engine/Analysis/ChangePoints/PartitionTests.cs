using SequenceModels.ChangePoints;
using SequenceModels.Numerics;

namespace SequenceModels.Tests;

public class PartitionTests
{
    [Theory]
    [InlineData(2, 0)]
    [InlineData(3, 0)]
    [InlineData(3, 0.3)]
    [InlineData(7, 0)]
    public void The_pruned_search_equals_the_exhaustive_one(int minLength, double gaps)
    {
        for (int seed = 0; seed < 150; seed++)
        {
            var random = new Rng(seed);
            double[] values = Segments(random, 2 * minLength + random.Next(60), meanLength: 12);
            int index = 0;
            int[] indices = Array.ConvertAll(values, _ => index += random.NextDouble() < gaps ? 5 : 1);
            double slopePenalty = 5 * random.NextDouble();
            double penalty = 10 * random.NextDouble();
            double Direct(int start, int end) => SumOfSquares(values[start..end], indices[start..end], slopePenalty);
            var cost = new LineCost(values, indices, slopePenalty);
            int[] edges = PartitionSearch.Run(cost, penalty, minLength, new Work());
            Assert.All(edges.Zip(edges.Skip(1)), pair => Assert.True(pair.Second - pair.First >= minLength));
            Assert.Equal(Exhaustive(Direct, values.Length, penalty, minLength), Total(Direct, edges, penalty), 1e-7);
        }
    }

    [Fact]
    public void The_pruned_search_of_spread_equals_the_exhaustive_one()
    {
        for (int seed = 0; seed < 150; seed++)
        {
            var random = new Rng(seed);
            double[] sizes = [.. Segments(random, 20 + random.Next(80), 15).Select(value => Math.Abs(value) + 0.01)];
            double Direct(int start, int end) => 2 * (end - start) * Math.Log(sizes[start..end].Average());
            int[] edges = PartitionSearch.Run(new SpreadCost(sizes), penalty: 2, minLength: 5, new Work());
            Assert.Equal(Exhaustive(Direct, sizes.Length, 2, 5), Total(Direct, edges, 2), 1e-7);
        }
    }

    [Theory]
    [InlineData(20)]
    [InlineData(200)]
    public void The_search_of_a_long_series_loses_little_beside_the_exhaustive_one(int meanLength)
    {
        const int Length = 1000;
        const int Runs = 10;
        double penalty = 3 * Math.Log(Length);
        double lost = 0;
        for (int seed = 0; seed < Runs; seed++)
        {
            double[] values = Segments(new Rng(seed), Length, meanLength);
            var cost = new LineCost(values, [.. Enumerable.Range(0, Length)], penalty / 3);
            int[] edges = PartitionSearch.Run(cost, penalty, minLength: 3, new Work());
            lost += Total(cost.Of, edges, penalty) - Exhaustive(cost.Of, Length, penalty, 3);
        }
        Assert.InRange(lost / Runs, -1e-6, penalty / 4);
    }

    [Fact]
    public void The_work_grows_linearly_when_nothing_changes()
    {
        static double CostsPerValue(int length)
        {
            var random = new Rng(1);
            int[] indices = [.. Enumerable.Range(0, length)];
            double[] noise = Array.ConvertAll(indices, _ => random.NextNormal());
            var cost = new CountingCost(new LineCost(noise, indices, Math.Log(length)));
            Assert.Equal([0, length], PartitionSearch.Run(cost, 3 * Math.Log(length), 3, new Work(threads: 1)));
            return (double)cost.Calls / length;
        }
        Assert.True(CostsPerValue(200_000) < 1.2 * CostsPerValue(5000));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(8)]
    public void A_running_median_equals_that_of_each_sorted_window(int reach)
    {
        var random = new Rng(reach);
        double[] values = [.. Enumerable.Range(0, 300).Select(_ => (double)random.Next(12))];
        int width = 2 * reach + 1;
        double Median(int i) =>
            values.Skip(Math.Clamp(i - reach, 0, values.Length - width)).Take(width).Order().ElementAt(reach);
        Assert.Equal(Enumerable.Range(0, values.Length).Select(Median), RunningMedian.Of(values, reach));
    }

    private static double[] Segments(Rng random, int length, int meanLength)
    {
        var values = new double[length];
        double level = 0;
        double slope = 0;
        for (int i = 0; i < length; i++)
        {
            if (random.Next(meanLength) == 0)
            {
                level = 3 * random.NextNormal();
                slope = random.Next(2) * 3 * random.NextNormal() / meanLength;
            }
            level += slope;
            values[i] = level + random.NextNormal();
        }
        return values;
    }

    private static double SumOfSquares(double[] y, int[] t, double slopePenalty)
    {
        double meanY = y.Average();
        double meanT = t.Average();
        double slope = y.Zip(t, (value, at) => value * (at - meanT)).Sum() / t.Sum(at => Math.Pow(at - meanT, 2));
        double About(double b) => y.Zip(t, (value, at) => Math.Pow(value - meanY - b * (at - meanT), 2)).Sum();
        return Math.Min(About(0), About(slope) + slopePenalty);
    }

    private static double Total(Func<int, int, double> cost, int[] edges, double penalty) =>
        edges.Zip(edges.Skip(1), cost).Sum(value => value + penalty);

    /// <summary>The least total of all partitions, with every start tried for every end.</summary>
    private static double Exhaustive(Func<int, int, double> cost, int length, double penalty, int minLength)
    {
        var least = new double[length + 1];
        for (int end = 1; end <= length; end++)
        {
            least[end] = double.PositiveInfinity;
            for (int start = 0; start <= end - minLength; start++)
            {
                least[end] = Math.Min(least[end], least[start] + cost(start, end) + penalty);
            }
        }
        return least[length];
    }

    private sealed class CountingCost(SegmentCost inner) : SegmentCost
    {
        public long Calls { get; private set; }

        public override int Length => inner.Length;

        public override double MostAddedBySplit => inner.MostAddedBySplit;

        public override double Of(int start, int end)
        {
            Calls++;
            return inner.Of(start, end);
        }
    }
}
