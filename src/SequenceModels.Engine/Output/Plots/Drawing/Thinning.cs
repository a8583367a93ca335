using OxyPlot;

namespace SequenceModels.Plots;

/// <summary>Reduces a long series to about what a picture can show. NaN is a gap.</summary>
internal static class Thinning
{
    /// <summary>Splits the indices into at most so many runs of nearly equal length.</summary>
    public static IEnumerable<(int Start, int End)> Buckets(int length, int most)
    {
        long count = Math.Min(length, most);
        for (long i = 0; i < count; i++)
        {
            yield return ((int)(i * length / count), (int)((i + 1) * length / count));
        }
    }

    /// <summary>
    /// The lowest and the highest point of each bucket in their order, so that no peak is lost, and both ends.
    /// </summary>
    public static List<DataPoint> Extremes(double[] x, double[] y, int buckets)
    {
        var points = new List<DataPoint>();
        foreach (var (start, end) in Buckets(y.Length, buckets))
        {
            var (low, high, _) = Summarize(y, start, end);
            if (low < 0)
            {
                points.Add(DataPoint.Undefined);
                continue;
            }
            int[] kept = [low, high, start == 0 ? 0 : low, end == y.Length ? end - 1 : low];
            points.AddRange(kept.Distinct().Order().Select(i => new DataPoint(x[i], y[i])));
        }
        return points;
    }

    /// <summary>The indices of the lowest and highest value (-1 when there is none) and the mean.</summary>
    public static (int Low, int High, double Mean) Summarize(double[] y, int start, int end)
    {
        int low = -1;
        int high = -1;
        int count = 0;
        double sum = 0;
        for (int i = start; i < end; i++)
        {
            if (double.IsNaN(y[i]))
            {
                continue;
            }
            if (low < 0 || y[i] < y[low])
            {
                low = i;
            }
            if (high < 0 || y[i] > y[high])
            {
                high = i;
            }
            sum += y[i];
            count++;
        }
        return (low, high, sum / count);
    }
}
