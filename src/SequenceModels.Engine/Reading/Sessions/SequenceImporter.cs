using SequenceModels.Import;

namespace SequenceModels.Reading;

/// <summary>Reads files into sequences that share one alphabet and, when binned, one set of breaks.</summary>
internal sealed class SequenceImporter
{
    private readonly ImportOptions _options;
    private readonly Work _work;
    private readonly List<string> _notes = [];
    private readonly FormatFit _fit;
    private readonly SequenceCollector _collector;
    private readonly RecordStream _stream;
    private bool _areLogs;

    public SequenceImporter(ImportOptions options, Work work)
    {
        _options = options;
        _work = work;
        _fit = new FormatFit(options);
        _collector = new SequenceCollector(options.Templates, work, work.Threads);
        _stream = new RecordStream(options, _collector, work);
    }

    /// <summary>How each file was read, for -Verbose.</summary>
    public IReadOnlyList<string> Notes => _notes;

    /// <summary>The names of a file's columns, from its first lines.</summary>
    public static string[] ColumnNames(string path, ImportOptions options)
    {
        foreach (InputSource source in InputSet.OpenEach([path], options, new LogFiles(), new Work()))
        {
            FileSample sample = source.Sample(options);
            // Asking for some column rules out the formats that have none.
            var asking = options with { Cells = new ColumnOptions { Columns = ["?"] } };
            return RecordFormat.Recognize(sample, asking)?.For(sample, options).ColumnNames(source, sample, options)
                ?? [];
        }
        return [];
    }

    public Sequence[] Import(IReadOnlyList<string> paths)
    {
        foreach (InputSource source in _stream.OpenEach(paths))
        {
            Read(source);
        }
        return _stream.Correction(paths) is { } corrected
            ? new SequenceImporter(corrected, _work).Import(paths)
            : Build();
    }

    public void Read(InputSource source)
    {
        FileSample sample = source.Sample(_options);
        int before = _collector.RowCount;
        if (!sample.IsBlank)
        {
            SequenceFormat format = FormatOf(source, sample);
            _fit.Require(source, format);
            string layout = RecordFormat.Of(format) is { } records
                ? ReadRecords(source, sample, records)
                : ReadValues(source, sample, format);
            string kind = source.Description ?? $"{format}";
            _notes.Add($"Read '{SafeText.Escape(source.Name)}' as {kind}{layout}.");
        }
        if (_collector.RowCount == before)
        {
            _work.Warn($"'{source.Name}' holds no data.");
        }
    }

    public Sequence[] Build()
    {
        Sequence[] sequences = [];
        if (_collector.RowCount > 0)
        {
            _stream.Finish();
            // A group that runs through several logs has no order but that of time.
            _collector.Target.MergesByOwnTimes =
                _areLogs && _collector.Target.PartCount > 1 && _options.Cells.GroupBy.Count > 0;
            sequences = _collector.Build(_fit.AreCharacters);
        }
        return sequences.Length > 0
            ? sequences
            : throw Fault.Data("NoData", $"There is no data to import: nothing but blank lines and headers was found.");
    }

    private SequenceFormat FormatOf(InputSource source, FileSample sample)
    {
        if (sample.IsSheet && _options.Format != SequenceFormat.Wide)
        {
            return new FormatDetector(sample, _options).DetectTable();
        }
        return _options.Format
            ?? (_stream.IsPartOfLog(source) ? SequenceFormat.Log : new FormatDetector(sample, _options).Detect());
    }

    private string ReadRecords(InputSource source, FileSample sample, RecordFormat format)
    {
        _areLogs = format.Kind == SequenceFormat.Log;
        _collector.Expect(_areLogs ? LogRecords.ColumnsOf(_options.Cells) : _options.Cells);
        return _stream.Read(format, source, sample);
    }

    /// <summary>Reads a format that holds whole sequences, and describes the layout that was found.</summary>
    private string ReadValues(InputSource file, FileSample sample, SequenceFormat format)
    {
        SequenceAssembler target = _collector.Expect(_options.Cells with { Columns = [], GroupBy = [] }).Target;
        _collector.BeginFile(file.FullPath!);
        string how = "";
        if (_fit.AreCharacters)
        {
            new CharacterReader(
                (TextInput)file,
                format,
                trim: !sample.Lines.Any(line => line.Any(char.IsWhiteSpace)),
                _options.Cells,
                target
            ).Read();
        }
        else if (format == SequenceFormat.Line)
        {
            if (_options is { Format: null, HasHeader: null } && FormatDetector.MayStartWithHeader(sample))
            {
                _work.Warn(
                    $"'{SafeText.Shorten(sample.Lines[0])}', the first line of '{file.Name}', "
                        + $"does not come again and was read as a symbol. "
                        + $"Give -HasHeader if it is a header, or -NoHeader to confirm."
                );
            }
            new RowReader(file, _options, target, _work).ReadLines();
        }
        else
        {
            WideLayout layout =
                format == SequenceFormat.Wide
                    ? WideLayout.OfTable(sample, _options, _work)
                    : WideLayout.OfTokens(
                        sample,
                        _options,
                        _options.Delimiter
                            ?? sample.Declared
                            ?? (_options.Format is null ? Delimiters.OfRagged(sample) : CellReader.WhiteSpace)
                    );
            _collector.NoteNumbers(sample.DecimalMark(layout.Delimiter), layout.Delimiter == ";");
            how = Delimiters.Describe(layout.Delimiter, layout.HasHeader ? layout.FirstLine : null);
            new RowReader(file, _options, target, _work).ReadRows(layout);
        }
        return how;
    }
}
