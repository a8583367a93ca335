using SequenceModels.Reading;

namespace SequenceModels.Tests.Reading;

/// <summary>Runs the samples that every format carries.</summary>
public class FormatSampleTests
{
    public static TheoryData<string> RecordFormats => [.. RecordFormat.All.Select(format => format.GetType().Name)];

    public static TheoryData<string> LineFormats =>
        [.. LineFormat.CreateAll().Select(format => format.GetType().Name).Distinct()];

    [Theory]
    [MemberData(nameof(RecordFormats))]
    public void ASampleGivesItsEventsWholeAndLineByLine(string name)
    {
        FormatSample sample = RecordFormat.All.Single(format => format.GetType().Name == name).Sample;
        var options = new ImportOptions { Cells = new ColumnOptions { Columns = [sample.Column] } };
        Sequence[] whole = Files.Import(System.Text.Encoding.UTF8.GetBytes(sample.Text), options, sample.FileName);
        Assert.Equal(sample.Events, whole.SelectMany(sequence => sequence.Symbols));

        var sink = new FirstCells();
        var live = new LiveLines(new RecordStream(options, sink, new Work()));
        foreach (var (index, line) in sample.Text.TrimEnd('\n').Split('\n').Index())
        {
            live.Add(new LogLine(line, sample.FileName, index + 1));
        }

        live.End();
        Assert.Equal(sample.Events, sink.Cells);
    }

    [Theory]
    [MemberData(nameof(LineFormats))]
    public void ASampleLineGivesItsTimeEventAndFields(string name)
    {
        LineSample[] samples = SamplesOf(name);
        Assert.NotEmpty(samples);
        foreach (LineSample sample in samples)
        {
            var log = new ParsedLog(sample.Text);
            LogEntry entry = Assert.Single(log.Entries);
            Assert.Equal(sample.Time, log.Times[0]);
            Assert.Equal(sample.Event, new LiveEvents(new KnownTemplates([])).Of(entry));
            Assert.Equal("", log.Warnings);

            string[] expected = sample.Fields.Split('|', StringSplitOptions.RemoveEmptyEntries);
            IEnumerable<string> names = expected.Select(pair => pair.Split('=')[0]);
            Assert.Equal(expected, names.Select(field => $"{field}={entry.Fields[field]}"));

            // A watcher must not have to wait for the next entry.
            Assert.Equal(1, log.CountsByLine[^1]);
        }
    }

    [Theory]
    [MemberData(nameof(LineFormats))]
    public void AFileOfSampleLinesIsKnownForALog(string name)
    {
        foreach (LineSample sample in SamplesOf(name))
        {
            byte[] bytes = System.Text.Encoding.UTF8.GetBytes(string.Join('\n', Enumerable.Repeat(sample.Text, 3)));
            Sequence sequence = Assert.Single(Files.Import(bytes, new ImportOptions(), "app.log"));
            Assert.Equal([sample.Event, sample.Event, sample.Event], sequence.Symbols);
        }
    }

    private static LineSample[] SamplesOf(string name) =>
        [.. LineFormat.CreateAll().Where(format => format.GetType().Name == name).SelectMany(format => format.Samples)];

    private sealed class FirstCells : RecordSink
    {
        public List<string> Cells { get; } = [];

        public override void Add(DataRecord record) => Cells.Add(record.TextAt(0).ToString());
    }
}
