namespace SequenceModels.Tests.Runtime;

public sealed class RadixSortTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3000)]
    public void The_order_is_that_of_a_stable_sort(int count)
    {
        var random = new Random(count);
        long[] wholes = [long.MinValue, long.MaxValue, -1, 0, 1, 256, .. Draw(200, () => random.NextInt64() << 1)];
        double[] fractions =
        [
            double.NegativeInfinity,
            double.PositiveInfinity,
            double.NegativeZero,
            0,
            double.Epsilon,
            -double.Epsilon,
            .. Draw(200, () => Math.ScaleB(random.NextDouble() - 0.5, random.Next(-50, 50))),
        ];
        long[] signed = random.GetItems(wholes, count);
        ulong[] unsigned = Array.ConvertAll(signed, key => (ulong)key);
        double[] real = random.GetItems(fractions, count);

        Assert.Equal(StableOrder(signed), RadixSort.Order(signed));
        Assert.Equal(StableOrder(unsigned), RadixSort.Order(unsigned));
        Assert.Equal(StableOrder(real), RadixSort.Order(real));
    }

    private static IEnumerable<T> Draw<T>(int count, Func<T> next) => Enumerable.Range(0, count).Select(_ => next());

    private static int[] StableOrder<T>(T[] keys) => [.. Enumerable.Range(0, keys.Length).OrderBy(i => keys[i])];
}
