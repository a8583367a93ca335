using System.Runtime.CompilerServices;
using SequenceModels.Reading;

namespace SequenceModels.Logs;

/// <summary>The sink that counts a log. It keeps no entries, and its counts can be taken at any time while it goes on.</summary>
/// <param name="period">The entries outside it are passed over.</param>
internal sealed class LogCounter(LogReading reading, Period period = default) : RecordSink
{
    /// <summary>A field with more outcomes than this for one message holds something else.</summary>
    private const int MostOutcomes = 32;

    private const int LongestOutcome = 40;

    private readonly MessageShapes _shapes = new(reading.Options.Templates);
    private readonly List<ShapeTally> _tallies = [];
    private readonly List<string> _files = [];
    private string? _path;
    private int _file;
    private DateTimeKind _timeKind;

    /// <summary>Whether to count the values behind the wildcards too.</summary>
    public bool CountsValues { get; init; }

    public RowClock Clock { get; } = new(reading.Options);

    /// <summary>The entries that were counted.</summary>
    public long Count { get; private set; }

    /// <summary>The kinds of message so far, before they are merged into events.</summary>
    public int KindCount => _tallies.Count;

    /// <summary>The entries that lay outside the period, or had no time to tell.</summary>
    public long PassedOver { get; private set; }

    /// <summary>Counts whole files, and once more if their end shows that their dates were misread.</summary>
    public static LogCounter Read(
        IReadOnlyList<string> paths,
        LogReading reading,
        Work work,
        Period period = default,
        bool countsValues = false
    )
    {
        var counter = new LogCounter(reading, period) { CountsValues = countsValues };
        var stream = new RecordStream(reading.ForCounting(), counter, work);
        stream.ReadFiles(paths);

        ImportOptions? corrected = stream.Correction(paths);
        if (reading.Options.DateOrder is null && counter.Clock.CorrectedOrder is { } order)
        {
            corrected = stream.Options with { DateOrder = order };
        }

        if (corrected is not null && paths.All(LogSample.CanLookAt))
        {
            LogReading again = reading with { Options = corrected with { Cells = reading.Options.Cells } };
            counter = new LogCounter(again, period) { CountsValues = countsValues };
            stream = new RecordStream(again.ForCounting(), counter, work);
            stream.ReadFiles(paths);
        }

        stream.Finish();
        counter.Clock.WarnIfGuessed(work);
        return counter;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Add(DataRecord record)
    {
        DateTime? time = Clock.TimeOf(record);
        if (!period.Contains(time))
        {
            PassedOver++;
            return;
        }

        LogEntry? entry = record.Entry;
        bool isOwnEvent = entry is not null && record.EventColumns is [0, ..];
        ReadOnlySpan<char> message = isOwnEvent ? entry!.Message : FirstLineOf(RowClock.TextOf(record, 0));
        if (!isOwnEvent && message.IsEmpty)
        {
            return;
        }

        bool isTemplate = isOwnEvent ? entry!.StatedEvent is null : reading.HasMessages;
        int shape = isOwnEvent ? _shapes.Add(entry!) : ShapeOfCell(message);
        long position = PositionOf(record);
        if (shape == _tallies.Count)
        {
            string example = LogText.Keep(entry is null ? message : entry.Message);
            isTemplate |= !isOwnEvent && message.Contains(Template.Wildcard, StringComparison.Ordinal);
            _tallies.Add(new ShapeTally(isTemplate, new FirstEntry(example, position, Count)));
        }

        ShapeTally tally = _tallies[shape];
        Strand strand = entry is null
            ? tally.StrandOf(CellOf(record, reading.LevelCell), CellOf(record, reading.StatusCell))
            : tally.StrandOf(entry.Fields[LogField.Level], entry.Fields[LogField.Status]);
        if (time is { } known)
        {
            _timeKind = known.Kind;
            strand.Timed.Add(new TimeCell(Stretch.SecondOf(known), 0, 1, position));
        }
        else
        {
            strand.Untimed.Add(new TimeCell(Count, 0, 1, position));
        }

        if (CountsValues)
        {
            tally.Values ??= new ShapeValues(_shapes[shape]);
            tally.Values.Add(message, entry);
        }

        Count++;
    }

    /// <summary>The counts so far. Later entries do not change them.</summary>
    public LogCounts Snapshot(Work work)
    {
        _shapes.Learn(work);
        IEnumerable<EventTally> events = _tallies
            .Select((tally, shape) => new EventTally(_shapes[shape], tally.IsTemplate, tally.First, [.. tally.Strands]))
            .GroupBy(tally => tally.Text)
            .Select(same => EventTally.Merge(same.Key, [.. same]));
        return new LogCounts(events, [.. _files], _timeKind);
    }

    /// <summary>The values of each event's shapes, by the events of the last snapshot.</summary>
    public ILookup<string, ShapeValues> ValuesByEvent() =>
        _tallies
            .Index()
            .Where(shape => shape.Item.Values is not null)
            .ToLookup(shape => _shapes[shape.Index], shape => shape.Item.Values!);

    private static ReadOnlySpan<char> CellOf(DataRecord record, int column) =>
        column < 0 ? default : RowClock.TextOf(record, column);

    private static ReadOnlySpan<char> FirstLineOf(ReadOnlySpan<char> text) =>
        text.IndexOfAny('\r', '\n') is >= 0 and var end ? text[..end] : text;

    private int ShapeOfCell(ReadOnlySpan<char> cell) =>
        reading.HasMessages ? _shapes.Add(cell) : _shapes.AddStated(cell.ToString());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long PositionOf(DataRecord record)
    {
        if (record.Origin.Path != _path)
        {
            _path = record.Origin.Path;
            if (_path is not null && !_files.Contains(_path))
            {
                _files.Add(_path);
            }

            _file = _path is null ? 0 : _files.IndexOf(_path) + 1;
        }

        return LogCounts.PositionOf(_file, record.Origin.Line ?? record.Place.Number);
    }

    private sealed class ShapeTally(bool isTemplate, FirstEntry first)
    {
        public bool IsTemplate => isTemplate;

        public FirstEntry First => first;

        public List<Strand> Strands { get; } = new(1);

        public ShapeValues? Values { get; set; }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public Strand StrandOf(ReadOnlySpan<char> level, ReadOnlySpan<char> status)
        {
            level = level.Length > LongestOutcome ? default : level;
            status = status.Length is 0 or > LongestOutcome || Severities.OfStatus(status) is null ? default : status;
            foreach (Strand strand in Strands)
            {
                if (level.SequenceEqual(strand.Outcome.Level) && status.SequenceEqual(strand.Outcome.Status))
                {
                    return strand;
                }
            }

            if (Strands.Count < MostOutcomes)
            {
                Strands.Add(
                    new Strand(new Outcome(level.ToString(), status.ToString()), new Timeline(), new Timeline())
                );
            }

            return Strands[^1];
        }
    }
}

/// <summary>The times of -Since and -Until, both included. The default holds every entry.</summary>
internal readonly record struct Period(DateTime? Since, DateTime? Until)
{
    public bool IsLimited => Since is not null || Until is not null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(DateTime? time) =>
        !IsLimited || (time is { } known && !(known < OnClockOf(Since, known)) && !(known > OnClockOf(Until, known)));

    /// <summary>A limit that names no zone is on the log's own clock. One from Get-Date is local.</summary>
    private static DateTime? OnClockOf(DateTime? limit, DateTime time) =>
        (limit?.Kind, time.Kind) switch
        {
            (DateTimeKind.Local, DateTimeKind.Utc) => limit!.Value.ToUniversalTime(),
            (DateTimeKind.Utc, not DateTimeKind.Utc) => limit!.Value.ToLocalTime(),
            _ => limit,
        };
}
