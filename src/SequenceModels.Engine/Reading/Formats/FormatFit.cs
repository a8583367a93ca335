using SequenceModels.Import;

namespace SequenceModels.Reading;

/// <summary>
/// Checks each file's format against the parameters and against the first file's. A parameter that the format has no
/// use for is refused, as ignoring it would give another result than was asked for.
/// </summary>
internal sealed class FormatFit(ImportOptions options)
{
    private (string File, SequenceFormat Format)? _first;

    /// <summary>Whether the files are read as characters.</summary>
    public bool AreCharacters => _first is { } first && HasCharacters(first.Format);

    /// <summary>Whether a format has one observation to a row, in named columns.</summary>
    public static bool HasColumns(SequenceFormat format) => RecordFormat.Of(format) is not null;

    public void Require(InputSource file, SequenceFormat format)
    {
        if (FindUnused(format, isSheet: file.Sheet is not null) is { } unused)
        {
            string remedy = unused is "Pattern" or "Template"
                ? "For a table of messages, pipe its rows to ConvertTo-Sequence; for whole lines, give -Format Log."
                : "Leave it out, or give another -Format.";
            throw Fault.Argument(
                "ConflictingParameters",
                $"This -{unused} does not apply to the {(file.Sheet is null ? format : SequenceFormat.Excel)} format, "
                    + $"in which '{file.Name}' is read. {remedy}"
            );
        }
        _first ??= (file.Name, format);
        var (firstFile, firstFormat) = _first.Value;
        bool mustAgree =
            (options.Cells.AllNames.Any() && !(HasColumns(format) && HasColumns(firstFormat)))
            || format is SequenceFormat.Log or SequenceFormat.Xes
            || firstFormat is SequenceFormat.Log or SequenceFormat.Xes;
        if (AreCharacters != HasCharacters(format) || (firstFormat != format && mustAgree))
        {
            throw Fault.Data(
                "MixedFormats",
                $"'{firstFile}' looks like the {firstFormat} format and '{file.Name}' like {format}. "
                    + $"Give -Format, or import them separately."
            );
        }
    }

    private bool HasCharacters(SequenceFormat format) =>
        format is SequenceFormat.Text or SequenceFormat.Fasta
        || (format == SequenceFormat.Token && options.Delimiter == "");

    private string? FindUnused(SequenceFormat format, bool isSheet)
    {
        ColumnOptions cells = options.Cells;
        bool isTable = format is SequenceFormat.Csv or SequenceFormat.Wide;
        bool hasRecords = HasColumns(format) && !isTable;
        bool takesDelimiter = format == SequenceFormat.Token || (isTable && !isSheet && options.Delimiter != "");
        (string Name, bool IsUnused)[] parameters =
        [
            ("Column", cells.Columns.Count > 0 && !isTable && !hasRecords),
            ("GroupBy", cells.GroupBy.Count > 0 && !isTable && !hasRecords),
            ("Attribute", cells.Attributes.Count > 0 && !isTable && !hasRecords),
            ("SortBy", cells.SortBy.Count > 0 && !HasColumns(format)),
            ("Repeat", cells.Repeat is not null && !HasColumns(format)),
            ("Split", cells.Split is not null && !HasColumns(format) && format != SequenceFormat.Line),
            ("Delimiter", options.Delimiter is not null && !takesDelimiter),
            ("HasHeader", options.HasHeader == true && (HasCharacters(format) || hasRecords)),
            ("Sheet", options.Sheet is not null && !isSheet),
            ("Pattern", options.Pattern is not null && format != SequenceFormat.Log),
            ("Template", options.Templates is not null && format != SequenceFormat.Log),
        ];
        return Array.Find(parameters, parameter => parameter.IsUnused).Name;
    }
}
