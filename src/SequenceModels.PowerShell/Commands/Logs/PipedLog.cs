using SequenceModels.Commands.Data;
using SequenceModels.Logs;
using SequenceModels.Reading;

namespace SequenceModels.Commands.Logs;

/// <summary>
/// Counts piped lines or objects as they arrive. It holds only the first, by which it chooses how to read them.
/// </summary>
/// <param name="choose">Decides how to read, from the first items.</param>
internal sealed class PipedLog(LogReading given, Func<LogSample, LogReading> choose, Work work)
{
    private static readonly Dictionary<string, ScriptBlock> NoScripts = [];

    private readonly List<object> _held = [];
    private readonly List<LogLine> _lines = [];
    private LogCounter? _counter;
    private RecordStream? _stream;
    private ObjectRecords? _objects;
    private RowCollector? _sessions;

    public Period Period { get; init; }

    public bool CountsValues { get; init; }

    /// <summary>Known once <see cref="Finish"/> has been called.</summary>
    public LogReading Reading { get; private set; } = given;

    /// <summary>The text, if one string is all that was piped.</summary>
    public string? OnlyLine => _counter is null && _held is [var only] ? Values.Unwrap(only) as string : null;

    public void Add(object item)
    {
        if (Values.Unwrap(item) is Sequence)
        {
            throw Fault.Argument(
                "NotALine",
                $"A sequence is not an entry of a log. Give the file with -Path, or use Test-Sequence."
            );
        }

        if (_counter is not null)
        {
            Count(item);
            return;
        }

        _held.Add(item);
        if (_held.Count == LogSample.MostRows)
        {
            Start();
        }
    }

    public ReadLog Finish()
    {
        if (_counter is null)
        {
            Start();
        }

        _stream?.Finish();
        _objects?.Finish(work);
        _counter!.Clock.WarnIfGuessed(work);
        return new ReadLog(_counter, _counter.Snapshot(work), _counter.Count == 0 ? null : _sessions?.Build());
    }

    /// <summary>
    /// The properties that hold one value each. Others, such as an event record's lists, can be no column.
    /// </summary>
    private static IEnumerable<(string Name, string Cell)> CellsOf(object row, string[] names)
    {
        PSMemberInfoCollection<PSPropertyInfo> properties = PSObject.AsPSObject(row).Properties;
        foreach (string name in names)
        {
            object? value;
            try
            {
                value = Values.Unwrap(
                    Values.Unwrap(row) is System.Collections.IDictionary table ? table[name] : properties[name]?.Value
                );
            }
            catch (GetValueException)
            {
                continue;
            }

            if (value is DateTime or DateTimeOffset)
            {
                yield return (name, Invariant($"{value:o}"));
            }
            else if (Values.TryScalar(value, out object? scalar) && scalar is not null)
            {
                yield return (name, Symbol.Text(scalar));
            }
        }
    }

    private void Start()
    {
        bool areLines = LogArguments.IsLine(_held[0]);
        Reading = choose(areLines ? SampleLines() : SampleObjects());
        _counter = new LogCounter(Reading, Period) { CountsValues = CountsValues };
        if (areLines)
        {
            _stream = new RecordStream(Reading.ForCounting(), _counter, work);
        }
        else
        {
            _objects = new ObjectRecords(Reading.ForCounting(), NoScripts, _counter);
        }

        if (Reading.HasSessions)
        {
            // The counting gives the same warnings.
            ColumnOptions cells = Reading.Options.Cells.OrDefault(() => LogField.Event);
            _sessions = new RowCollector(Reading.Options with { Cells = cells }, NoScripts, work.Inner());
        }

        _held.ForEach(Count);
        _held.Clear();
    }

    private LogSample SampleLines()
    {
        var lines = new List<LogLine>();
        _held.ForEach(item => LogArguments.AddLines(item, lines));
        return LogSample.OfLines(lines, Reading.Options, work);
    }

    private LogSample SampleObjects()
    {
        var sample = new LogSample();
        string[] names = TableInput.NamesOf(_held[0]);
        _held.ForEach(row => sample.AddRow(CellsOf(row, names)));
        return sample;
    }

    private void Count(object item)
    {
        work.Check();
        _sessions?.Add(item);
        if (_stream is null)
        {
            _objects!.Add(item);
            return;
        }

        // The line before stays in the list, as lines that do not know their number are counted on from it.
        _lines.RemoveRange(0, Math.Max(0, _lines.Count - 1));
        int known = _lines.Count;
        LogArguments.AddLines(item, _lines);
        foreach (LogLine line in _lines.Skip(known))
        {
            _stream.Logs.Read(line.Text, line.Path, line.Number);
        }
    }
}
