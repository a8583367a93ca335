using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SequenceModels.Models;

namespace SequenceModels.Rows;

/// <summary>Builds the arrays that -Raw returns.</summary>
internal static class RawColumns
{
    private const int BlockSize = 512;

    /// <summary>An int[] when every id is a number of that type, as for unnamed sequences; else an object[].</summary>
    public static Array SequenceIds(IReadOnlyList<RowRange> ranges) =>
        ranges.All(range => range.SequenceId is int) ? Repeat(ranges, id => (int)id) : Repeat(ranges, id => id);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] Positions(IReadOnlyList<RowRange> ranges)
    {
        int[] positions = HugePages.Allocate<int>(ranges.Sum(range => range.Count));
        int row = 0;
        foreach (RowRange range in ranges)
        {
            Span<int> part = positions.AsSpan(row, range.Count);
            Span<Vector<int>> vectors = MemoryMarshal.Cast<int, Vector<int>>(part);
            for (int i = 0; i < vectors.Length; i++)
            {
                vectors[i] = Vector.CreateSequence(range.FirstPosition + i * Vector<int>.Count, 1);
            }
            for (int i = vectors.Length * Vector<int>.Count; i < part.Length; i++)
            {
                part[i] = range.FirstPosition + i;
            }
            row += range.Count;
        }
        return positions;
    }

    /// <summary>The label of each code; null for a gap.</summary>
    public static object?[] Labels(Alphabet alphabet, ReadOnlySpan<ushort> codes) =>
        Gather<object?, ushort>([.. alphabet.ToArray(), null], codes);

    /// <summary>The value at each index; the last value for an index beyond them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static T[] Gather<T, TIndex>(T[] values, ReadOnlySpan<TIndex> indices)
        where TIndex : struct, IBinaryInteger<TIndex>
    {
        T[] column = HugePages.Allocate<T>(indices.Length);
        // Storing a reference in the heap calls the collector's barrier; on the stack it does not, and a block is
        // copied under one call.
        Block<T> block = default;
        for (int start = 0; start < indices.Length; start += BlockSize)
        {
            ReadOnlySpan<TIndex> part = indices.Slice(start, Math.Min(BlockSize, indices.Length - start));
            for (int i = 0; i < part.Length; i++)
            {
                block[i] = values[Math.Min(int.CreateTruncating(part[i]), values.Length - 1)];
            }
            block[..part.Length].CopyTo(column.AsSpan(start));
        }
        return column;
    }

    public static double[] Copy(double[] values)
    {
        double[] column = HugePages.Allocate<double>(values.Length);
        values.CopyTo(column, 0);
        return column;
    }

    public static double[] ColumnOf(double[,] matrix, int column)
    {
        var values = new double[matrix.GetLength(0)];
        for (int row = 0; row < values.Length; row++)
        {
            values[row] = matrix[row, column];
        }
        return values;
    }

    private static T[] Repeat<T>(IReadOnlyList<RowRange> ranges, Func<object, T> convert)
    {
        T[] column = HugePages.Allocate<T>(ranges.Sum(range => range.Count));
        int row = 0;
        foreach (RowRange range in ranges)
        {
            int filled = Math.Min(BlockSize, range.Count);
            Array.Fill(column, convert(range.SequenceId), row, filled);
            for (; filled < range.Count; filled += BlockSize)
            {
                Array.Copy(column, row, column, row + filled, Math.Min(BlockSize, range.Count - filled));
            }
            row += range.Count;
        }
        return column;
    }

    [InlineArray(BlockSize)]
    private struct Block<T>
    {
        private T _first;
    }
}
