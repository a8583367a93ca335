using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SequenceModels.Models;

namespace SequenceModels.Rows;

/// <summary>Builds the arrays that -Raw returns.</summary>
internal static class RawColumns
{
    public const string Remedy = "Leave out -Raw, so that rows stream.";

    /// <summary>An int[] when every id is a number of that type, as for unnamed sequences; else an object[].</summary>
    public static Array SequenceIds(IReadOnlyList<RowRange> ranges) =>
        ranges.All(range => range.SequenceId is int) ? Repeat(ranges, id => (int)id) : Repeat(ranges, id => id);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] Positions(IReadOnlyList<RowRange> ranges)
    {
        int[] positions = GC.AllocateUninitializedArray<int>(ranges.Sum(range => range.Count));
        int row = 0;
        foreach (RowRange range in ranges)
        {
            for (int i = 0; i < range.Count; i++) positions[row++] = range.FirstPosition + i;
        }
        return positions;
    }

    /// <summary>The label of each code; null for a gap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static object?[] Labels(Alphabet alphabet, ReadOnlySpan<ushort> codes)
    {
        object[] labels = alphabet.ToArray();
        var column = new object?[codes.Length];
        // A span skips the type check that each store into an array of references would make.
        Span<object?> cells = column;
        for (int i = 0; i < codes.Length; i++)
        {
            if (codes[i] < labels.Length) cells[i] = labels[codes[i]];
        }
        return column;
    }

    /// <summary>The value at each index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static T[] Gather<T>(T[] values, ReadOnlySpan<int> indices)
    {
        T[] column = GC.AllocateUninitializedArray<T>(indices.Length);
        Span<T> cells = MemoryMarshal.CreateSpan(ref MemoryMarshal.GetArrayDataReference(column), column.Length);
        for (int i = 0; i < indices.Length; i++) cells[i] = values[indices[i]];
        return column;
    }

    public static double[] ColumnOf(double[,] matrix, int column)
    {
        var values = new double[matrix.GetLength(0)];
        for (int row = 0; row < values.Length; row++) values[row] = matrix[row, column];
        return values;
    }

    private static T[] Repeat<T>(IReadOnlyList<RowRange> ranges, Func<object, T> convert)
    {
        T[] column = GC.AllocateUninitializedArray<T>(ranges.Sum(range => range.Count));
        int row = 0;
        foreach (RowRange range in ranges)
        {
            Array.Fill(column, convert(range.SequenceId), row, range.Count);
            row += range.Count;
        }
        return column;
    }
}
