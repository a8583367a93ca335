using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>
/// Finds files that run from the newest row to the oldest, in which rows of equal time run backwards too.
/// </summary>
internal static class NewestFirst
{
    /// <summary>The rows with each such part reversed; null when there is none.</summary>
    /// <param name="groups">For each row, its group. An export may run backwards within each group only.</param>
    /// <param name="byTime">Compares two rows.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[]? Order<TComparer>(RowSet[] parts, int[] groups, int groupCount, TComparer byTime)
        where TComparer : struct, IComparer<int>
    {
        int[]? order = null;
        var lastOfGroup = new int[groupCount];
        Array.Fill(lastOfGroup, -1);
        foreach (RowSet part in parts)
        {
            var inFile = new Steps();
            var inGroups = new Steps();
            for (int row = part.Start; row < part.Start + part.Length; row++)
            {
                if (row > part.Start)
                {
                    inFile.Add(byTime.Compare(row - 1, row));
                }
                if (lastOfGroup[groups[row]] >= part.Start)
                {
                    inGroups.Add(byTime.Compare(lastOfGroup[groups[row]], row));
                }
                lastOfGroup[groups[row]] = row;
            }
            if (inGroups.RunBackwards || (inFile.RunBackwards && inGroups.Forwards <= inGroups.Backwards))
            {
                order ??= [.. Enumerable.Range(0, groups.Length)];
                order.AsSpan(part.Start, part.Length).Reverse();
            }
        }
        return order;
    }

    /// <summary>Counts the steps of time from one row to the next, by their direction.</summary>
    internal struct Steps
    {
        public long Forwards;
        public long Backwards;

        /// <summary>One step back may be chance. A few forwards are rows that were written late.</summary>
        public readonly bool RunBackwards => Backwards >= 2 && Backwards >= 9 * Forwards;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(int comparison)
        {
            Forwards += comparison < 0 ? 1 : 0;
            Backwards += comparison > 0 ? 1 : 0;
        }
    }
}
