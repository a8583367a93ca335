using SequenceModels.Import;

namespace SequenceModels.Reading;

/// <summary>JSON objects, one after another or in an array.</summary>
internal sealed class JsonFormat : RecordFormat
{
    public override SequenceFormat Kind => SequenceFormat.Json;

    public override FormatSample Sample =>
        new("orders.json", "[\n{ \"step\": \"pay\" },\n{\n\"step\": \"ship\"\n}\n]\n", "step", ["pay", "ship"]);

    public static bool IsJson(FileSample sample)
    {
        string start = string.Concat(
            sample.Lines.Take(3).SelectMany(line => line.Take(20)).Where(c => !char.IsWhiteSpace(c))
        );
        return sample.Extension is ".JSON" or ".JSONL" or ".NDJSON" || start is ['{', '"', ..] or ['[', '{', '"', ..];
    }

    public override bool Recognizes(FileSample sample, ImportOptions options) =>
        !options.ExpectsTable(sample) && !options.ExpectsLog && IsJson(sample) && !LogFormat.IsJsonLog(sample, options);

    /// <summary>Three lines show whether an object that is spread over lines only wraps the records.</summary>
    public override bool IsCertain(FileSample sample, ImportOptions options) =>
        Recognizes(sample, options) && sample.Lines is [['[', ..] or [.., '}'], ..] or { Length: >= 3 };

    public override string[] ColumnNames(InputSource source, FileSample sample, ImportOptions options)
    {
        JsonRecords records = OpenRecords(source, []);
        return records.Next() ? records.Fields.Names() : [];
    }

    public override RecordReader Open(InputSource source, FileSample sample, RecordStream stream) =>
        new Reader(source, OpenRecords(source, stream.Options.Cells.AllNames), stream);

    private static JsonRecords OpenRecords(InputSource source, IEnumerable<string> wanted)
    {
        var text = (TextInput)source;
        return new JsonRecords(text, JsonRecords.FindWrapper(text.Preview().Text, wanted));
    }

    private sealed class Reader(InputSource source, JsonRecords records, RecordStream stream) : RecordReader
    {
        private RecordColumns? _columns;

        public override void ReadAvailable()
        {
            while (records.Next())
            {
                _columns ??= Begin(records.Fields.Names());
                stream.Sink.Add(_columns.Take(records.Fields, source, records.Place.Number, time: null));
            }
        }

        public override void Finish() => _columns?.RequireFound(source.Name);

        private RecordColumns Begin(string[] names)
        {
            ColumnOptions wanted = stream.Options.Cells.GuessFrom(names);
            stream.Sink.NoteNumbers('.', hasSemicolons: false);
            stream.Sink.BeginPart(source.Name);
            return new RecordColumns(new DataRecord(wanted.OrDefault(() => OnlyColumn(names, wanted))), []);
        }

        private string OnlyColumn(string[] names, ColumnOptions wanted) =>
            names.Except(wanted.AllNames, StringComparer.OrdinalIgnoreCase).ToArray() is [var only]
                ? only
                : throw Fault.Argument(
                    "ColumnRequired",
                    $"Choose a column of '{source.Name}' with -Column. Its first record has {SafeText.List(names, 30)}."
                );
    }
}
