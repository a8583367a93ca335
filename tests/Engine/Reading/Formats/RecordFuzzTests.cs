using System.Text;
using System.Text.Json;
using SequenceModels.Reading;

namespace SequenceModels.Tests.Reading;

public class RecordFuzzTests
{
    private const string Xes =
        "<log><trace><string key=\"concept:name\" value=\"t\"/><event><string key=\"concept:name\" value=\"a\"/>"
        + "<date key=\"time:timestamp\" value=\"2024-03-01T10:00:00Z\"/></event></trace></log>";
    private static readonly string[] Splinters =
    [
        .. "[ ] { } < > \" \\ = : | # - . , / % ? 0 99 <*> ( ) ' @ ; NaN 9999 0000".Split(' '),
        .. "\t \u001B[ é 用 😀 \\ud800 Mar 1709287200 +14:00 \n".Split(' '),
        " ",
    ];

    [Fact]
    public void AnyLineIsRead()
    {
        string[] lines =
        [
            .. LogParserTests.Headers.Cast<object[]>().Select(row => (string)row[0]),
            .. LineFormat.CreateAll().SelectMany(format => format.Samples).Select(sample => sample.Text),
            .. LogTimeTests.Spellings.Cast<object[]>().Select(row => $"{row[0]} INFO it ran"),
            "2024-03-01T10:00:00Z stdout P half of a ",
            "2024-03-01T10:00:00Z stdout F 2024-03-01 10:00:00 INFO line",
            "{\"log\":\"info: Shop[0]\\n\",\"stream\":\"stderr\",\"time\":\"2024-03-01T10:00:00Z\"}",
            "Mar  1 10:00:00 web1 app: message repeated 2 times: [ up]",
            "Mar  1 10:00:00 web1 last message repeated 2 times",
            "8 <14>it 19 <14>1 - - - - - - a",
            "#Fields: date time cs-uri",
            "2024-03-01 10:00:00 /a",
            "01/02/03 10:00:00 PM late",
        ];
        var random = new Random(3);
        var parser = new LogParser(new LogOptions(), DateTime.Now);
        var events = new LiveEvents(new KnownTemplates(["a <*> <*> b", "<*>"]));
        var sink = new EntryCallback(
            (entry, _) =>
            {
                Assert.DoesNotContain('\u001B', events.Of(entry));
                Assert.NotEmpty(events.Of(entry));
            }
        );
        for (int i = 0; i < 100_000; i++)
        {
            string text = Damage(lines[random.Next(lines.Length)], random);
            Exception? error = Record.Exception(() =>
                Array.ForEach(text.Split('\n'), line => parser.Read(line, default, sink))
            );
            Assert.True(error is null, $"{text}: {error}");
        }

        parser.End(sink);
        parser.Warn("the log", new Work());
        Assert.True(parser.EntryCount > 50_000);
    }

    [Theory]
    [InlineData("{\"a\":{\"b\":\"x\"},\"c\":[1,null]}\n{\"a\":{\"b\":2}}", "a.b", "data.json")]
    [InlineData("{\"Records\":[{\"a\":\"x\"},{\"a\":\"y\"}]}", "a", "data.json")]
    [InlineData("[{\"a\":NaN},{\"a\":-Infinity},{\"a\":1}]", "a", "data.json")]
    [InlineData(Xes, "concept:name", "data.xes")]
    [InlineData("Mar  1 10:00:00 web1 app[1]: one\nMar  1 10:00:01 web1 app[2]: two", "Event", "data.log")]
    public void ADamagedFileGivesSequencesOrOurError(string text, string column, string name)
    {
        var options = new ImportOptions { Cells = new ColumnOptions { Columns = [column] } };
        Assert.NotEmpty(Files.Import(Encoding.UTF8.GetBytes(text), options, name));
        var random = new Random(4);
        for (int i = 0; i < 400; i++)
        {
            string damaged = Damage(text, random);
            Exception? error = Record.Exception(() => Files.Import(Encoding.UTF8.GetBytes(damaged), options, name));
            Assert.True(error is null or SequenceModelException, $"{damaged}: {error}");
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void JsonLongerThanItsBufferKeepsItsValuesAndLines(bool isArray)
    {
        var random = new Random(5);
        string[] values = [.. Enumerable.Range(0, 3000).Select(_ => $"é\"{random.Next(50)}")];
        IEnumerable<string> records = values.Select(
            (value, i) =>
                JsonSerializer.Serialize(new { pad = new string('x', i == 9 ? 700_000 : random.Next(300)), value })
        );
        string text = isArray ? $"[{string.Join(",\n", records)}]" : string.Join('\n', records);
        var options = new ImportOptions { Cells = new ColumnOptions { Columns = ["value"] } };
        Sequence sequence = Assert.Single(Files.Import(text, options));
        Assert.Equal(values, sequence.Symbols);
        Assert.All(Enumerable.Range(0, values.Length), i => Assert.Equal(i + 1, sequence.Origins.At(i).Line));
    }

    private static string Damage(string text, Random random)
    {
        for (int count = random.Next(1, 5); count > 0; count--)
        {
            int at = random.Next(text.Length + 1);
            int cut = random.Next(8) == 0 ? text.Length : Math.Min(text.Length, at + random.Next(3));
            text = text[..at] + Splinters[random.Next(Splinters.Length)] + text[cut..];
        }
        return text;
    }
}
