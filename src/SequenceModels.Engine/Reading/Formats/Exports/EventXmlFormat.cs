using System.Text.RegularExpressions;

namespace SequenceModels.Reading;

/// <summary>
/// Events of Windows as XML: in one element as Event Viewer saves them, or bare as wevtutil prints them.
/// </summary>
internal sealed partial class EventXmlFormat : ExportFormat
{
    public override FormatSample Sample =>
        new(
            "events.xml",
            """
            <?xml version="1.0" encoding="utf-8"?>
            <Events>
            <Event xmlns="http://schemas.microsoft.com/win/2004/08/events/event">
              <System><Provider Name="Shop"/><EventID>7</EventID><Level>2</Level></System>
            </Event><Event><System><EventID>8</EventID><Level>4</Level></System></Event>
            </Events>
            """,
            LogField.Level,
            ["Error", "Information"]
        );

    public override bool Holds(FileSample sample, ImportOptions options) =>
        sample.Lines is [['<', not (>= '0' and <= '9'), ..], ..] && FirstEvent().IsMatch(sample.Text);

    public override bool Recognizes(FileSample sample, ImportOptions options) => Holds(sample, options);

    public override bool NeedsMoreLines(FileSample sample) =>
        sample.Lines is [['<', '?' or 'E', ..], ..] && !sample.Text.Contains("</", StringComparison.Ordinal);

    public override string[] ColumnNames(InputSource source, FileSample sample, ImportOptions options) =>
        WithCommon(EventXmlFields.SystemNames);

    public override RecordReader Open(InputSource source, FileSample sample, RecordStream stream) =>
        new EventXmlReader((TextInput)source, stream);

    [GeneratedRegex(@"<Event(\s[^<>]*)?>\s*<System>\s*<(Provider|EventID)\b")]
    private static partial Regex FirstEvent();
}
