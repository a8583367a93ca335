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
