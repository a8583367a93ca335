using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SequenceModels.Numerics;

/// <summary>Span views of matrices, and the tie rule.</summary>
internal static class Arrays
{
    /// <summary>All cells, row by row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<double> Cells(this double[,] matrix) =>
        MemoryMarshal.CreateSpan(
            ref Unsafe.As<byte, double>(ref MemoryMarshal.GetArrayDataReference(matrix)),
            matrix.Length
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<double> Row(this double[,] matrix, int row) =>
        matrix.Cells().Slice(row * matrix.GetLength(1), matrix.GetLength(1));

    /// <summary>The index of the largest value; ties go to the first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ArgMax(ReadOnlySpan<double> values)
    {
        int best = 0;
        double largest = values.IsEmpty ? 0 : values[0];
        for (int i = 1; i < values.Length; i++)
        {
            if (values[i] > largest)
            {
                best = i;
                largest = values[i];
            }
        }
        return best;
    }
}
