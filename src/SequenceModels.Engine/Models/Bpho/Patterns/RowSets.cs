using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SequenceModels.Bpho;

/// <summary>Which training cases express each group. Cases that no group tells apart are one <i>row</i>.</summary>
/// <param name="RowOf">The row of each case.</param>
/// <param name="Members">
/// The rows of a group are this array from its start, or without it the numbers from its start.
/// </param>
internal sealed record RowSets(int RowCount, int[] RowOf, int[] Starts, int[] Lengths, int[]? Members)
{
    /// <summary>Numbers the distinct combinations of some columns as they are met.</summary>
    /// <returns>The number of each case's combination, and the first case of each.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (int[] RowOf, int[] FirstCases) Distinct(int count, ushort[][] columns, Work work)
    {
        var known = new Dictionary<UInt128, int>();
        var firstCases = new List<int>();
        var rowOf = new int[count];
        var values = new ushort[columns.Length];
        for (int i = 0; i < count; i++)
        {
            work.Check();
            for (int j = 0; j < values.Length; j++)
            {
                values[j] = columns[j][i];
            }
            ref int row = ref CollectionsMarshal.GetValueRefOrAddDefault(
                known,
                Identify<ushort>(values),
                out bool seen
            );
            if (!seen)
            {
                row = firstCases.Count;
                firstCases.Add(i);
            }
            rowOf[i] = row;
        }
        return (rowOf, [.. firstCases]);
    }

    /// <summary>A hash wide enough to stand for the list itself.</summary>
    public static UInt128 Identify<T>(ReadOnlySpan<T> values)
        where T : unmanaged => XxHash128.HashToUInt128(MemoryMarshal.AsBytes(values));

    /// <summary>One of a group's rows, by its index among them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int RowAt(int group, int index) => Members is null ? Starts[group] + index : Members[Starts[group] + index];

    /// <summary>The indices from 0 of the cases that express a group.</summary>
    public IEnumerable<int> CasesOf(int group)
    {
        var marks = new double[RowCount];
        Add(group, marks, 1);
        return Enumerable.Range(0, RowOf.Length).Where(i => marks[RowOf[i]] > 0);
    }

    /// <summary>
    /// A group's entries of an array that has one per row: in place where they lie together, else copied to the buffer.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<double> Gather(int group, double[] perRow, double[] buffer)
    {
        if (Members is null)
        {
            return perRow.AsSpan(Starts[group], Lengths[group]);
        }
        ReadOnlySpan<int> rows = Members.AsSpan(Starts[group], Lengths[group]);
        for (int i = 0; i < rows.Length; i++)
        {
            buffer[i] = perRow[rows[i]];
        }
        return buffer.AsSpan(0, rows.Length);
    }

    /// <summary>Adds an amount to a group's entries.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int group, double[] perRow, double amount)
    {
        if (Members is null)
        {
            foreach (ref double entry in perRow.AsSpan(Starts[group], Lengths[group]))
            {
                entry += amount;
            }
        }
        else
        {
            foreach (int row in Members.AsSpan(Starts[group], Lengths[group]))
            {
                perRow[row] += amount;
            }
        }
    }
}
