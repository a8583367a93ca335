using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>Parts a line into its fields, by the first format that fits it or else by its header.</summary>
internal sealed class FieldReader(LogClock clock)
{
    private const int AsciiCount = 128;
    private readonly LineFormat[] _formats = LineFormat.CreateAll();

    // By the first character, the formats that are worth trying. So a line pays only for the few that it resembles.
    private readonly LineFormat[]?[] _ofLines = new LineFormat[AsciiCount + 1][];
    private readonly LineFormat[]?[] _ofMessages = new LineFormat[AsciiCount + 1][];

    /// <summary>Fills the entry, and returns the format that did so; null for a line of free text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LineFormat? Read(ReadOnlySpan<char> line, LogEntry entry)
    {
        entry.Clear();
        int priority = SyslogFormat.TakePriority(ref line);
        LineFormat? format = TryEach(Candidates(_ofLines, LineStage.Line, line), line, entry);
        if (format is null)
        {
            new HeaderReader(line, entry, clock).Read();
        }
        if (format is null or SyslogFormat)
        {
            format = TryEach(Candidates(_ofMessages, LineStage.Message, entry.Message), line, entry);
        }

        if (priority >= 0)
        {
            SyslogFormat.AddPriority(priority, entry);
        }
        return format;
    }

    public bool IsDirective(ReadOnlySpan<char> line)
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private LineFormat[] Candidates(LineFormat[]?[] known, LineStage stage, ReadOnlySpan<char> text)
    {
        int first = text.IsEmpty ? 0 : Math.Min((int)text[0], AsciiCount);
        return known[first] ??= FormatsThatStartWith((char)first, stage);
    }

    private LineFormat[] FormatsThatStartWith(char first, LineStage stage) =>
        Array.FindAll(_formats, format => format.Stage == stage && format.MayStartWith(first));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private LineFormat? TryEach(LineFormat[] formats, ReadOnlySpan<char> line, LogEntry entry)
    {
        foreach (LineFormat format in formats)
        {
            if (format.TryRead(line, entry, clock))
            {
                entry.HasHeader = true;
                return format;
            }
        }
        return null;
    }
}
