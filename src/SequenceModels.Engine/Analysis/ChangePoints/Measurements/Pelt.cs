using System.Runtime.CompilerServices;

namespace SequenceModels.ChangePoints;

/// <summary>Optimal partitioning, pruned as in PELT (Killick, Fearnhead and Eckley, 2012).</summary>
internal static class Pelt
{
    /// <summary>The search is exact while no more starts than this stay in the running.</summary>
    public const int MostStarts = 512;

    /// <summary>The partition with the least sum of costs and penalties: 0, its cuts, and the length.</summary>
    /// <param name="cuts">The cuts to choose from, ascending, with 0 and the length.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] Solve(SegmentCost cost, int[] cuts, double penalty, int minLength, Work work)
    {
        // By cut: the least total of all before it, and the cut at which the last segment of that begins.
        var totals = new double[cuts.Length];
        var previous = new int[cuts.Length];
        var starts = new Start[Math.Min(cuts.Length, MostStarts + 1)];
        int startCount = 0;
        int admitted = 0;
        for (int last = 1; last < cuts.Length; last++)
        {
            work.Check();
            int end = cuts[last];
            for (; end - cuts[admitted] >= minLength; admitted++)
            {
                if (startCount > MostStarts)
                {
                    startCount = KeepBestAndLatest(starts);
                }
                if (double.IsFinite(totals[admitted]))
                {
                    starts[startCount++] = new Start { Cut = admitted, Expiry = long.MaxValue };
                }
            }
            double least = double.PositiveInfinity;
            foreach (ref Start start in starts.AsSpan(0, startCount))
            {
                start.Total = totals[start.Cut] + cost.Of(cuts[start.Cut], end);
                if (start.Total < least)
                {
                    least = start.Total;
                    previous[last] = start.Cut;
                }
            }
            totals[last] = least + penalty;
            double hopeless = totals[last] + cost.MostAddedBySplit;
            int kept = 0;
            foreach (ref Start start in starts.AsSpan(0, startCount))
            {
                // A cut here beats this start, but only once the segment after it is long enough.
                if (start.Total > hopeless)
                {
                    start.Expiry = Math.Min(start.Expiry, (long)end + minLength);
                }
                if (start.Expiry > end)
                {
                    starts[kept++] = start;
                }
            }
            startCount = kept;
        }
        List<int> edges = [cuts[^1]];
        for (int cut = cuts.Length - 1; cut > 0; cut = previous[cut])
        {
            edges.Add(cuts[previous[cut]]);
        }
        edges.Reverse();
        return [.. edges];
    }

    /// <summary>
    /// Keeps the time linear where nothing is pruned. The latest starts stay, as they have had no time to pay off.
    /// </summary>
    private static int KeepBestAndLatest(Start[] starts)
    {
        int latest = starts.Length / 4;
        Start[] kept =
        [
            .. starts[..^latest].OrderBy(start => start.Total).Take(latest).OrderBy(start => start.Cut),
            .. starts[^latest..],
        ];
        kept.CopyTo(starts, 0);
        return kept.Length;
    }

    private struct Start
    {
        public int Cut;
        public double Total;
        public long Expiry;
    }
}
