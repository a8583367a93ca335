using SequenceModels.Numerics;

namespace SequenceModels.Tests.Numerics;

public class BaseNumericsTests
{
    [Fact]
    public void The_generator_equals_a_separate_implementation_of_xoshiro()
    {
        var random = new Rng(42);
        Assert.Equal(
            [15021278609987233951UL, 5881210131331364753UL, 18149643915985481100UL],
            new[] { random.NextBits(), random.NextBits(), random.NextBits() }
        );
        Assert.NotEqual(new Rng(42, 1).NextBits(), new Rng(42, 2).NextBits());
    }

    // The quantiles are those of R's qchisq.
    [Theory]
    [InlineData(1, 0.05, 3.84145882069413)]
    [InlineData(3, 1e-200, 927.417010856686)]
    [InlineData(19999, 0.05, 20329.0955994629)]
    [InlineData(2, 0.999, 0.00200100066716707)]
    public void Chi_square_quantiles_keep_their_digits(double degrees, double tail, double quantile) =>
        Assert.Equal(quantile, ChiSquare.UpperQuantile(degrees, tail), 1e-10 * quantile);
}
