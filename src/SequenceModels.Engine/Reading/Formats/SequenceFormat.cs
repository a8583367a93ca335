// Scripts know this type by its full name, so it stands outside the namespace of its folder.
namespace SequenceModels.Import;

/// <summary>How a file holds its sequences.</summary>
public enum SequenceFormat
{
    /// <summary>One sequence of characters; line ends are dropped.</summary>
    Text,

    /// <summary>One sequence, a symbol or number to a line.</summary>
    Line,

    /// <summary>One sequence to a line, split at a delimiter.</summary>
    Token,

    /// <summary>One sequence of letters to a record.</summary>
    Fasta,

    /// <summary>A column of a table with one observation to a row.</summary>
    Csv,

    /// <summary>A table with one sequence to a row.</summary>
    Wide,

    /// <summary>The entries of a raw log, whose messages become events.</summary>
    Log,

    /// <summary>JSON objects, one to a line or in an array.</summary>
    Json,

    /// <summary>A table on a sheet of a workbook.</summary>
    Excel,

    /// <summary>A process log in XES, one sequence to a trace.</summary>
    Xes,

    /// <summary>A table in a Parquet file.</summary>
    Parquet,
}
