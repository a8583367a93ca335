using System.Text;
using SequenceModels.Import;

namespace SequenceModels.Reading;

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

    /// <summary>Whether a faulty row of a table draws a warning and not an error, as a watcher must go on.</summary>
    public bool ForgivesRows { get; init; }

    /// <summary>Whether text that shows no header is a log, even though columns are asked of it.</summary>
    public bool TakesTextForLog { get; init; }

    /// <summary>Whether a parameter is given that only a log has use for.</summary>
    public bool ExpectsLog => Pattern is not null || Templates is not null;

    public bool ExpectsTable(FileSample sample) =>
        sample.IsNamedAsTable || Delimiter is not null || HasHeader is not null;

    /// <summary>Whether a file is known for a log before it is read.</summary>
    public bool IsLog(string path) => Format == SequenceFormat.Log || (Format is null && RotatedFiles.HasLogName(path));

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
