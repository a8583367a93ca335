using SequenceModels.Import;
using SequenceModels.Reading;

namespace SequenceModels.Logs;

/// <summary>
/// The first records of an input, with all their columns. The event, the time and the key are chosen by it.
/// </summary>
internal sealed class LogSample : RecordSink
{
    /// <summary>Enough for a few dozen sessions to repeat even where hundreds are open at once.</summary>
    public const int MostRows = 5000;

    private const int MostColumns = 200;
    private const int LongestCell = 1000;

    private readonly MessageShapes _shapes = new(null);
    private readonly List<int> _shapeOfRow = [];

    /// <summary>By name, in the order in which they came: a cell for each row, or null.</summary>
    public OrderedDictionary<string, string?[]> Columns { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>For each entry of a log, its first line as the file has it.</summary>
    public List<string> Lines { get; } = [];

    public int Count { get; private set; }

    public bool IsTable => Lines.Count < Count;

    /// <summary>Null if the format is told from the file; else the one that Import-Sequence must be given.</summary>
    public SequenceFormat? Format { get; private set; }

    public bool HasOwnSessions { get; private set; }

    /// <summary>Samples the largest of some files. A pipe cannot be sampled, and is taken for a log.</summary>
    public static LogSample OfFiles(IReadOnlyList<string> paths, ImportOptions options, Work work)
    {
        var sample = new LogSample();
        foreach (string path in paths.Where(CanLookAt).OrderByDescending(SizeOf).TakeWhile(_ => sample.Count == 0))
        {
            sample.ReadFile(path, options, work.Inner());
        }

        return sample;
    }

    public static LogSample OfLines(IReadOnlyList<LogLine> lines, ImportOptions options, Work work)
    {
        var sample = new LogSample();
        var numbers = new List<long>();
        var stream = new RecordStream(
            options with
            {
                Cells = Unnamed(options.Cells),
            },
            new Limit(sample, numbers),
            work.Inner()
        );
        foreach ((int index, LogLine line) in lines.Take(MostRows - 1).Index())
        {
            stream.Logs.Read(line.Text, null, index + 1);
        }

        sample.ReplaceLines(numbers, lines.Select((line, index) => line with { Number = index + 1 }));
        return sample;
    }

    /// <summary>Whether a file can be read more than once. A path that is no file leads into an archive.</summary>
    public static bool CanLookAt(string path) =>
        !File.Exists(path) || (InputFile.CanBeReadAgain(path) && !SpecialFile.IsAt(path));

    public override void Add(DataRecord record)
    {
        if (record.Entry is not { } entry)
        {
            AddRow(record.Columns.Columns.Select((name, column) => (name, RowClock.TextOf(record, column).ToString())));
            return;
        }

        _shapeOfRow.Add(_shapes.Add(entry));
        Lines.Add(Cut(entry.Message.ToString()));
        FieldSet fields = entry.Fields;
        AddRow(
            Enumerable.Range(0, fields.Count).Select(field => (fields.NameAt(field), fields.ValueAt(field).ToString()))
        );
    }

    public void AddRow(IEnumerable<(string Name, string Cell)> cells)
    {
        foreach ((string name, string cell) in cells.Where(cell => cell.Cell is not ("" or "-" or "NA")))
        {
            if (Columns.Count < MostColumns && !Columns.ContainsKey(name))
            {
                Columns.Add(name, new string?[MostRows]);
            }

            Columns.GetValueOrDefault(name)?[Count] = Cut(cell);
        }

        Count++;
    }

    /// <summary>The event of each entry of a log.</summary>
    public string[] LearnEvents(Work work)
    {
        _shapes.Learn(work.Inner());
        return [.. _shapeOfRow.Select(shape => _shapes[shape])];
    }

    private static long SizeOf(string path) => File.Exists(path) ? new FileInfo(path).Length : 0;

    private static string Cut(string text) => text.Length > LongestCell ? text[..LongestCell] : text;

    private static ColumnOptions Unnamed(ColumnOptions cells) =>
        cells with
        {
            Columns = [],
            GroupBy = [],
            SortBy = [],
            Attributes = [],
        };

    private void ReadFile(string path, ImportOptions options, Work work)
    {
        options = Identify(path, options, work);
        var numbers = new List<long>();
        try
        {
            new RecordStream(options, new Limit(this, numbers), work).ReadFiles([path]);
        }
        catch (SampleFullException)
        {
            // The rest of the file is not needed.
        }

        if (!IsTable)
        {
            ReplaceLines(numbers, LogConverter.ReadLines([path], options.Encoding, work));
        }
    }

    /// <summary>The options that read every column of a table, or the entries of a log.</summary>
    private ImportOptions Identify(string path, ImportOptions options, Work work)
    {
        using IEnumerator<InputSource> sources = InputSet
            .OpenEach([path], options, new LogFiles(), work)
            .GetEnumerator();
        if (!sources.MoveNext())
        {
            return options with { Cells = Unnamed(options.Cells) };
        }

        InputSource source = sources.Current;
        FileSample start = source.Sample(options);
        options = options with { Cells = Unnamed(options.Cells) };
        if (start.IsBlank)
        {
            return options;
        }

        RecordFormat? format = RecordFormat.Recognize(start, options);
        if (format is null)
        {
            bool isTable = start.IsSheet || options.ExpectsTable(start) || ShowsHeader(start, options);
            format = RecordFormat.Of(isTable ? SequenceFormat.Csv : SequenceFormat.Log)!;
            Format = start.IsSheet ? null : format.Kind;
        }

        HasOwnSessions = format.Kind == SequenceFormat.Xes;
        if (format.Kind is not (SequenceFormat.Csv or SequenceFormat.Json or SequenceFormat.Xes))
        {
            return options;
        }

        // XES has its standard names, whether a file uses them or not.
        string[] names =
        [
            .. format
                .ColumnNames(source, start, options)
                .Where(name => name.Length > 0)
                .Take(HasOwnSessions ? 1 : MostColumns),
        ];
        return options with
        {
            Cells = options.Cells with { Columns = names },
            Format = options.Format ?? Format,
            ForgivesRows = true,
        };
    }

    private static bool ShowsHeader(FileSample start, ImportOptions options)
    {
        string delimiter = Delimiters.OfTable(start, options.Cells);
        return delimiter != CellReader.WhiteSpace
            && !RotatedFiles.HasLogName(start.Name)
            && HeaderRow.IsShown(start, options.Cells, delimiter);
    }

    /// <summary>
    /// A pattern is matched against the whole line, so the key is looked for there, and not in the message alone.
    /// </summary>
    private void ReplaceLines(List<long> numbers, IEnumerable<LogLine> lines)
    {
        int row = 0;
        try
        {
            foreach (LogLine line in lines.TakeWhile(_ => row < numbers.Count))
            {
                for (; row < numbers.Count && numbers[row] <= line.Number; row++)
                {
                    Lines[row] = Cut(LineCleaner.Clean(line.Text).ToString());
                }
            }
        }
        catch (SequenceModelException)
        {
            // A log that is no text has no lines, and its messages stand in for them.
        }
    }

    /// <summary>Passes records on until the sample is full, and notes their lines.</summary>
    private sealed class Limit(LogSample sample, List<long> numbers) : RecordSink
    {
        private string? _path;

        public override void Add(DataRecord record)
        { // An archive gives several files, and the first is enough.
            _path ??= record.Origin.Path;
            if (sample.Count == MostRows || record.Origin.Path != _path)
            {
                throw new SampleFullException();
            }

            numbers.Add(record.Place.Number);
            sample.Add(record);
        }
    }

    private sealed class SampleFullException : Exception;
}
