using System.Runtime.CompilerServices;

namespace SequenceModels.Bpho;

/// <summary>
/// Compresses a sequence model: sorts the cases by their past, a feature at a time, so that every group is a range of
/// them.
/// </summary>
internal static class PatternTreeBuilder
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (PatternIndex Index, RowSets Rows) Build(Cases cases, PatternSource source, Work work)
    {
        PatternSpec spec = source.Spec;
        // A case's number in the low half, and above it its value of the feature being sorted by.
        var keys = new long[cases.Count];
        for (int i = 0; i < keys.Length; i++)
        {
            keys[i] = i;
        }
        List<int> parents = [-1];
        List<int> starts = [0];
        List<int> sizes = [keys.Length];
        List<int> lastOrders = [];
        List<ushort> values = [];
        for (int group = 0; group < parents.Count; group++)
        {
            if (group % 4096 == 0)
            {
                Report(parents.Count, values.Count, work);
            }
            work.Check();
            Span<long> range = keys.AsSpan(starts[group], sizes[group]);
            int depth = group == 0 ? 0 : lastOrders[parents[group]];
            if (group > 0)
            {
                values.Add(cases.Features[depth++].Codes[(int)range[0]]);
            }
            while (
                spec.Compress
                && depth < spec.Order
                && range.Length > spec.IgnoreCount
                && IsConstant(range, cases.Features[depth].Codes)
            )
            {
                values.Add(cases.Features[depth++].Codes[(int)range[0]]);
            }
            lastOrders.Add(depth);
            if (depth == spec.Order)
            {
                continue;
            }

            ushort[] column = cases.Features[depth].Codes;
            foreach (ref long key in range)
            {
                key = ((long)column[(int)key] << 32) + (int)key;
            }
            range.Sort();
            for (int start = 0, end; start < range.Length && range[start] >> 32 != Symbol.Gap; start = end)
            {
                for (end = start + 1; end < range.Length && range[end] >> 32 == range[start] >> 32; )
                {
                    end++;
                }
                if (end - start <= spec.IgnoreCount)
                {
                    continue;
                }
                parents.Add(group);
                starts.Add(starts[group] + start);
                sizes.Add(end - start);
            }
        }
        return (
            new PatternTree(source, [.. sizes], [.. parents], [.. lastOrders], [.. values]),
            Collapse(keys, [.. starts], [.. sizes])
        );
    }

    private static void Report(int groups, int values, Work work)
    {
        work.Report(Invariant($"Compressing: {groups:N0} groups"));
        Compressor.RequireRoom(80.0 * groups + 6.0 * values, Math.Max(groups, values));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsConstant(ReadOnlySpan<long> keys, ushort[] column)
    {
        ushort first = column[(int)keys[0]];
        foreach (long key in keys)
        {
            if (column[(int)key] != first)
            {
                return false;
            }
        }
        return first != Symbol.Gap;
    }

    /// <summary>
    /// The cases between two neighbouring ends of groups are one row. Turns the ranges of cases into ranges of rows.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static RowSets Collapse(long[] keys, int[] starts, int[] lengths)
    {
        var rowAt = new int[keys.Length + 1];
        for (int group = 0; group < starts.Length; group++)
        {
            rowAt[starts[group]] = rowAt[starts[group] + lengths[group]] = 1;
        }
        rowAt[0] = 0;
        var rowOf = new int[keys.Length];
        for (int i = 0; i < keys.Length; i++)
        {
            rowAt[i + 1] += rowOf[(int)keys[i]] = rowAt[i];
        }
        for (int group = 0; group < starts.Length; group++)
        {
            lengths[group] = rowAt[starts[group] + lengths[group]] - rowAt[starts[group]];
            starts[group] = rowAt[starts[group]];
        }
        return new RowSets(rowAt[^1], rowOf, starts, lengths, null);
    }
}
