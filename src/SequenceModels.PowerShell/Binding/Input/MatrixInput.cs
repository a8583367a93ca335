using SequenceModels.Numerics;

namespace SequenceModels.Binding;

/// <summary>
/// Reads lists, matrices and lists of matrices of numbers. PowerShell unrolls an array of one element, so a level may
/// be absent.
/// </summary>
internal static class MatrixInput
{
    /// <summary>How deeply the first element is nested: 0 for a number, 1 for a list, 2 for a matrix.</summary>
    public static int Rank(object? argument) =>
        Values.Unwrap(argument) switch
        {
            Array { Rank: > 1 } array => array.Rank,
            var value => Values.Elements(value) is { } items ? 1 + Rank(items.FirstOrDefault()) : 0,
        };

    public static double[] Vector(object? argument, string parameter) => Vector(argument, parameter, "");

    /// <summary>An array of rows or a double[,]. A plain list is one row.</summary>
    public static double[][] Matrix(object? argument, string parameter) =>
        [.. Parts(argument, 2).Select((row, i) => Vector(row, parameter, Invariant($" in row {i + 1}")))];

    /// <summary>An array of matrices or a double[,,]. A plain matrix is the only one.</summary>
    public static double[][][] Matrices(object? argument, string parameter) =>
        [.. Parts(argument, 3).Select(matrix => Matrix(matrix, parameter))];

    /// <summary>A double[] of single values, or a double[,] with a row per vector.</summary>
    public static Array Shape(double[] values, int dimension)
    {
        if (dimension == 1)
        {
            return values;
        }
        var matrix = new double[values.Length / dimension, dimension];
        values.CopyTo(matrix.Cells());
        return matrix;
    }

    private static double[] Vector(object? argument, string parameter, string where)
    {
        object?[] items = Values.Elements(Values.Unwrap(argument)) ?? [argument];
        return
        [
            .. items.Select(
                (item, i) =>
                    Values.Unwrap(item) is { } value && Symbol.TryReadNumber(value, out double number)
                        ? number
                        : throw Fault.Argument(
                            "NotANumber",
                            $"Value {i + 1}{where} of -{parameter} is {Describe(item)}, where a number is needed."
                        )
            ),
        ];
    }

    private static string Describe(object? item) =>
        Values.Unwrap(item) switch
        {
            null => "$null",
            string text => $"'{SafeText.Shorten(text)}'",
            Array => "a list",
            _ => $"a {Values.TypeName(item)}",
        };

    /// <summary>The elements of the outermost level, if the argument has all the levels.</summary>
    private static object?[] Parts(object? argument, int rank)
    {
        object? value = Values.Unwrap(argument);
        if (Rank(value) < rank)
        {
            return [value];
        }
        if (value is not Array { Rank: > 1 } array)
        {
            return Values.Elements(value)!;
        }
        object?[] parts = [.. array.Cast<object?>()];
        for (int level = array.Rank - 1; level > 0; level--)
        {
            parts = [.. parts.Chunk(Math.Max(1, array.GetLength(level)))];
        }
        return parts;
    }
}
