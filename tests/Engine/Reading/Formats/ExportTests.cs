using System.Globalization;
using System.Text;
using SequenceModels.Import;
using SequenceModels.Numerics;
using SequenceModels.Reading;

namespace SequenceModels.Tests.Reading;

/// <summary>The same two events of Windows in every form that they are exported in, and the other exports.</summary>
public class ExportTests
{
    private const string First = """
        <Event xmlns='http://schemas.microsoft.com/win/2004/08/events/event'><System><Provider Name='Shop'/>
        <EventID Qualifiers='0'>70</EventID><Level>2</Level><TimeCreated SystemTime='2026-01-21T10:00:01Z'/></System>
        <EventData><Data Name='User'>ann &amp; bob</Data><Data Name='Level'>9</Data><Data>x</Data></EventData></Event>
        """;
    private const string Second = """
        <Event><System><Provider Name='Post'/><EventID>80</EventID><Level>4</Level>
        <TimeCreated SystemTime='2026-01-21T10:00:02Z'/></System>
        <RenderingInfo><Message>Sent.
        To: cy</Message><Level>Informationen</Level></RenderingInfo></Event>
        """;
    private const string FirstJson =
        """{"Id":70,"Level":2,"ProviderName":"Shop","TimeCreated":"2026-01-21T11:00:01+01:00"}""";
    private const string SecondJson =
        """{"Id":80,"Level":4,"ProviderName":"Post","TimeCreated":"2026-01-21T10:00:02Z"}""";
    private const string Call = """
        {"eventTime":"2026-01-21T10:00:01Z","eventSource":"s3","eventName":"Put","resources":[{"a":1}],"errorCode":"No"}
        """;
    private const string Windows = "10:00:01 70 Error Shop|10:00:02 80 Information Post";

    private static readonly Dictionary<string, (string Text, string Entries)> Exports = new()
    {
        ["bare.xml"] = (First + Second, Windows),
        ["viewer.xml"] = ($"<?xml version=\"1.0\"?>\n<Events>\n{First}\n{Second}</Events>", Windows),
        ["array.json"] = (
            $"[\n{FirstJson},\n{SecondJson}\n]".Replace(",\"", ",\n\"", StringComparison.Ordinal),
            Windows
        ),
        ["lines.json"] = ($"{FirstJson}\n{SecondJson}", Windows),
        ["viewer.csv"] = (
            "Level,Date and Time,Source,Event ID,Task Category\nError,1/21/2026 10:00:01 AM,Shop,70,None,\"a,\nb\"\n"
                + "Information,1/21/2026 10:00:02 AM,Post,80,None,c",
            Windows
        ),
        ["saved-again.csv"] = (
            "Level,Date and Time,Source,Event ID,Task Category,\n"
                + "Error,1/21/2026 10:00:01,Shop,70.0,None,a,\nInformation,1/21/2026 10:00:02,Post,8E+01,None,c,",
            Windows
        ),
        ["objects.csv"] = (
            "#TYPE EventLogRecord\n\"Id\",\"Level\",\"ProviderName\",\"TimeCreated\"\n"
                + "70,2,Shop,1/21/2026 10:00:01 AM\n80,4,Post,1/21/2026 10:00:02 AM",
            Windows
        ),
        ["one.json"] = (Call, "10:00:01 Put error s3"),
        ["joined.json"] = (
            $"{{\"Records\":[{Call}]}}{{\"Records\":[{Call}]}}",
            "10:00:01 Put error s3|10:00:01 Put error s3"
        ),
        ["lookup.json"] = ($"{{\n\"Events\": [\n{Call}\n],\n\"NextToken\": \"x\"\n}}", "10:00:01 Put error s3"),
        ["splunk.csv"] = (
            "_time;level;app;_raw\n2026-01-21T10:00:01Z;WARN;shop;\"paid\nlate\"",
            "10:00:01 paid WARN shop"
        ),
    };

    public static TheoryData<string> Names => [.. Exports.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void AnExportGivesItsEntriesWholeLiveAndPiped(string name)
    {
        var (text, expected) = Exports[name];
        var whole = new Entries();
        var stream = new RecordStream(new(), whole, new Work());
        using TextFile file = Files.Open(Encoding.UTF8.GetBytes(text), name: name);
        FileSample sample = file.Sample(stream.Options);
        stream.Read(stream.Recognize(file, sample)!, file, sample);
        Assert.Equal(expected, whole.ToString());

        // Each entry is given before the input has ended.
        LogLine[] lines = [.. text.Split('\n').Select((line, index) => new LogLine(line, null, index + 1))];
        var live = new Entries();
        Array.ForEach(lines, new LiveLines(new RecordStream(new(), live, new Work())).Add);
        Assert.Equal(expected, live.ToString());

        var piped = new Entries();
        HeldLines.Read(lines, new RecordStream(new() { Format = SequenceFormat.Log }, piped, new Work()));
        Assert.Equal(expected, piped.ToString());
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void ADamagedExportGivesSequencesOrOurError(string name)
    {
        var random = new Rng(3);
        for (int round = 0; round < 300; round++)
        {
            string text = Exports[name].Text;
            for (int edit = random.Next(4); edit >= 0; edit--)
            {
                int at = random.Next(text.Length + 1);
                string added = random.Pick(
                    "",
                    "<",
                    ">",
                    "\"",
                    "\n",
                    ",",
                    "{",
                    "]",
                    "\\u",
                    "&",
                    "\u0001",
                    "</Event>",
                    text[..at]
                );
                text = text[..at] + added + text[Math.Min(text.Length, at + random.Pick(0, 1, 9, 999))..];
            }

            var options = new ImportOptions { Format = random.Pick<SequenceFormat?>(null, SequenceFormat.Log) };
            Exception? error = Record.Exception(() => Files.Import(Encoding.UTF8.GetBytes(text), options, name));
            Assert.True(error is null or SequenceModelException, $"{text}\n{error}");
        }
    }

    [Theory]
    [InlineData("bare.xml", "User", "ann & bob ?")]
    [InlineData("bare.xml", "Data.Level", "9 ?")]
    [InlineData("bare.xml", "Message", "User=ann & bob Data.Level=9 Data1=x Sent.")]
    [InlineData("viewer.csv", "Event ID", "70 80")]
    [InlineData("viewer.csv", "Process", "Shop Post")]
    [InlineData("lines.json", "Level", "2 4")]
    public void AColumnIsTheExportsOwnOrTheLogs(string name, string column, string expected)
    {
        using var folder = new Folder();
        folder.Write(name, Exports[name].Text);
        Assert.Equal(expected, folder.Show(new() { Cells = new() { Columns = [column] } }, name));
    }

    [Fact]
    public void ATitleMayStandAboveEventViewersHeader() =>
        Assert.Equal(2, Files.Import("Events of pc1\n" + Exports["viewer.csv"].Text, new()).Single().Length);

    [Fact]
    public void APatternSeesEveryLineOfAMessage()
    {
        var options = new ImportOptions
        {
            Pattern = new LinePattern(@"To: (?<To>\w+)"),
            Cells = new() { Columns = ["To"] },
        };
        Assert.Equal(["cy"], Files.Import(Second, options).Single().Symbols);
    }

    [Fact]
    public void EventsAreFoundWhereverABlockEnds()
    {
        string text = string.Concat(Enumerable.Range(0, 3000).Select(index => First + new string(' ', index % 13)));
        Assert.Equal(3000, Files.Import(text, new()).Single().Length);
    }

    [Theory]
    [InlineData("<Event><System><EventID>9</Level></System></Event>", "not valid XML")]
    [InlineData("<Event><System><EventID>9", "not valid XML")]
    [InlineData("<EventID>9</EventID></System></Event>", "lacks its start")]
    public void ADamagedEventCostsNoOther(string damaged, string warning)
    {
        using var folder = new Folder();
        folder.Write("a.xml", First + damaged + Second + "<Event><Sys");
        Assert.Equal("70 80", folder.Show(new(), "a.xml"));
        Assert.Contains(warning, folder.Warnings[0], StringComparison.Ordinal);
        Assert.Contains("cut short", folder.Warnings[1], StringComparison.Ordinal);
    }

    [Fact]
    public void ADtdAndAnEndlessEventAreRefused()
    {
        static string Refusal(string text) => Assert.Throws<SequenceModelException>(() => Files.Import(text, new())).Id;
        Assert.Equal("InvalidXml", Refusal($"<!DOCTYPE Events [<!ENTITY a 'b'>]><Events>{First}</Events>"));
        Assert.Equal("RecordTooLong", Refusal(First + "<Event>" + new string('a', EventXmlReader.LongestEvent)));
    }

    [Fact]
    public void AColumnOfMessagesDrawsAWarningThatLeadsToItsEvents()
    {
        using var folder = new Folder();
        folder.Write(
            "a.csv",
            "Case,Message\n" + string.Concat(Enumerable.Range(100, 30).Select(id => $"1,Order {id} was paid\n"))
        );
        ImportOptions Ask(string column) =>
            new()
            {
                Cells = new() { Columns = [column], GroupBy = ["Case"] },
            };

        Assert.Equal(30, folder.Import(Ask("Message"), "a.csv").Single().Symbols.Distinct().Count());
        Assert.Contains("-Column Event", folder.Warnings.Single(), StringComparison.Ordinal);
        Assert.Equal(["Order <*> was paid"], folder.Import(Ask("Event"), "a.csv").Single().Symbols.Distinct());
    }

    [Fact]
    public void ATimeThatCannotBeReadDrawsAWarning()
    {
        using var folder = new Folder();
        folder.Write("a.csv", "Logged time,Level,Message\nshortly after noon,Info,cart opened\n");
        Assert.Equal("cart opened", folder.Show(new(), "a.csv"));
        Assert.Contains(folder.Warnings, warning => warning.Contains("-DateFormat", StringComparison.Ordinal));
    }

    private sealed class Entries : RecordSink
    {
        private readonly List<string> _entries = [];

        public override void Add(DataRecord record)
        {
            LogEntry entry = record.Entry!;
            string? time = entry.Time?.ToString("HH:mm:ss", CultureInfo.InvariantCulture);
            _entries.Add(
                $"{time} {entry.StatedEvent ?? entry.Message} "
                    + $"{entry.Fields[LogField.Level]} {entry.Fields[LogField.Process]}"
            );
        }

        public override string ToString() => string.Join('|', _entries);
    }
}
