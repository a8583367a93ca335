using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>k-means, for starting values.</summary>
internal static class Clustering
{
    /// <summary>Centres at evenly spaced quantiles of the first component.</summary>
    public static double[][] Quantiles(double[][] points, int count)
    {
        double[][] sorted = [.. points.OrderBy(point => point[0])];
        return [.. Enumerable.Range(0, count).Select(j => sorted[(int)((j + 0.5) * sorted.Length / count)])];
    }

    /// <summary>
    /// Centres drawn one by one, each point weighted by a function of its squared distance from those already taken.
    /// </summary>
    public static double[][] Scatter(double[][] points, int count, Func<double, double> weight, Rng random, Work work)
    {
        var centres = new double[count][];
        double[] weights = Array.ConvertAll(points, _ => 1.0);
        for (int j = 0; j < count; j++)
        {
            work.Check();
            centres[j] = points[random.NextIndex(weights)];
            for (int i = 0; i < points.Length; i++)
            {
                weights[i] = Math.Min(j == 0 ? double.MaxValue : weights[i], weight(Distance(points[i], centres[j])));
            }
        }
        return centres;
    }

    /// <summary>The cluster of each point, after the centres have been moved some times.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] Assign(double[][] points, double[][] centres, int moves, Work work)
    {
        var nearest = new int[points.Length];
        for (int round = 0; round <= moves; round++)
        {
            work.Check();
            double[][] sums = Array.ConvertAll(centres, centre => new double[centre.Length]);
            var sizes = new int[centres.Length];
            for (int i = 0; i < points.Length; i++)
            {
                double least = double.PositiveInfinity;
                for (int j = 0; j < centres.Length; j++)
                {
                    double distance = Distance(points[i], centres[j]);
                    if (distance < least)
                    {
                        least = distance;
                        nearest[i] = j;
                    }
                }
                sizes[nearest[i]]++;
                Expectations.Add(points[i], sums[nearest[i]]);
            }
            centres =
            [
                .. centres.Select(
                    (centre, j) => sizes[j] == 0 ? centre : Array.ConvertAll(sums[j], sum => sum / sizes[j])
                ),
            ];
        }
        return nearest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Distance(double[] a, double[] b)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++)
        {
            sum += (a[i] - b[i]) * (a[i] - b[i]);
        }
        return sum;
    }
}
