using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>Finds where the entries start and end in the lines that one program wrote.</summary>
internal sealed class EntryReader(LogParser parser, LogClock clock)
{
    /// <summary>A trace goes on across at most so many entries of a container's other stream.</summary>
    public const int MostEntriesBack = 64;
    private readonly FieldReader _fields = new(clock);
    private readonly TraceLines _trace = new();
    private LogEntry _last = new();
    private LogEntry _next = new();

    // Of the last entry: its format, whether that was recognized, and how many of the log's entries end with it.
    private LineFormat? _format;
    private bool _hasHeader;
    private long _number;

    // Of the entry that waits for its message.
    private MultilineFormat? _openFormat;
    private Place _openPlace;
    private Wrapping _openWrapping;

    private int EntriesBack => (int)Math.Min(parser.EntryCount - _number, int.MaxValue);

    private bool CanContinue => _number > 0 && EntriesBack < MostEntriesBack;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(ReadOnlySpan<char> line, in Place place, IEntrySink sink, in Wrapping wrapping = default)
    {
        line = LineCleaner.Clean(line).TrimEnd();
        if (line.IsEmpty || (_openFormat is not null && ReadIntoOpen(line, sink)))
        {
            return;
        }
        if (_format is not null && CanContinue && _format.Continues(line))
        {
            sink.Continue(line, EntriesBack);
            return;
        }
        if (line[0] == '#' && _fields.IsDirective(line))
        {
            return;
        }

        LogEntry entry = _next;
        LineFormat? format = _fields.Read(line.TrimStart(), entry);
        if (entry.State == EntryState.Open)
        {
            _openFormat = (MultilineFormat)format!;
            _openPlace = place;
            _openWrapping = wrapping.Fields is null ? default : wrapping.Copy();
        }
        else if (entry.State == EntryState.Whole)
        {
            Finish(line, format, place, sink, wrapping);
        }
    }

    /// <summary>Gives the entry that still waits for its message, if there is one.</summary>
    public void End(IEntrySink sink)
    {
        if (_openFormat is not { } format)
        {
            return;
        }

        _openFormat = null;
        format.Close(_next);
        _next.Fields.Add(LogField.Message, parser.Cuts.Limit(_next.Message, _openPlace));
        Finish(_next.Message.ToString(), format, _openPlace, sink, _openWrapping, mayContinue: false);
    }

    /// <summary>Whether the open entry took the line.</summary>
    private bool ReadIntoOpen(ReadOnlySpan<char> line, IEntrySink sink)
    {
        bool isTaken = _openFormat!.TryReadMore(line, _next, clock);
        if (!isTaken || _next.State == EntryState.Whole)
        {
            End(sink);
        }
        return isTaken;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Finish(
        ReadOnlySpan<char> line,
        LineFormat? format,
        in Place place,
        IEntrySink sink,
        in Wrapping wrapping,
        bool mayContinue = true
    )
    {
        LogEntry entry = _next;
        bool hasOwnTime = entry.Time is not null;
        if (wrapping.Fields is not null)
        {
            wrapping.ApplyTo(entry);
        }

        // Only a format that has quotes or several lines can put a line break in a message.
        string? laterLines = format is null ? null : entry.TakeLaterLines();
        int repeats = parser.KeepsRepeats ? 0 : TakeRepeats(entry, line);
        DateTime? timeBefore = entry.Time;
        bool isMatched = parser.ApplyPattern(line, entry, place);
        hasOwnTime |= entry.Time != timeBefore;
        if (!hasOwnTime && mayContinue && CanContinue && Continues(line, entry.HasHeader || isMatched))
        {
            sink.Continue(line, EntriesBack);
            return;
        }

        _trace.Begin(line);
        _format = format;
        _hasHeader = entry.HasHeader;
        entry.HasHeader |= wrapping.Fields is not null;
        (_next, _last) = (_last, entry);
        for (int left = repeats == 0 ? 1 : parser.Cuts.Limit(repeats, place); left > 0; left--)
        {
            parser.Give(entry, place, sink);
        }
        _number = parser.EntryCount;

        if (laterLines is not null)
        {
            LogParser.GiveLaterLines(laterLines, sink);
        }
    }

    /// <summary>Makes the entry what it stands for, and returns how often that came; 0 for any other entry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int TakeRepeats(LogEntry entry, ReadOnlySpan<char> line)
    {
        // Such a line ends in "time", "times", a bracket or dashes.
        bool mayRepeat = line is [.., 'm', 'e'] or [.., 'e', 's'] or [.., ']' or '-'] && entry.HasHeader;
        return mayRepeat ? ReadRepeats(entry) : 0;
    }

    private int ReadRepeats(LogEntry entry)
    {
        int count = RepeatedMessage.Read(entry.Message, out ReadOnlySpan<char> text);
        if (count > 0 && !text.IsEmpty)
        {
            entry.Fields.Add(LogField.Message, text);
            return count;
        }

        // On a collector, the line above may be another host's.
        ReadOnlySpan<char> host = entry.Fields[LogField.Host];
        if (count == 0 || _number == 0 || !(host.IsEmpty || host.SequenceEqual(_last.Fields[LogField.Host])))
        {
            return 0;
        }

        entry.Fields.Clear();
        for (int i = 0; i < _last.Fields.Count; i++)
        {
            entry.Fields.Add(_last.Fields.NameAt(i), _last.Fields.ValueAt(i));
        }
        entry.StatedEvent = _last.StatedEvent;
        return count;
    }

    private bool Continues(ReadOnlySpan<char> line, bool isRecognized) =>
        char.IsWhiteSpace(line[0]) ? _hasHeader || !isRecognized : _trace.Continues(line, isRecognized, _hasHeader);
}
