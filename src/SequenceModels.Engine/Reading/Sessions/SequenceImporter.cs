using System.Runtime.CompilerServices;
using SequenceModels.Import;

namespace SequenceModels.Reading;

/// <summary>Reads files into sequences that share one alphabet and, when binned, one set of breaks.</summary>
internal sealed class SequenceImporter(ImportOptions options, Work work)
{
    private readonly List<string> _notes = [];
    private readonly FormatFit _fit = new(options);
    private SequenceAssembler? _target;
    private LogImporter? _logs;

    /// <summary>How each file was read, for -Verbose.</summary>
    public IReadOnlyList<string> Notes => _notes;

    private int RowCount => _logs?.RowCount ?? _target?.RowCount ?? 0;

    /// <summary>The names of a file's columns, from its first lines.</summary>
    public static string[] ColumnNames(string path, ImportOptions options)
    {
        using TextFile file = Open(path, options, new Work());
        file.SkipLines(options.Skip ?? 0);
        var sample = new FileSample(file, directives: true);
        // Asking for some column rules out the formats that have none.
        var asking = options with { Cells = new ColumnOptions { Columns = ["?"] } };
        return (file.Sheet is null ? new FormatDetector(sample, asking).Detect() : SequenceFormat.Csv) switch
        {
            SequenceFormat.Log => LogDetector.ColumnNames(sample),
            SequenceFormat.Json => JsonImporter.ColumnNames(file),
            SequenceFormat.Xes => XesImporter.StandardColumns,
            _ => new TableLayout(sample, options).Names,
        };
    }

    public Sequence[] Import(IReadOnlyList<string> paths)
    {
        bool areLogs =
            options.Format == SequenceFormat.Log || (options.Format is null && paths.All(RotatedFiles.HasLogName));
        foreach (string path in areLogs ? RotatedFiles.InOrder(paths) : paths)
        {
            using TextFile file = Open(path, options, work);
            Read(file);
        }
        if (_logs is null)
        {
            return Build();
        }
        // Only now may it be known that the files are logs, in which order their dates are written, or in which year.
        bool isOutOfOrder = !areLogs && !RotatedFiles.InOrder(paths).SequenceEqual(paths);
        ImportOptions corrected = options with
        {
            Format = SequenceFormat.Log,
            DateOrder = _logs.CorrectedOrder,
            Written = isOutOfOrder ? null : _logs.CorrectedWritten(),
        };
        bool isMisread = isOutOfOrder || corrected.DateOrder is not null || corrected.Written is not null;
        bool isCorrected = options.DateOrder is not null || options.Written is not null;
        return isMisread && !isCorrected && paths.All(path => new FileInfo(path).Length > 0)
            ? new SequenceImporter(corrected, work).Import(paths)
            : Build();
    }

    public void Read(TextFile file)
    {
        file.SkipLines(options.Skip ?? 0);
        var sample = new FileSample(
            file,
            directives: options.Format is not (SequenceFormat.Text or SequenceFormat.Fasta or SequenceFormat.Log)
        );
        int before = RowCount;
        if (!sample.IsBlank)
        {
            SequenceFormat format = FormatOf(file, sample);
            _fit.Require(file, format);
            string layout = Read(file, sample, format);
            string kind = file.Sheet is null ? $"{format}" : $"Excel, from the sheet '{SafeText.Escape(file.Sheet)}'";
            _notes.Add($"Read '{SafeText.Escape(file.Name)}' as {kind}{layout}.");
        }
        if (RowCount == before)
        {
            work.Warn($"'{file.Name}' holds no data.");
        }
    }

    public Sequence[] Build()
    {
        Sequence[] sequences = RowCount == 0 ? [] : _logs?.Build() ?? _target!.Build(_fit.AreCharacters);
        return sequences.Length > 0
            ? sequences
            : throw Fault.Data("NoData", $"There is no data to import: nothing but blank lines and headers was found.");
    }

    private static TextFile Open(string path, ImportOptions options, Work work)
    {
        FileStream stream = InputFile.Open(path);
        string name = Path.GetFileName(path);
        try
        {
            if (options.Format is null or SequenceFormat.Excel or SequenceFormat.Wide && Workbook.Is(stream, name))
            {
                return OpenSheet(stream, path, options.Sheet, work);
            }
            if (options.Format == SequenceFormat.Excel)
            {
                throw Fault.Data(
                    "InvalidWorkbook",
                    $"'{name}' is not a workbook, or is cut short. If it is text, leave out -Format."
                );
            }
            bool isLog =
                options.Format == SequenceFormat.Log || (options.Format is null && RotatedFiles.HasLogName(path));
            return new TextFile(stream, path, options.Encoding, work) { ToleratesDamage = isLog };
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    /// <summary>Apart from its caller, so that the library loads only when there is a workbook.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static TextFile OpenSheet(Stream workbook, string path, string? sheet, Work work)
    {
        var rows = new SheetStream(workbook, Path.GetFileName(path), sheet);
        return new TextFile(rows, path, null, work) { Sheet = rows.SheetName };
    }

    private static string Show(string delimiter) =>
        delimiter switch
        {
            CellReader.None => "one column",
            CellReader.WhiteSpace => "split at white space",
            _ => $"split at '{SafeText.Escape(delimiter)}'",
        };

    private SequenceFormat FormatOf(TextFile file, FileSample sample)
    {
        if (file.Sheet is not null && options.Format != SequenceFormat.Wide)
        {
            return new FormatDetector(sample, options).DetectTable();
        }
        // A quiet day may leave a part of a log too short to be known for one.
        bool isPartOfLog = _logs is not null && (_logs.Continues(file) || RotatedFiles.HasLogName(file.FullPath));
        return options.Format ?? (isPartOfLog ? SequenceFormat.Log : new FormatDetector(sample, options).Detect());
    }

    /// <summary>Returns a description of the layout that was found.</summary>
    private string Read(TextFile file, FileSample sample, SequenceFormat format)
    {
        if (format == SequenceFormat.Log)
        {
            (_logs ??= new LogImporter(options, work)).Read(file);
            return "";
        }
        SequenceAssembler target = _target ??= FormatFit.HasColumns(format)
            ? new SequenceAssembler(options.Cells, Math.Max(1, options.Cells.Columns.Count), work)
            : new SequenceAssembler(options.Cells with { GroupBy = [] }, 1, work);
        target.Lines.BeginFile(file.FullPath);
        string how = "";
        if (format == SequenceFormat.Json)
        {
            JsonImporter.Read(file, options.Cells, target);
        }
        else if (format == SequenceFormat.Xes)
        {
            new XesImporter(file, options.Cells, target).Read();
        }
        else if (_fit.AreCharacters)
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
        return how;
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
}
