using System.Text;

namespace SequenceModels.Reading;

/// <summary>A whole entry of a log.</summary>
/// <param name="Names">Of the <paramref name="Values"/>, which are null where the entry has none.</param>
internal sealed record LogRecord(
    Origin Origin,
    string Event,
    string Message,
    IReadOnlyList<string> Names,
    string?[] Values
);

/// <summary>
/// Turns the lines of logs into records. It reads them twice, first to learn the events and the fields, and so holds
/// no more than one entry at a time.
/// </summary>
internal sealed class LogConverter(LogOptions options, KnownTemplates? known)
{
    public const int MostFields = 200;

    /// <summary>A message grows by its continuation lines up to this many characters.</summary>
    public const int LongestMessage = 1 << 20;
    private readonly MessageShapes _shapes = new(known);
    private readonly List<string> _names =
    [
        LogField.Host,
        LogField.Process,
        LogField.Pid,
        LogField.Level,
        .. options.Pattern?.Names.Except(LogField.Common, StringComparer.OrdinalIgnoreCase) ?? [],
    ];
    private LogOptions _options = options;

    /// <summary>The lines of files, oldest part first.</summary>
    public static IEnumerable<LogLine> ReadLines(IEnumerable<string> paths, Encoding? encoding, Work work)
    {
        foreach (string path in RotatedFiles.InOrder(paths))
        {
            using TextFile file = TextFile.Open(path, encoding, work);
            file.ToleratesDamage = true;
            var reader = new LineReader(file, LogParser.LongestLine + 1);
            while (reader.Next())
            {
                yield return new LogLine(reader.Line.ToString(), path, reader.Number);
            }
        }
    }

    /// <summary>The first reading.</summary>
    public void Learn(IEnumerable<LogLine> lines, Work work)
    {
        var parsers = new LogParsers(_options);
        var seen = new HashSet<string>(LogField.Common.Concat(_names), StringComparer.OrdinalIgnoreCase);
        foreach (var (line, parser, kind) in Parse(lines, parsers))
        {
            work.Check();
            if (kind != LineKind.Entry)
            {
                continue;
            }
            _shapes.Add(parser.Entry);
            FieldSet fields = parser.Entry.Fields;
            for (int i = 0; i < fields.Count && _names.Count <= MostFields; i++)
            {
                if (!string.IsNullOrWhiteSpace(fields.NameAt(i)) && seen.Add(fields.NameAt(i)))
                {
                    _names.Add(fields.NameAt(i));
                }
            }
        }
        if (_names.Count > MostFields)
        {
            work.Warn(
                $"The log has more than {MostFields} fields, and those after '{SafeText.Shorten(_names[^1])}' "
                    + $"were left "
                    + $"out. Import-Sequence can read any of them by name."
            );
        }
        _shapes.Learn(work);
        parsers.Warn(work);
        _options = _options with { DateOrder = parsers.CorrectedOrder, Written = parsers.CorrectedWritten() };
    }

    /// <summary>The second reading.</summary>
    public IEnumerable<LogRecord> Convert(IEnumerable<LogLine> lines)
    {
        LogRecord? held = null;
        var more = new StringBuilder();
        foreach (var (line, parser, kind) in Parse(lines, new LogParsers(_options)))
        {
            if (kind == LineKind.Continuation && more.Length < LongestMessage)
            {
                more.Append('\n').Append(LineCleaner.Clean(line.Text).TrimEnd());
            }
            else if (kind == LineKind.Entry)
            {
                if (held is not null)
                {
                    yield return Complete(held, more);
                }
                held = RecordOf(parser.Entry, line);
            }
        }
        if (held is not null)
        {
            yield return Complete(held, more);
        }
    }

    private static IEnumerable<(LogLine Line, LogParser Parser, LineKind Kind)> Parse(
        IEnumerable<LogLine> lines,
        LogParsers parsers
    )
    {
        string? path = null;
        string? name = null;
        LogParser? parser = null;
        foreach (LogLine line in lines)
        {
            if (parser is null || line.Path != path)
            {
                path = line.Path;
                name = line.Place.File;
                parser = parsers.For(path);
            }
            yield return (line, parser, parser.Read(line.Text, new Place(name, line.Number)));
        }
    }

    private static LogRecord Complete(LogRecord record, StringBuilder more)
    {
        LogRecord whole = more.Length == 0 ? record : record with { Message = record.Message + more };
        more.Clear();
        return whole;
    }

    private LogRecord RecordOf(LogEntry entry, LogLine line)
    {
        var values = new string?[_names.Count];
        for (int i = 0; i < values.Length; i++)
        {
            ReadOnlySpan<char> value = entry.Fields[_names[i]];
            values[i] = value.IsEmpty ? null : value.ToString();
        }
        var origin = new Origin(entry.Time, line.Path, line.Number);
        return new LogRecord(origin, _shapes[_shapes.Add(entry)], entry.Message.ToString(), _names, values);
    }
}
