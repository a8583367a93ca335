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
        .. "[ ] { } < > \" \\ = : | # - . , / % ? 0 99 <*>".Split(' '),
        .. "\t \u001B[ é 用 😀 \\ud800 Mar 1709287200 +14:00 \n".Split(' '),
        " ",
    ];

    [Fact]
    public void AnyLineIsRead()
    {
        string[] lines =
        [
            .. LogParserTests.Headers.Cast<object[]>().Select(row => (string)row[0]),
            "192.0.2.1 - - [01/Feb/2026:00:01:00 +0000] \"GET /a/7.png?b=c HTTP/1.1\" 200 5 \"-\" \"curl\"",
            "#Fields: date time cs-uri",
            "2024-03-01 10:00:00 /a",
            "01/02/03 10:00:00 PM late",
        ];
        var random = new Random(3);
        var parser = new LogParser(new LogOptions(), DateTime.Now);
        var events = new LiveEvents(new KnownTemplates(["a <*> <*> b", "<*>"]));
        for (int i = 0; i < 60_000; i++)
        {
            string line = Damage(lines[random.Next(lines.Length)], random);
            if (parser.Read(line, default) == LineKind.Entry)
            {
                Assert.DoesNotContain('\u001B', events.Of(parser.Entry));
                Assert.NotEmpty(events.Of(parser.Entry));
            }
        }
    }

    [Theory]
    [InlineData("{\"a\":{\"b\":\"x\"},\"c\":[1,null]}\n{\"a\":{\"b\":2}}", "a.b", "data.json")]
    [InlineData("{\"Records\":[{\"a\":\"x\"},{\"a\":\"y\"}]}", "a", "data.json")]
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
