using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>Puts collected rows into their groups, and each group into its order.</summary>
/// <param name="ownTimes">Each row's time, where the format has times of its own.</param>
internal sealed class RowArranger(ColumnOptions options, DecimalMark marks, DateTime[]? ownTimes, Work work)
{
    /// <summary>After <see cref="Arrange"/>, each row's date and time, if known.</summary>
    public DateTime[]? Times { get; private set; }

    /// <summary>After <see cref="Arrange"/>, the same, or else its time of day or its duration.</summary>
    public DateTime[]? Clock { get; private set; }

    /// <param name="parts">The files or records, which are the sequences unless there are groups.</param>
    /// <param name="byOwnTimes">Whether to sort by the format's own times, for want of keys to sort by.</param>
    public RowSet[] Arrange(RowSet[] parts, int rowCount, KeyColumn[] groupKeys, KeyColumn[] sortKeys, bool byOwnTimes)
    {
        if (groupKeys.Length + sortKeys.Length == 0 && ownTimes is null)
        {
            return parts;
        }
        // Rows that came in the order of their times need neither ranks nor a sort.
        bool isSorted = sortKeys is [{ Times.IsInOrder: true }];
        if (isSorted)
        {
            Times = sortKeys[0].Times!.ToTimes();
            Clock = Times;
        }
        (List<int[]> ranks, bool areTimes) = isSorted ? ([], false) : Rank(sortKeys);
        work.Report("Grouping");
        var (groups, ids) =
            groupKeys.Length > 0
                ? RowOrder.Group(groupKeys, options.AsText, work)
                : (new int[rowCount], Array.ConvertAll(parts, part => part.Id));
        for (int i = 0; groupKeys.Length == 0 && i < parts.Length; i++)
        {
            groups.AsSpan(parts[i].Start, parts[i].Length).Fill(i);
        }
        int[]? order = null;
        if (areTimes)
        {
            order = NewestFirst.Order(parts, groups, ids.Length, new ByRanks([.. ranks]));
        }
        else if (sortKeys.Length == 0 && ownTimes is { } times)
        {
            order = InTimeOrder(parts, groups, ids.Length, times, byOwnTimes);
        }
        for (int k = ranks.Count - 1; k >= 0; k--)
        {
            int rankCount = sortKeys[k].Times?.Count ?? sortKeys[k].Labels.Count + 1;
            order = RowOrder.Sort(order, ranks[k], rankCount).Order;
        }
        (order, int[] starts) = RowOrder.Sort(order, groups, ids.Length);
        return [.. ids.Select((id, i) => new RowSet(id, starts[i], starts[i + 1] - starts[i], order))];
    }

    /// <summary>The rows with each part that runs newest first turned around; null if their order stays.</summary>
    /// <param name="sorts">Whether to sort them by their times as well.</param>
    public static int[]? InTimeOrder(RowSet[] parts, int[] groups, int groupCount, DateTime[] times, bool sorts)
    {
        int[]? order = NewestFirst.Order(parts, groups, groupCount, new ByTime(times));
        if (!sorts)
        {
            return order;
        }
        return RowOrder.Sort(order, SortRanks.Dense(Array.ConvertAll(times, time => time.Ticks)), times.Length).Order;
    }

    /// <summary>For each key a rank per row, and whether the first key holds times.</summary>
    private (List<int[]> Ranks, bool AreTimes) Rank(KeyColumn[] keys)
    {
        var ranks = new List<int[]>();
        var times = new List<DateTime[]>();
        bool areTimes = false;
        foreach (KeyColumn key in keys)
        {
            work.Report($"Sorting by {SafeText.Escape(key.Name)}");
            if (key.Times is { } isoTimes)
            {
                ranks.Add(isoTimes.Ranks());
                areTimes |= key == keys[0];
                times.Add(isoTimes.ToTimes());
                continue;
            }
            var ranking = new SortRanks(key, options, marks, work);
            ranks.Add(ranking.OfRows());
            areTimes |= key == keys[0] && ranking.HoldsTimes;
            if (ranking.TimesOfRows() is { } keyTimes)
            {
                times.Add(keyTimes);
            }
        }
        Times = RowTimes.Combine(times) ?? ownTimes;
        Clock = Times ?? times.Find(column => Array.Exists(column, time => time != default));
        return (ranks, areTimes);
    }

    private readonly struct ByRanks(int[][] ranks) : IComparer<int>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Compare(int x, int y)
        {
            foreach (int[] column in ranks)
            {
                if (column[x] != column[y])
                {
                    return column[x] - column[y];
                }
            }
            return 0;
        }
    }

    private readonly struct ByTime(DateTime[] times) : IComparer<int>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Compare(int x, int y) => times[x].Ticks.CompareTo(times[y].Ticks);
    }
}
