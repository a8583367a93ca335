using SequenceModels.Import;

namespace SequenceModels.Reading;

/// <summary>An event log of IEEE 1849 (XES).</summary>
internal sealed class XesFormat : RecordFormat
{
    public override SequenceFormat Kind => SequenceFormat.Xes;

    public override FormatSample Sample =>
        new(
            "orders.xes",
            "<log>\n<trace>\n<event><string key='concept:name' value='pay'/></event>\n</trace>\n</log>\n",
            "concept:name",
            ["pay"]
        );

    public override bool Recognizes(FileSample sample, ImportOptions options) =>
        (sample.Extension == ".XES" && !sample.IsSheet)
        || (sample.Lines is [['<', ..], ..] && sample.Lines.Take(20).Any(IsRoot));

    public override string[] ColumnNames(InputSource source, FileSample sample, ImportOptions options) =>
        XesReader.StandardColumns;

    public override RecordReader Open(InputSource source, FileSample sample, RecordStream stream) =>
        new XesReader((TextInput)source, stream.Options.Cells, stream.Sink, stream.Work);

    private static bool IsRoot(string line) =>
        line.Contains("<log>", StringComparison.Ordinal)
        || line.Contains("<log ", StringComparison.Ordinal)
        || line == "<log";
}
