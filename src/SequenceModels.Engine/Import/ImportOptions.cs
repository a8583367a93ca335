using System.Text;
using SequenceModels.Logs;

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
}

/// <summary>What the user says about the files. Whatever is null is told from each file.</summary>
internal sealed record ImportOptions
{
    public ColumnOptions Cells { get; init; } = new();

    public SequenceFormat? Format { get; init; }

    /// <summary>A space stands for any run of white space, and the empty text parts characters.</summary>
    public string? Delimiter { get; init; }

    public Encoding? Encoding { get; init; }

    public bool? HasHeader { get; init; }

    /// <summary>The number of lines to pass over at the top of each file.</summary>
    public int? Skip { get; init; }

    /// <summary>A workbook's sheet, by name or by position from 1.</summary>
    public string? Sheet { get; init; }

    public LinePattern? Pattern { get; init; }

    public KnownTemplates? Templates { get; init; }

    /// <inheritdoc cref="LogOptions.DateOrder"/>
    public DateOrder? DateOrder { get; init; }

    /// <inheritdoc cref="LogOptions.Written"/>
    public IReadOnlyDictionary<string, DateTime>? Written { get; init; }

    public LogOptions ForLogs() =>
        new()
        {
            Pattern = Pattern,
            DateFormat = Cells.DateFormat,
            Culture = Cells.Culture,
            DateOrder = DateOrder,
            Written = Written,
        };
}
