using SequenceModels.Numerics;
using SequenceModels.Panels;
using static SequenceModels.Tests.PanelSamples;

namespace SequenceModels.Tests;

public class EntropyTests
{
    // A walk takes its stride with the chance 0.7 + 0.06, and each of the four others with 0.06.
    private static readonly double WalkRate = -0.76 * Math.Log(0.76) - 0.24 * Math.Log(0.06);

    [Theory]
    [InlineData(1, 2000)]
    [InlineData(250, 8)]
    public void TheIntervalCoversTheRateAndIsNoWiderThanItNeedsToBe(int count, int length)
    {
        EntropyEstimate[] estimates = Many(200, seed =>
        {
            var random = new Rng(seed);
            return Estimate(Many(count, _ => Walk(random, 1, length)));
        });

        Assert.InRange(estimates.Count(one => one.Lower <= WalkRate && WalkRate <= one.Upper), 184, 199);
        Assert.Equal(WalkRate, estimates.Average(one => one.Rate), 0.01);
    }

    [Fact]
    public void ItLooksPastSymbolsThatTellNothing()
    {
        var random = new Rng(1);
        ushort[][] strands = Many(3, _ => Walk(random, 1, 10_000));

        EntropyEstimate estimate = Estimate([Many(30_000, i => strands[i % 3][i / 3])]);

        Assert.Equal(3, estimate.Depth);
        Assert.Equal(WalkRate, estimate.Rate, 0.025);
    }

    [Fact]
    public void LongDataIsSampledFromEndToEnd()
    {
        var random = new Rng(4);
        ushort[] codes = [.. Walk(random, 1, 1_500_000), .. Many(1_500_000, _ => Symbol.Gap)];
        Array.Reverse(codes);

        Assert.Equal(WalkRate, Estimate([codes]).Rate, 0.01);
    }

    [Fact]
    public void NoContextCrossesAGap()
    {
        var random = new Rng(2);
        ushort[] codes = Array.ConvertAll(Walk(random, 1, 20_000), code => random.Next(4) == 0 ? Symbol.Gap : code);

        Assert.Equal(WalkRate, Estimate([codes]).Rate, 0.03);
    }

    [Fact]
    public void ALightSequenceHardlyCounts()
    {
        var random = new Rng(3);
        ushort[][] all = Many(400, i => Walk(random, 1, 50, chance: i % 2 == 0 ? 0.7 : 0));

        Assert.Equal(WalkRate, Estimate(all, Many(400, i => i % 2 == 0 ? 1 : 1e-4)).Rate, 0.03);
    }

    private static EntropyEstimate Estimate(ushort[][] all, double[]? weights = null) =>
        SequenceMeasurer.Together(Of(5, all), weights ?? Many(all.Length, _ => 1.0), new Work()).Entropy!;
}
