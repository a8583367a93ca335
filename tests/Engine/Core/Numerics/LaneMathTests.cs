using SequenceModels.Numerics;

namespace SequenceModels.Tests.Numerics;

public sealed class LaneMathTests
{
    [Fact]
    public void The_logarithm_is_the_runtimes_at_every_width()
    {
        var random = new Random(1);
        IEnumerable<double> drawn = Enumerable.Range(0, 5000).Select(_ => Math.Exp(12 * random.NextDouble()));
        foreach (double value in drawn.Concat([1, 1 + 1e-15, Math.Sqrt(2), 2, Math.BitDecrement(2), 65535, 1e300]))
        {
            double[] byWidth = [Log<Lanes1>(value), Log<Lanes2>(value), Log<Lanes4>(value), Log<Lanes8>(value)];
            Assert.All(byWidth, actual => Assert.Equal(Math.Log(value), actual, 1e-15 * Math.Log(value)));
        }
    }

    private static double Log<T>(double value)
        where T : struct, ILanes<T> => T.Largest(LaneMath.Log(T.All(value)));
}
