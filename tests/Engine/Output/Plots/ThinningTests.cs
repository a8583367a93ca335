using OxyPlot;
using SequenceModels.Numerics;
using SequenceModels.Plots;

namespace SequenceModels.Tests.Plots;

public class ThinningTests
{
    [Theory]
    [InlineData(1, 800)]
    [InlineData(799, 800)]
    [InlineData(801, 800)]
    [InlineData(2_000_000_000, 800)]
    public void BucketsCoverEveryIndexOnce(int length, int most)
    {
        var buckets = Thinning.Buckets(length, most).ToArray();
        Assert.Equal(Math.Min(length, most), buckets.Length);
        Assert.Equal([0, .. buckets.Select(bucket => bucket.End)], [.. buckets.Select(bucket => bucket.Start), length]);
        Assert.All(buckets, bucket => Assert.True(bucket.End > bucket.Start));
    }

    [Fact]
    public void AShortSeriesIsKeptWhole()
    {
        double[] y = [3, 1, 4, 1, 5];
        Assert.Equal(y, Thinning.Extremes(Timeline.Counting(5), y, 800).Select(point => point.Y));
    }

    [Fact]
    public void ALongSeriesKeepsItsPeaksAndEndsInOrder()
    {
        var random = new Rng(1);
        double[] y = [.. Enumerable.Range(0, 100_000).Select(_ => random.NextDouble())];
        int[] peaks = [17, 5_000, 31_234, 31_235, 99_990];
        for (int i = 0; i < peaks.Length; i++)
        {
            y[peaks[i]] = i % 2 == 0 ? 50 : -50;
        }
        List<DataPoint> points = Thinning.Extremes(Timeline.Counting(y.Length), y, 400);
        Assert.InRange(points.Count, 400, 802);
        Assert.All(peaks.Append(0).Append(y.Length - 1), i => Assert.Contains(new DataPoint(i + 1, y[i]), points));
        Assert.Equal(points.OrderBy(point => point.X), points);
    }

    [Fact]
    public void AGapStaysAGap()
    {
        double[] y = [1, 2, double.NaN, double.NaN, 3, 4];
        Assert.Equal(
            [true, true, false, true, true],
            Thinning.Extremes(Timeline.Counting(6), y, 3).Select(point => point.IsDefined())
        );
    }
}
