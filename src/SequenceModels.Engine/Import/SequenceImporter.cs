namespace SequenceModels.Import;

/// <summary>Reads files into sequences that share one alphabet and, when binned, one set of breaks.</summary>
internal sealed class SequenceImporter(ImportOptions options, Work work)
{
    private readonly List<string> _notes = [];
    private SequenceAssembler? _target;
    private (string File, SequenceFormat Format, bool Characters)? _first;

    /// <summary>How each file was read, for -Verbose.</summary>
    public IReadOnlyList<string> Notes => _notes;

    /// <summary>The names of a table's columns, from its first lines.</summary>
    public static string[] ColumnNames(TextFile file, ImportOptions options)
    {
        file.SkipLines(options.Skip ?? 0);
        return new TableLayout(new FileSample(file, directives: true), options).Names;
    }

    public Sequence[] Import(IEnumerable<string> paths)
    {
        foreach (string path in paths)
        {
            using TextFile file = TextFile.Open(path, options.Encoding, work);
            Read(file);
        }
        return Build();
    }

    public void Read(TextFile file)
    {
        file.SkipLines(options.Skip ?? 0);
        var sample = new FileSample(
            file,
            directives: options.Format is not (SequenceFormat.Text or SequenceFormat.Fasta)
        );
        int before = _target?.RowCount ?? 0;
        if (!sample.IsBlank)
        {
            Read(file, sample, options.Format ?? new FormatDetector(sample, options).Detect());
        }
        if ((_target?.RowCount ?? 0) == before)
        {
            work.Warn($"'{file.Name}' holds no data.");
        }
    }

    public Sequence[] Build() =>
        _target?.RowCount > 0
            ? _target.Build(_first!.Value.Characters)
            : throw Fault.Data("NoData", $"There is no data to import: nothing but blank lines and headers was found.");

    private static string Show(string delimiter) =>
        delimiter switch
        {
            CellReader.None => "one column",
            CellReader.WhiteSpace => "split at white space",
            _ => $"split at '{SafeText.Escape(delimiter)}'",
        };

    private void Read(TextFile file, FileSample sample, SequenceFormat format)
    {
        bool characters =
            format is SequenceFormat.Text or SequenceFormat.Fasta
            || (format == SequenceFormat.Token && options.Delimiter == "");
        RequireFit(file.Name, format, characters);
        SequenceAssembler target = _target ??=
            format == SequenceFormat.Csv
                ? new SequenceAssembler(options.Cells, Math.Max(1, options.Cells.Columns.Count), work)
                : new SequenceAssembler(options.Cells with { GroupBy = [] }, 1, work);
        target.Lines.BeginFile(file.FullPath);
        string how = "";
        if (characters)
        {
            new CharacterReader(
                file,
                format,
                trim: !sample.Lines.Any(line => line.Any(char.IsWhiteSpace)),
                options.Cells,
                target
            ).Read();
        }
        else if (format == SequenceFormat.Line)
        {
            if (options is { Format: null, HasHeader: null } && FormatDetector.MayStartWithHeader(sample))
            {
                work.Warn(
                    $"'{SafeText.Shorten(sample.Lines[0])}', the first line of '{file.Name}', "
                        + $"does not come again and was read as a symbol. "
                        + $"Give -HasHeader if it is a header, or -NoHeader to confirm."
                );
            }
            new RowReader(file, options, target, work).ReadLines();
        }
        else if (format == SequenceFormat.Csv)
        {
            var layout = new TableLayout(sample, options);
            how = Prepare(sample, layout.Delimiter, layout.HasHeader ? layout.First?.Line : null);
            if (layout.First is not null)
            {
                new TableReader(file, layout, options.Cells, target, work).Read();
            }
            else
            {
                RequireBlank(file, layout.Delimiter);
            }
        }
        else
        {
            WideLayout layout =
                format == SequenceFormat.Wide
                    ? WideLayout.OfTable(sample, options, work)
                    : WideLayout.OfTokens(
                        sample,
                        options,
                        options.Delimiter
                            ?? sample.Declared
                            ?? (options.Format is null ? Delimiters.OfRagged(sample) : CellReader.WhiteSpace)
                    );
            how = Prepare(sample, layout.Delimiter, layout.HasHeader ? layout.FirstLine : null);
            new RowReader(file, options, target, work).ReadRows(layout);
        }
        _notes.Add($"Read '{SafeText.Escape(file.Name)}' as {format}{how}.");
    }

    /// <summary>Passes on what the sample shows of the file's numbers, and describes its layout.</summary>
    private string Prepare(FileSample sample, string delimiter, long? headerLine)
    {
        _target!.Marks.Elsewhere = sample.DecimalMark(delimiter);
        _target.Marks.Semicolons = delimiter == ";";
        return Invariant(
            $", {Show(delimiter)}, with {(headerLine is null ? "no header" : "the header on line ")}{headerLine}"
        );
    }

    /// <summary>The sample had no row. Either the file has none, or reading on finds the fault that hid it.</summary>
    private static void RequireBlank(TextFile file, string delimiter)
    {
        var reader = new CellReader(file, delimiter, new Place(file.Name, file.FirstLine));
        while (reader.NextCell() || reader.NextRow())
        {
            if (!reader.Cell.IsEmpty)
            {
                throw Fault.Data(
                    "AmbiguousFormat",
                    $"The start of '{file.Name}' shows no table. "
                        + $"Give -Skip {reader.Place.Number - 1} if it starts on line {reader.Place.Number}, "
                        + $"or another -Format."
                );
            }
        }
    }

    /// <summary>
    /// A parameter that the format has no use for is refused, as ignoring it would give another result than was asked
    /// for.
    /// </summary>
    private void RequireFit(string file, SequenceFormat format, bool characters)
    {
        bool table = format is SequenceFormat.Csv or SequenceFormat.Wide;
        string? unused;
        if (options.Cells.Columns.Count > 0 && !table)
        {
            unused = "Column";
        }
        else if (options.Cells.GroupBy.Count > 0 && !table)
        {
            unused = "GroupBy";
        }
        else if (options.Cells.SortBy.Count > 0 && format != SequenceFormat.Csv)
        {
            unused = "SortBy";
        }
        else if (options.Delimiter is not null && format != SequenceFormat.Token && (!table || options.Delimiter == ""))
        {
            unused = "Delimiter";
        }
        else if (options.HasHeader == true && characters)
        {
            unused = "HasHeader";
        }
        else
        {
            unused = null;
        }
        if (unused is not null)
        {
            throw Fault.Argument(
                "ConflictingParameters",
                $"This -{unused} does not apply to the {format} format, in which '{file}' is read. "
                    + $"Leave it out, or give another -Format."
            );
        }
        _first ??= (file, format, characters);
        var (firstFile, firstFormat, firstCharacters) = _first.Value;
        if (firstCharacters != characters || (firstFormat != format && options.Cells.AllNames.Any()))
        {
            throw Fault.Data(
                "MixedFormats",
                $"'{firstFile}' looks like the {firstFormat} format and '{file}' like {format}. "
                    + $"Give -Format, or import them separately."
            );
        }
    }
}
