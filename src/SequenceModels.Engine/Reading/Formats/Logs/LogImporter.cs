using System.Globalization;
using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>Reads the entries of logs as rows. The events of all the files are learned together.</summary>
internal sealed class LogImporter
{
    private readonly Work _work;
    private readonly LogParsers _parsers;
    private readonly EventColumn _events;
    private readonly RecordColumns _columns;
    private readonly Source[] _sources;
    private readonly SequenceAssembler _target;
    private readonly bool _hasGroups;
    private string? _log;
    private string _name = "";
    private DateTime _time;

    public LogImporter(ImportOptions options, Work work)
    {
        _work = work;
        ColumnOptions cells = options.Cells;
        _parsers = new LogParsers(options.ForLogs());
        _events = new EventColumn(options.Templates, work.Threads);
        _hasGroups = cells.GroupBy.Count > 0;
        bool byTime = cells.SortBy is [var only] && LogField.Is(only, LogField.Time);
        cells = cells with
        {
            Columns = cells.Columns.Count > 0 ? cells.Columns : [LogField.Event],
            SortBy = byTime ? [] : cells.SortBy,
            DateFormat = null,
        };
        _target = new SequenceAssembler(cells, cells.Columns.Count, work) { SortsByOwnTimes = byTime };
        _columns = new RecordColumns([.. cells.AllNames], [.. LogField.Common, .. options.Pattern?.Names ?? []]);
        _sources = Array.ConvertAll(_columns.Names, name => name.ToUpperInvariant() switch
            {
                "EVENT" => Source.Event,
                "TIME" => Source.Time,
                "PATH" => Source.Path,
                "LINE" => Source.Line,
                _ => Source.Field,
            });
    }

    private enum Source
    {
        Field,
        Event,
        Time,
        Path,
        Line,
    }

    public int RowCount { get; private set; }

    /// <inheritdoc cref="LogParsers.CorrectedOrder"/>
    public DateOrder? CorrectedOrder => _parsers.CorrectedOrder;

    /// <inheritdoc cref="LogParsers.CorrectedWritten"/>
    public IReadOnlyDictionary<string, DateTime>? CorrectedWritten() => _parsers.CorrectedWritten();

    /// <summary>Whether a file is another part of the log that was read last.</summary>
    public bool Continues(TextFile file) => RotatedFiles.LogOf(file.FullPath) == _log;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(TextFile file)
    {
        BeginFile(file);
        LogParser parser = _parsers.For(file.FullPath);
        bool wantsEvents = _sources.Contains(Source.Event);
        var reader = new LineReader(file, LogParser.LongestLine + 1);
        while (reader.Next())
        {
            if (parser.Read(reader.Line, reader.Place) != LineKind.Entry)
            {
                continue;
            }
            LogEntry entry = parser.Entry;
            // An entry without a time stays beside the one above it.
            _time = entry.Time ?? _time;
            _target.OwnTimes.Add(_time);
            if (wantsEvents)
            {
                _events.Add(entry);
            }
            for (int column = 0; column < _sources.Length; column++)
            {
                AddCell(column, entry, reader.Place, file.FullPath);
            }
            _target.Lines.Record(++RowCount, reader.Number);
        }
    }

    public Sequence[] Build()
    {
        _columns.RequireFound(_name);
        _parsers.Warn(_work);
        _events.Fill(_target, Enumerable.Range(0, _sources.Length).Where(i => _sources[i] == Source.Event), _work);
        return _target.Build();
    }

    private void BeginFile(TextFile file)
    {
        file.ToleratesDamage = true;
        string log = RotatedFiles.LogOf(file.FullPath);
        if (log != _log)
        {
            // A group that runs through several logs has no order but that of time.
            _target.MergesByOwnTimes |= _log is not null && _hasGroups;
            _target.Begin(Path.GetFileName(log), RowCount);
            _time = default;
        }
        _log = log;
        _name = file.Name;
        _target.Lines.BeginFile(file.FullPath);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddCell(int column, LogEntry entry, Place place, string path)
    {
        switch (_sources[column])
        {
            case Source.Field:
                _target.Add(column, _columns.Cell(column, entry.Fields), place);
                break;
            case Source.Time:
                _target.Add(column, _time == default ? "" : _time.ToString("o", CultureInfo.InvariantCulture), place);
                break;
            case Source.Path:
                _target.Add(column, path, place);
                break;
            case Source.Line:
                _target.Add(column, Invariant($"{place.Number}"), place);
                break;
        }
    }
}
