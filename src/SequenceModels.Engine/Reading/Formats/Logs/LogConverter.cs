using System.Text;
using SequenceModels.Import;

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
/// only a few entries at a time.
/// </summary>
internal sealed class LogConverter(ImportOptions options)
{
    public const int MostFields = 200;

    /// <summary>A message grows by its continuation lines up to this many characters.</summary>
    public const int LongestMessage = 1 << 20;
    private readonly MessageShapes _shapes = new(options.Templates);
    private readonly List<string> _names =
    [
        LogField.Host,
        LogField.Process,
        LogField.Pid,
        LogField.Level,
        .. options.Pattern?.Names.Except(LogField.Common, StringComparer.OrdinalIgnoreCase) ?? [],
    ];
    private ImportOptions _options = options with { Format = SequenceFormat.Log };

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
    /// <param name="files">Such as can be read twice.</param>
    /// <param name="lines">The rest of the input.</param>
    public void Learn(IReadOnlyList<string> files, IReadOnlyList<LogLine> lines, Work work)
    {
        RecordStream stream = Read(files, lines, new Learner(_shapes, _names), work);
        if (_names.Count > MostFields)
        {
            work.Warn(
                $"The log has more than {MostFields} fields, and those after '{SafeText.Shorten(_names[^1])}' "
                    + $"were left "
                    + $"out. Import-Sequence can read any of them by name."
            );
        }
        _shapes.Learn(work);
        stream.Finish();
        LogParsers parsers = stream.Logs.Parsers;
        _options = _options with { DateOrder = parsers.CorrectedOrder, Written = parsers.CorrectedWritten() };
    }

    /// <summary>The second reading.</summary>
    public void Convert(IReadOnlyList<string> files, IReadOnlyList<LogLine> lines, Action<LogRecord> emit)
    {
        var joiner = new Joiner(RecordOf, emit);
        Read(files, lines, joiner, new Work());
        joiner.Flush();
    }

    private RecordStream Read(IReadOnlyList<string> files, IReadOnlyList<LogLine> lines, RecordSink sink, Work work)
    {
        var stream = new RecordStream(_options, sink, work);
        stream.ReadFiles(files);
        HeldLines.Read(lines, stream);
        stream.Logs.EndFile();
        return stream;
    }

    private LogRecord RecordOf(DataRecord record)
    {
        LogEntry entry = record.Entry!;
        var values = new string?[_names.Count];
        for (int i = 0; i < values.Length; i++)
        {
            ReadOnlySpan<char> value = entry.Fields[_names[i]];
            values[i] = value.IsEmpty ? null : value.ToString();
        }
        Origin origin = record.Origin with { Time = entry.Time };
        return new LogRecord(origin, _shapes[_shapes.Add(entry)], entry.Message.ToString(), _names, values);
    }

    /// <summary>Notes the shapes of the messages and the names of the fields.</summary>
    private sealed class Learner(MessageShapes shapes, List<string> names) : RowSink
    {
        private readonly HashSet<string> _seen = new(LogField.Common.Concat(names), StringComparer.OrdinalIgnoreCase);

        public override void Add(DataRecord record)
        {
            shapes.Add(record.Entry!);
            FieldSet fields = record.Entry!.Fields;
            for (int i = 0; i < fields.Count && names.Count <= MostFields; i++)
            {
                if (!string.IsNullOrWhiteSpace(fields.NameAt(i)) && _seen.Add(fields.NameAt(i)))
                {
                    names.Add(fields.NameAt(i));
                }
            }
        }
    }

    /// <summary>Holds each entry for as long as a line may still continue it.</summary>
    private sealed class Joiner(Func<DataRecord, LogRecord> copy, Action<LogRecord> emit) : RowSink
    {
        private readonly List<(LogRecord Record, StringBuilder? More)> _held = [];

        public override void Add(DataRecord record)
        {
            Emit(keep: EntryReader.MostEntriesBack - 1);
            _held.Add((copy(record), null));
        }

        public override void Continue(ReadOnlySpan<char> line, int entriesBack)
        {
            int index = _held.Count - 1 - entriesBack;
            if (index < 0)
            {
                return;
            }

            StringBuilder more = _held[index].More ?? new StringBuilder();
            _held[index] = (_held[index].Record, more);
            if (more.Length < LongestMessage)
            {
                more.Append('\n').Append(LineCleaner.Clean(line).TrimEnd());
            }
        }

        public void Flush() => Emit(keep: 0);

        private void Emit(int keep)
        {
            while (_held.Count > keep)
            {
                (LogRecord record, StringBuilder? more) = _held[0];
                _held.RemoveAt(0);
                emit(more is null ? record : record with { Message = record.Message + more });
            }
        }
    }
}
