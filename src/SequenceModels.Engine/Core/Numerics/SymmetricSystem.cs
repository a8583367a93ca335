using System.Runtime.CompilerServices;

namespace SequenceModels.Numerics;

/// <summary>
/// Cholesky's method in place, on the lower triangle of a square matrix stored row by row. Unlike a library's, it
/// allocates nothing and tells how far it got, which gives the rank of nested designs.
/// </summary>
internal static class SymmetricSystem
{
    /// <summary>
    /// Factors until a pivot falls to <paramref name="tolerance"/> times its diagonal entry. Returns the rows done.
    /// </summary>
    /// <param name="lenient">Whether such a pivot is raised to that limit instead, so that all rows are done.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Factor(Span<double> matrix, int size, double tolerance, bool lenient = false)
    {
        for (int row = 0; row < size; row++)
        {
            for (int column = 0; column <= row; column++)
            {
                double entry = matrix[row * size + column];
                double rest = entry;
                for (int k = 0; k < column; k++)
                {
                    rest -= matrix[row * size + k] * matrix[column * size + k];
                }
                if (column < row)
                {
                    matrix[row * size + column] = rest / matrix[column * size + column];
                    continue;
                }
                double least = tolerance * entry;
                if (!(rest > least) && !lenient)
                {
                    return row;
                }
                matrix[row * size + row] = Math.Sqrt(Math.Max(rest, least));
            }
        }
        return size;
    }

    /// <summary>Replaces a vector by the matrix's inverse times it, given the factor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Solve(ReadOnlySpan<double> factor, Span<double> vector)
    {
        int size = vector.Length;
        for (int row = 0; row < size; row++)
        {
            for (int k = 0; k < row; k++)
            {
                vector[row] -= factor[row * size + k] * vector[k];
            }
            vector[row] /= factor[row * size + row];
        }
        for (int row = size - 1; row >= 0; row--)
        {
            vector[row] /= factor[row * size + row];
            for (int k = 0; k < row; k++)
            {
                vector[k] -= factor[row * size + k] * vector[row];
            }
        }
    }
}
