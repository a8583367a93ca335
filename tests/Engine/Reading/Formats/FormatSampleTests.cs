using System.Globalization;
using SequenceModels.Reading;

namespace SequenceModels.Tests.Reading;

/// <summary>Runs the samples that every format carries.</summary>
public class FormatSampleTests
{
    public static TheoryData<string> RecordFormats => [.. RecordFormat.All.Select(format => format.GetType().Name)];

    public static TheoryData<string> LineFormats => [.. LineFormat.CreateAll().Select(format => format.GetType().Name)];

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
    public void ASampleLineGivesItsTimeAndEvent(string name)
    {
        LineSample[] samples = LineFormat.CreateAll().Single(format => format.GetType().Name == name).Samples;
        Assert.NotEmpty(samples);
        foreach (LineSample sample in samples)
        {
            var parser = new LogParser(new LogOptions(), new DateTime(2026, 12, 1));
            Assert.Single(sample.Text.Split('\n').Select(line => parser.Read(line, default)), LineKind.Entry);
            Assert.Equal(sample.Time, parser.Entry.Time?.ToString("s", CultureInfo.InvariantCulture));
            Assert.Equal(sample.Event, new LiveEvents(new KnownTemplates([])).Of(parser.Entry));
        }
    }

    private sealed class FirstCells : RecordSink
    {
        public List<string> Cells { get; } = [];

        public override void Add(DataRecord record) => Cells.Add(record.TextAt(0).ToString());
    }
}
