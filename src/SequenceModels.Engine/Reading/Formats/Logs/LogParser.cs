using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>
/// Reads one log a line at a time. Each line is tried against every format, so a log may mix them, and a line that
/// fits none is an entry that is all message.
/// </summary>
/// <param name="written">When the log was last written, for times without a year.</param>
internal sealed class LogParser(LogOptions options, DateTime written)
{
    /// <summary>What follows this many characters of a line is not read.</summary>
    public const int LongestLine = 1 << 16;
    private static readonly string[] TraceStarts =
    [
        "Caused by",
        "Traceback (",
        "During handling of",
        "The above exception",
        "--- End of",
        "goroutine ",
        "Stack trace",
    ];
    private readonly LineFormat[] _formats = LineFormat.CreateAll();
    private LogEntry _spare = new();
    private bool _hasEntry;
    private Place? _firstLongLine;

    /// <summary>The latest entry. It is written over by later ones.</summary>
    public LogEntry Entry { get; private set; } = new();

    public LogClock Clock { get; } = new(options, written);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LineKind Read(ReadOnlySpan<char> line, Place place)
    {
        if (line.Length > LongestLine)
        {
            _firstLongLine ??= place;
            line = line[..(char.IsHighSurrogate(line[LongestLine - 1]) ? LongestLine - 1 : LongestLine)];
        }
        line = LineCleaner.Clean(line).TrimEnd();
        if (line.IsEmpty || (line[0] == '#' && IsDirective(line)))
        {
            return LineKind.Layout;
        }
        LogEntry entry = _spare;
        entry.Clear();
        ReadFields(line.TrimStart(), entry);
        bool isMatched = options.Pattern is not null && ApplyPattern(options.Pattern, line, entry, place);
        if (_hasEntry && entry.Time is null && Continues(line, entry.HasHeader || isMatched))
        {
            return LineKind.Continuation;
        }
        if (entry.StatedEvent is null && IsCode(entry.Message))
        {
            entry.StatedEvent = entry.Message.ToString();
        }
        _spare = Entry;
        Entry = entry;
        _hasEntry = true;
        return LineKind.Entry;
    }

    /// <summary>Applies -Pattern to the message of an entry that was not read from a line.</summary>
    public void Complete(LogEntry entry, Place place)
    {
        entry.HasHeader = true;
        if (options.Pattern is not null)
        {
            ApplyPattern(options.Pattern, entry.Message, entry, place);
        }
        if (entry.StatedEvent is null && IsCode(entry.Message))
        {
            entry.StatedEvent = entry.Message.ToString();
        }
    }

    /// <summary>Warns of what was assumed or cut in the lines so far.</summary>
    public void Warn(string name, Work work)
    {
        if (_firstLongLine is { } place)
        {
            work.Warn(
                $"Only the first {LongestLine:N0} characters of a line are read. The first to be cut is {place}."
            );
        }
        if (Clock.GuessedOrder is { } order && !Clock.IsGuessReported)
        {
            string first = order.ToString().Replace("First", "", StringComparison.Ordinal).ToLowerInvariant();
            work.Warn(
                $"The dates in {name} do not show their order, and were read with the {first} first. "
                    + $"If that is wrong, or to confirm it, give -DateFormat or -Culture."
            );
        }
        if (_hasEntry && Clock.IsFormatUnused)
        {
            work.Warn($"No time in {name} fits -DateFormat '{options.DateFormat}'. It must describe the whole time.");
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

    private static bool IsTraceLine(ReadOnlySpan<char> line)
    {
        foreach (string start in TraceStarts)
        {
            if (line.StartsWith(start))
            {
                return true;
            }
        }
        ReadOnlySpan<char> word = new HeaderToken(line, 0).Core;
        return line is ['}' or ']' or ')', ..] or ['#', >= '0' and <= '9', ..]
            || (word.Length > "Exception".Length && word.EndsWith("Exception"))
            || (word.Length > "Error".Length && word.EndsWith("Error"));
    }

    private bool Continues(ReadOnlySpan<char> line, bool isRecognized) =>
        char.IsWhiteSpace(line[0]) ? Entry.HasHeader || !isRecognized : Entry.HasHeader && IsTraceLine(line);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadFields(ReadOnlySpan<char> line, LogEntry entry)
    {
        bool hasPriority = SyslogFormat.TryReadPriority(ref line, entry.Fields);
        foreach (LineFormat format in _formats)
        {
            if (format.FollowsPriority == hasPriority && format.TryRead(line, entry, Clock))
            {
                entry.HasHeader = true;
                return;
            }
        }
        new HeaderReader(line, entry, Clock).Read();
        if (entry.HasHeader)
        {
            // Web servers also send their access logs through syslog.
            WebFormat.TryReadAccess(entry.Message, entry, Clock);
        }
    }

    private bool IsDirective(ReadOnlySpan<char> line)
    {
        foreach (LineFormat format in _formats)
        {
            if (format.TryReadDirective(line))
            {
                return true;
            }
        }
        return false;
    }

    /// <summary>Groups that are named as the common fields are, such as Time or Message, replace those.</summary>
    private bool ApplyPattern(LinePattern pattern, ReadOnlySpan<char> line, LogEntry entry, Place place)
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
