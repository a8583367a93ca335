using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>
/// Reads one log a line at a time. Each line is tried against every format, so a log may mix them, and a line that
/// fits none is an entry that is all message.
/// </summary>
internal sealed class LogParser
{
    /// <summary>What follows this many characters of a line is not read.</summary>
    public const int LongestLine = 1 << 16;
    private readonly LogOptions _options;
    private readonly EntryReader _reader;
    private readonly ContainerLines _container = new();
    private ContainerStream? _output;
    private ContainerStream? _errors;

    /// <param name="written">When the log was last written, for times without a year.</param>
    public LogParser(LogOptions options, DateTime written)
    {
        _options = options;
        Clock = new LogClock(options, written);
        _reader = new EntryReader(this, Clock);
    }

    public LogClock Clock { get; }

    public TimeSteps Steps { get; } = new();

    public CutLines Cuts { get; } = new();

    /// <summary>Whether "message repeated 3 times" stays one entry, as it was written.</summary>
    public bool KeepsRepeats => _options.ShowsRows;

    public long EntryCount { get; private set; }

    /// <summary>Gives the lines of a message after its first.</summary>
    public static void GiveLaterLines(string lines, IEntrySink sink)
    {
        foreach (ReadOnlySpan<char> line in lines.AsSpan().EnumerateLines())
        {
            if (!line.IsWhiteSpace())
            {
                sink.Continue(line, entriesBack: 0);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(ReadOnlySpan<char> line, Place place, IEntrySink sink)
    {
        line = Cuts.Limit(line, place);
        if (ContainerLines.MayWrap(line) && TryReadWrapped(line, place, sink))
        {
            return;
        }

        for (int end = SyslogFormat.FrameEnd(line); end > 0; end = SyslogFormat.FrameEnd(line))
        {
            _reader.Read(line[..end], place, sink);
            line = line[end..];
        }
        _reader.Read(line, place, sink);
    }

    /// <summary>Applies -Pattern to the message of an entry that was not read from a line.</summary>
    public void Complete(LogEntry entry, Place place)
    {
        entry.HasHeader = true;
        ApplyPattern(entry.Message, entry, place);
    }

    /// <summary>Takes an entry that was not read from a line.</summary>
    public void Add(LogEntry entry, Place place, IEntrySink sink)
    {
        Complete(entry, place);

        string? laterLines = entry.TakeLaterLines();
        Give(entry, place, sink);
        if (laterLines is not null)
        {
            GiveLaterLines(laterLines, sink);
        }
    }

    /// <summary>At the end of a file: gives the entries that still wait for a line or for a piece of one.</summary>
    public void End(IEntrySink sink)
    {
        _reader.End(sink);
        _output?.End(sink);
        _errors?.End(sink);
    }

    /// <summary>Whether -Pattern was given and has matched.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool ApplyPattern(ReadOnlySpan<char> line, LogEntry entry, in Place place) =>
        _options.Pattern is not null && ReadGroups(_options.Pattern, line, entry, place);

    /// <summary>The one way out for every entry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Give(LogEntry entry, in Place place, IEntrySink sink)
    {
        if (entry.StatedEvent is null && IsCode(entry.Message))
        {
            entry.StatedEvent = entry.Message.ToString();
        }
        if (entry.Time is { } time)
        {
            Steps.Note(time, place);
        }

        EntryCount++;
        sink.Add(entry, place);
    }

    /// <summary>Warns of what was assumed or cut in the lines so far.</summary>
    public void Warn(string name, Work work)
    {
        Cuts.Warn(work);
        Clock.Warn(name, isReadAgain: _options.ShowsRows, work);
        if (EntryCount > 0 && Clock.IsFormatUnused && (_output ?? _errors) is null)
        {
            work.Warn($"No time in {name} fits -DateFormat '{_options.DateFormat}'. It must describe the whole time.");
        }
    }

    /// <summary>A message that is only a code, such as E42 or step1, would be masked to nothing.</summary>
    private static bool IsCode(ReadOnlySpan<char> message)
    {
        const int LongestCode = 24;
        const int MostDigits = 4;
        if (message.Length > LongestCode)
        {
            return false;
        }
        ReadOnlySpan<char> name = message.TrimEnd("0123456789");
        return message.Length - name.Length is > 0 and <= MostDigits
            && name is [>= 'A' and <= 'z', ..]
            && !name.ContainsAnyExceptInRange('A', 'z');
    }

    private bool TryReadWrapped(ReadOnlySpan<char> line, Place place, IEntrySink sink)
    {
        if (!_container.TryRead(line, out ContainerPiece piece))
        {
            return false;
        }

        ContainerStream stream = piece.IsError ? _errors ??= NewStream() : _output ??= NewStream();
        stream.Read(piece, _container.Fields, mayLackEnds: line[0] == '{', place, sink);
        return true;
    }

    /// <summary>The container's own times are replaced, so they get a clock whose doubts nobody hears.</summary>
    private ContainerStream NewStream() => new(new EntryReader(this, new LogClock(_options, Clock.LastWrite)), Cuts);

    /// <summary>Groups that are named as the common fields are, such as Time or Message, replace those.</summary>
    private bool ReadGroups(LinePattern pattern, ReadOnlySpan<char> line, LogEntry entry, Place place)
    {
        FieldSet fields = entry.Fields;
        int ownCount = fields.Count;
        if (!pattern.TryAdd(line.ToString(), fields, place) && !pattern.TryAdd(entry.Message.ToString(), fields, place))
        {
            return false;
        }
        for (int i = fields.Count - 1; i >= ownCount; i--)
        {
            string name = fields.NameAt(i);
            if (LogField.Is(name, LogField.Time))
            {
                entry.Time = Clock.Read(fields.ValueAt(i));
            }
            else if (LogField.Is(name, LogField.Event))
            {
                entry.StatedEvent = fields.ValueAt(i).ToString();
            }
            else if (LogField.Common.FirstOrDefault(common => LogField.Is(name, common)) is { } common)
            {
                fields.Add(common, fields.ValueAt(i));
            }
        }
        return true;
    }
}
