using System.Globalization;
using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>Makes a record of each entry of some logs. The rotated parts of a log are one part of the stream.</summary>
internal sealed class LogRecords : IEntrySink
{
    private readonly RecordSink _sink;
    private readonly RecordColumns _columns;
    private readonly DataRecord _record;
    private readonly Source[] _sources;
    private readonly bool _keepsLineOrder;
    private LogParser? _parser;
    private string? _path;
    private string? _fileName;
    private string? _log;
    private DateTime? _time;

    public LogRecords(ImportOptions options, RecordSink sink)
    {
        _sink = sink;
        _keepsLineOrder = options.Cells.SortBy.Any(name => LogField.Is(name, LogField.Line));
        Parsers = new LogParsers(options.ForLogs() with { ShowsRows = sink is RowSink });
        ColumnOptions wanted = ColumnsOf(options.Cells);
        _sources = [.. wanted.AllNames.Select(SourceOf)];
        _record = new DataRecord(wanted)
        {
            HasOwnTimes = true,
            EventColumns = [.. Enumerable.Range(0, _sources.Length).Where(i => _sources[i] == Source.Event)],
        };
        _columns = new RecordColumns(_record, [.. LogField.Common, .. options.Pattern?.Names ?? []]);
    }

    private enum Source
    {
        Field,
        Event,
        Time,
        Path,
        Line,
    }

    public LogParsers Parsers { get; }

    /// <summary>In a log the event is the default column, and the times are read already.</summary>
    public static ColumnOptions ColumnsOf(ColumnOptions asked)
    {
        bool byTime = asked.SortBy is [var only] && LogField.Is(only, LogField.Time);
        return asked.OrDefault(() => LogField.Event) with
        {
            SortBy = byTime ? [] : asked.SortBy,
            SortsByOwnTimes = byTime,
            DateFormat = null,
        };
    }

    /// <summary>Whether a file is another part of the log that was read last.</summary>
    public bool Continues(string path) => Parsers.Files.LogOf(path) == _log;

    /// <param name="path">Null for a line that comes from no file.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(ReadOnlySpan<char> line, string? path, long number)
    {
        LogParser parser = ParserOf(path);
        parser.Read(line, new Place(_fileName, number), this);
    }

    /// <summary>
    /// Takes an entry that another format has parted already. Its message is the field of that name, and the lines
    /// after its first continue it. The caller may clear the entry and use it again.
    /// </summary>
    public void Add(LogEntry entry, string? path, long number)
    {
        LogParser parser = ParserOf(path);
        parser.Add(entry, new Place(_fileName, number), this);
    }

    /// <summary>At the end of a file: gives the entries that still wait for a line.</summary>
    public void EndFile() => _parser?.End(this);

    /// <summary>The clock that reads the times of a file, and warns of what it had to assume.</summary>
    public LogClock ClockOf(string? path) => ParserOf(path).Clock;

    public void Finish(Work work)
    {
        EndFile();
        _columns.RequireFound(_fileName ?? "the input");
        Parsers.Warn(work, _keepsLineOrder);
    }

    void IEntrySink.Continue(ReadOnlySpan<char> line, int entriesBack)
    {
        if (entriesBack == 0)
        {
            _sink.Continue(line);
        }
        else if (_sink is RowSink rows)
        {
            rows.Continue(line, entriesBack);
        }
    }

    private static Source SourceOf(string name) =>
        name.ToUpperInvariant() switch
        {
            "EVENT" => Source.Event,
            "TIME" => Source.Time,
            "PATH" => Source.Path,
            "LINE" => Source.Line,
            _ => Source.Field,
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private LogParser ParserOf(string? path)
    {
        if (_parser is null || path != _path)
        {
            BeginFile(path);
        }
        return _parser!;
    }

    private void BeginFile(string? path)
    {
        EndFile();
        string log = path is null ? "" : Parsers.Files.LogOf(path);
        if (log != _log)
        {
            _sink.BeginPart(Path.GetFileName(log));
            _time = null;
        }
        _log = log;
        _path = path;
        _fileName = Path.GetFileName(path);
        _parser = Parsers.For(path);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    void IEntrySink.Add(LogEntry entry, Place place)
    {
        // An entry without a time stays beside the one above it.
        _time = entry.Time ?? _time;
        _record.Clear();
        _record.Entry = entry;
        _record.Place = place;
        _record.Origin = new Origin(_time, _path, place.Number);
        for (int column = 0; column < _sources.Length; column++)
        {
            _record.SetText(
                column,
                _sources[column] == Source.Field ? _columns.Cell(column, entry.Fields) : Own(column)
            );
        }
        _sink.Add(_record);
    }

    private string? Own(int column) =>
        _sources[column] switch
        {
            Source.Time => _time?.ToString("o", CultureInfo.InvariantCulture),
            Source.Path => _path,
            Source.Line => Invariant($"{_record.Place.Number}"),
            _ => null,
        };
}
