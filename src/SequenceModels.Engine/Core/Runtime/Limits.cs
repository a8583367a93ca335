namespace SequenceModels.Runtime;

/// <summary>The documented limits, and the checks that refuse work beyond them before it starts.</summary>
internal static class Limits
{
    public const int Length = 2_000_000_000;
    public const int Symbols = 65_535;
    public const int Depth = 10_000;
    public const string RawRemedy = "Leave out -Raw, so that rows stream.";

    /// <summary>The memory that the process may use: the machine's, the container's or the heap limit.</summary>
    public static long Memory { get; } = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    public static void RequireLength(long length)
    {
        if (length > Length)
        {
            throw Fault.Limit(
                "TooLong",
                $"{length:N0} values are more than the limit of {Length:N0}. Work on a part at a time."
            );
        }
    }

    public static SequenceModelException TooManySymbols() =>
        Fault.Limit(
            "TooManySymbols",
            $"The data has more than {Symbols:N0} distinct symbols. "
                + $"Bin numbers with ConvertTo-Sequence -Quantile or -Break, or choose a column with fewer values."
        );

    /// <param name="remedy">A sentence that names the parameter to lower.</param>
    public static void RequireMemory(double bytes, string remedy)
    {
        const double Gigabyte = 1 << 30;
        if (bytes > Memory)
        {
            throw Fault.Limit(
                "NotEnoughMemory",
                $"This needs about {Math.Ceiling(100 * bytes / Gigabyte) / 100:N2} GB of memory, "
                    + $"and the process may use {Memory / Gigabyte:N2} GB. {remedy}"
            );
        }
    }

    /// <summary>Allocates a table whose every cell the caller will write.</summary>
    public static double[,] Matrix(int rows, int columns, string remedy)
    {
        long cells = (long)rows * columns;
        RequireMemory(8.0 * cells, remedy);
        if (cells > Array.MaxLength)
        {
            throw Fault.Limit(
                "TableTooLarge",
                $"A table of {rows:N0} rows and {columns:N0} columns is larger than one array can be. {remedy}"
            );
        }
        var matrix = new double[rows, columns];
        HugePages.Request(matrix, 8 * cells);
        return matrix;
    }
}
