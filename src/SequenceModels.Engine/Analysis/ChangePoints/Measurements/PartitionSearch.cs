using System.Runtime.CompilerServices;

namespace SequenceModels.ChangePoints;

/// <summary>
/// Partitions a series in about linear time. PELT alone is quadratic in the length of a segment, so in a long series
/// it chooses only among the cuts that stand out in some window.
/// </summary>
internal static class PartitionSearch
{
    /// <summary>Up to this length every cut is tried.</summary>
    public const int ExactUpTo = 256;

    // The share of the penalty that a cut must gain in a window to be tried.
    private const double PromisingShare = 0.35;
    private const int NearbyReach = 48;
    private const int MostRefinements = 4;
    private const int ParallelFrom = 50_000;

    /// <returns>0, the cuts, and the length.</returns>
    public static int[] Run(SegmentCost cost, double penalty, int minLength, Work work)
    {
        if (cost.Length / 2 < minLength)
        {
            return [0, cost.Length];
        }
        if (cost.Length <= ExactUpTo)
        {
            return Pelt.Solve(cost, [.. Enumerable.Range(0, cost.Length + 1)], penalty, minLength, work);
        }
        List<int> cuts = [0, cost.Length, .. PromisingCuts(cost, PromisingShare * penalty, minLength, work)];
        int[] edges = Pelt.Solve(cost, Ascending(cuts), penalty, minLength, work);
        for (int round = 0; round < MostRefinements; round++)
        {
            int[] refined = Pelt.Solve(cost, Ascending(Alternatives(edges, cost, minLength)), penalty, minLength, work);
            if (refined.AsSpan().SequenceEqual(edges))
            {
                break;
            }
            edges = refined;
        }
        return edges;
    }

    /// <summary>Looks at half-overlapping windows of doubling widths, of which there are O(n) in all.</summary>
    private static IEnumerable<int> PromisingCuts(SegmentCost cost, double leastGain, int minLength, Work work)
    {
        List<long> steps = [];
        for (long step = 2L * minLength; step < 2L * cost.Length; step *= 2)
        {
            steps.Add(step);
        }
        var found = new List<int>[steps.Count];
        work.Inner(cost.Length < ParallelFrom ? 1 : 0)
            .For(steps.Count, i => found[i] = ScanWindows(cost, steps[i], leastGain, minLength, work));
        return found.SelectMany(cuts => cuts);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<int> ScanWindows(SegmentCost cost, long step, double leastGain, int minLength, Work work)
    {
        List<int> cuts = [];
        int length = cost.Length;
        for (long from = 0; from < length; from += step)
        {
            work.Check();
            int start = (int)from;
            int end = (int)Math.Min(length, from + 2 * step);
            int cut = cost.FindCut(start, end, minLength, leastGain);
            if (cut >= 0)
            {
                // A short segment pays only when both of its ends are offered.
                cuts.Add(cut);
                cuts.Add(cost.FindCut(start, cut, minLength, leastGain));
                cuts.Add(cost.FindCut(cut, end, minLength, leastGain));
            }
        }
        return cuts;
    }

    /// <summary>The edges, better places for each, and cuts that might divide a segment or replace two edges.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<int> Alternatives(int[] edges, SegmentCost cost, int minLength)
    {
        List<int> cuts = [.. edges];
        for (int first = 0; first < edges.Length - 1; first++)
        {
            for (int last = first + 1; last <= first + 3 && last < edges.Length; last++)
            {
                cuts.Add(cost.FindCut(edges[first], edges[last], minLength, leastGain: 0));
            }
            if (first > 0)
            {
                cuts.Add(BestNearby(cost, edges[first - 1], edges[first], edges[first + 1], minLength));
            }
        }
        return cuts;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int BestNearby(SegmentCost cost, int start, int near, int end, int minLength)
    {
        int best = near;
        double least = double.PositiveInfinity;
        int high = Math.Min(end - minLength, near + NearbyReach);
        for (int cut = Math.Max(start + minLength, near - NearbyReach); cut <= high; cut++)
        {
            double total = cost.Of(start, cut) + cost.Of(cut, end);
            if (total < least)
            {
                least = total;
                best = cut;
            }
        }
        return best;
    }

    // A search that found no cut has left -1.
    private static int[] Ascending(List<int> cuts) => [.. cuts.Where(cut => cut >= 0).Distinct().Order()];
}
