using System.Text;
using System.Text.Json;

namespace SequenceModels.Reading;

/// <summary>
/// Events of Windows or CloudTrail as JSON: in an array, one after another, or in an enclosing object.
/// </summary>
internal sealed class JsonExportFormat : ExportFormat
{
    public override FormatSample Sample =>
        new(
            "trail.json",
            """
            {"Records": [
            {"eventTime": "2026-01-05T10:00:00Z", "eventSource": "s3.amazonaws.com",
             "eventName": "CreateBucket", "resources": [{"type": "bucket"}]},
            {"eventTime": "2026-01-05T10:00:01Z", "eventSource": "s3.amazonaws.com",
             "eventName": "PutObject", "errorCode": "AccessDenied"}
            ]}
            """,
            LogField.Level,
            ["info", "error"]
        );

    public override bool Holds(FileSample sample, ImportOptions options) => FindStart(sample) is not null;

    public override bool Recognizes(FileSample sample, ImportOptions options) =>
        !options.ExpectsTable(sample)
        && FindStart(sample) is { } start
        && WantsEntries(start.Names, options, isPlainlyLog: true);

    /// <summary>Nothing is lost by waiting for the end of the first record, whatever JSON it turns out to be.</summary>
    public override bool NeedsMoreLines(FileSample sample)
    {
        if (!MayBeJson(sample))
        {
            return false;
        }

        FirstRecord first = ReadFirst(sample.Text, wrapper: null);
        return !first.IsWhole
            && !(WrapperOf(sample.Text, first) is { } wrapper && ReadFirst(sample.Text, wrapper).IsWhole);
    }

    public override string[] ColumnNames(InputSource source, FileSample sample, ImportOptions options)
    {
        var records = new JsonRecords((TextInput)source, FindStart(sample)!.Wrapper);
        return WithCommon(records.Next() ? records.Fields.Names() : []);
    }

    public override RecordReader Open(InputSource source, FileSample sample, RecordStream stream)
    {
        FirstRecord start = FindStart(sample)!;
        bool areLines =
            start is { Wrapper: null, IsWhole: true }
            && sample.Lines is [['{', .., '}'], ..]
            && !sample.Lines[0].Contains("}{", StringComparison.Ordinal);
        return areLines
            ? new LineByLine((TextInput)source, stream)
            : new Document((TextInput)source, start.Wrapper, stream);
    }

    private static bool MayBeJson(FileSample sample) =>
        sample.Lines.FirstOrDefault(line => line is not ['/', '/', ..]) is ['{' or '[', ..];

    /// <summary>Null unless the first record is an event. One that has a list of its own is no wrapper.</summary>
    private static FirstRecord? FindStart(FileSample sample)
    {
        if (!MayBeJson(sample))
        {
            return null;
        }

        FirstRecord first = ReadFirst(sample.Text, wrapper: null);
        if (!first.IsEvent && WrapperOf(sample.Text, first) is { } wrapper)
        {
            first = ReadFirst(sample.Text, wrapper);
        }

        // An hour without calls leaves a file without records.
        return first.IsEvent || first is { Wrapper: CloudTrailEvent.Wrapper, Names: [], IsWhole: true } ? first : null;
    }

    /// <summary>CloudTrail's is known by name, since its files are often joined into a row of such objects.</summary>
    private static string? WrapperOf(string text, FirstRecord outer) =>
        outer.Names is [CloudTrailEvent.Wrapper] ? CloudTrailEvent.Wrapper : JsonRecords.FindWrapper(text, []);

    /// <summary>The names of the first record, as far as the text has them.</summary>
    private static FirstRecord ReadFirst(string text, string? wrapper)
    {
        var names = new List<string>();
        var reader = new Utf8JsonReader(
            Encoding.UTF8.GetBytes(text),
            isFinalBlock: false,
            new JsonReaderState(JsonFields.Options)
        );
        int depth = wrapper is not null ? 2 : 0;
        bool isInRecords = wrapper is null;
        try
        {
            while (reader.Read())
            {
                JsonTokenType type = reader.TokenType;
                if (wrapper is null && type == JsonTokenType.StartArray && reader.CurrentDepth == 0)
                {
                    depth = 1;
                }
                else if (!isInRecords)
                {
                    isInRecords =
                        type == JsonTokenType.PropertyName
                        && reader.CurrentDepth == 1
                        && Encoding.UTF8.GetString(reader.ValueSpan) == wrapper;
                }
                else if (type == JsonTokenType.PropertyName && reader.CurrentDepth == depth + 1)
                {
                    names.Add(Encoding.UTF8.GetString(reader.ValueSpan));
                }
                else if (
                    reader.CurrentDepth <= depth
                    && type is not (JsonTokenType.StartObject or JsonTokenType.StartArray)
                )
                {
                    return new FirstRecord([.. names], wrapper, IsWhole: true);
                }
            }
            return new FirstRecord([.. names], wrapper, IsWhole: false);
        }
        catch (JsonException)
        {
            // No more text could mend it.
            return new FirstRecord([.. names], wrapper, IsWhole: true);
        }
    }

    private sealed record FirstRecord(string[] Names, string? Wrapper, bool IsWhole)
    {
        public bool IsEvent => WindowsEvent.HasNames(Has) || CloudTrailEvent.HasNames(Has);

        private bool Has(string name) => Names.Contains(name, StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>A record to a line. A damaged line is kept as in any log, and the next is read.</summary>
    private sealed class LineByLine(TextInput text, RecordStream stream) : RecordReader
    {
        /// <summary>CloudTrail's largest events have a megabyte.</summary>
        private const int LongestLine = 1 << 20;
        private readonly ExportedEntries _entries = new(text, stream);
        private readonly LineReader _lines = new(text, LongestLine);
        private readonly JsonFields _json = new();

        public override string Layout => ", of events in JSON lines";

        public override void ReadAvailable()
        {
            while (_lines.Next())
            {
                if (_lines.Line.Trim() is ['{', ..] line && _json.TryRead(line, _entries.Fields))
                {
                    _entries.Add(_lines.Number);
                }
                else
                {
                    _entries.Fields.Clear();
                    stream.Logs.Read(_lines.Line, text.FullPath, text.NumberOf(_lines.Number));
                }
            }
        }
    }

    private sealed class Document(TextInput text, string? wrapper, RecordStream stream) : RecordReader
    {
        private readonly ExportedEntries _entries = new(text, stream);
        private readonly JsonRecords _records = new(text, wrapper);

        public override string Layout => ", of events in JSON";

        public override void ReadAvailable()
        {
            while (Next())
            {
                FieldSet fields = _records.Fields;
                for (int i = 0; i < fields.Count; i++)
                {
                    _entries.Fields.Add(fields.NameAt(i), fields.ValueAt(i));
                }
                _entries.Add(_records.Place.Number);
            }
        }

        /// <summary>The usual advice for faulty JSON is to read it as a log, which this is already.</summary>
        private bool Next()
        {
            try
            {
                return _records.Next();
            }
            catch (SequenceModelException fault) when (fault.Id == "InvalidJson")
            {
                throw Fault.Data(
                    fault.Id,
                    $"The JSON at or after {_records.Place} is not valid, or is cut short. Export the events again."
                );
            }
        }
    }
}
