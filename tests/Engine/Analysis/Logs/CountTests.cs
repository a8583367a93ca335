using SequenceModels.Binary;
using SequenceModels.Logs;
using SequenceModels.Reading;
using SequenceModels.Storage;

namespace SequenceModels.Tests.Logs;

public sealed class CountTests
{
    private static readonly DateTime Midnight = new(2026, 3, 2);

    [Theory]
    [InlineData(100, 1_000)]
    [InlineData(20_000, 86_400)]
    [InlineData(20_000, 300_000_000)]
    public void ATimelineIsThePlainBinningAtTheFinestWidthThatFits(int count, int length)
    {
        var random = new Random(count + length);
        long[] seconds = [.. Enumerable.Range(0, count).Select(_ => Stretch.SecondOf(Midnight) + random.Next(length))];
        long width = Timeline
            .Widths.ToArray()
            .First(width => seconds.DistinctBy(second => second / width).Count() <= Timeline.MostCells);
        IEnumerable<(long, long, int)> expected = seconds
            .GroupBy(second => second / width)
            .OrderBy(bin => bin.Key)
            .Select(bin => (bin.Min(), bin.Max(), bin.Count()));

        Timeline[] ways =
        [
            TimelineOf(seconds),
            TimelineOf(seconds.Order()),
            Timeline.Merge(seconds.Chunk(count / 3).Select(TimelineOf)),
        ];
        foreach (Timeline timeline in ways)
        {
            Assert.Equal(width, timeline.Width);
            Assert.Equal(count, timeline.Count);
            Assert.Equal(expected, timeline.Cells.ToArray().Select(cell => (cell.First, cell.Last, cell.Count)));
        }
    }

    [Fact]
    public void MergedPartsEqualTheWhole()
    {
        string[] users = ["ann", "bob", "cyd", "dee", "eve", "fay"];
        string[] lines =
        [
            .. Enumerable
                .Range(0, 6000)
                .Select(i =>
                    $"{Midnight.AddSeconds(14 * i):s} {(i % 7 == 0 ? "ERROR" : "INFO")} mailbox of "
                    + $"{users[i / 1000]} was scanned"
                ),
        ];
        LogCounts whole = Count(lines);

        // Neither part has enough names to see that they are values.
        LogCounts merged = LogCounts.Merge([Count(lines[3000..]), Count(lines[..3000])], new Work());
        Assert.Equal("mailbox of <*> was scanned", Assert.Single(merged.Events).Text);
        Assert.Equal(BytesOf(whole.WithoutPlaces()), BytesOf(merged.WithoutPlaces()));
    }

    [Fact]
    public void StoredCountsComeBackAndDamageIsRefused()
    {
        byte[] bytes = BytesOf(
            Count(["started", "2026-03-02T10:00:00 WARN disk 1 is slow", "2026-03-02T10:00:09 INFO disk 2 is slow"])
        );
        Assert.Equal(bytes, BytesOf(Read(bytes)));

        for (int at = 0; at < bytes.Length; at++)
        {
            byte[] damaged = [.. bytes];
            damaged[at] ^= 0x81;
            Exception? error = Record.Exception(() => CountDetector.Alone.Score(Read(damaged), new Work()));
            Assert.True(error is null or SequenceModelException, $"Byte {at}: {error}");
        }
    }

    [Fact]
    public void ASnapshotDoesNotChangeAsTheLogGrows()
    {
        var reading = new LogReading(new ImportOptions());
        var counter = new LogCounter(reading);
        var stream = new RecordStream(reading.ForCounting(), counter, new Work());
        stream.Logs.Read("2026-03-02T10:00:00 INFO order 1 paid", null, 1);
        LogCounts early = counter.Snapshot(new Work());
        stream.Logs.Read("2026-03-02T10:00:00 INFO order 2 paid", null, 2);

        Assert.Equal(1, early.All.Count);
        Assert.Equal(2, counter.Snapshot(new Work()).All.Count);
    }

    [Fact]
    public void TheIndexFindsTheNearestLineAsAPlainSearchDoes()
    {
        var random = new Random(1);
        string Line() =>
            string.Concat(
                Enumerable.Range(0, 1 + random.Next(8)).Select(_ => $"w{random.Next(1 + random.Next(300))} ")
            );
        static HashSet<string> WordsOf(string line) => [.. line.TrimEnd().Split(' ')];

        string[] known = [.. Enumerable.Range(0, 250).Select(_ => Line()).Distinct()];
        string[] lines = [.. Enumerable.Range(0, 200).Select(_ => Line())];
        double[] distances = new LineIndex(known, new Work()).Distances(lines, new Work());

        foreach ((HashSet<string> words, double distance) in lines.Select(WordsOf).Zip(distances))
        {
            double best = known
                .Select(WordsOf)
                .Max(other => other.Intersect(words).Count() / Math.Sqrt(other.Count * words.Count));
            Assert.Equal(1 - best, distance, 12);
        }
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(4, 7)]
    public void ScatterIsThatOfGeometricClumps(int meanSize, double ratio)
    {
        const int Length = 4_000_000;

        var random = new Random(meanSize);
        var seconds = new List<long>();
        for (int clump = 0; clump < 3000; clump++)
        {
            long second = random.Next(Length);
            do
            {
                seconds.Add(second);
            } while (random.Next(meanSize) > 0);
        }

        Scatter scatter = Scatter.Of(Series.Of(TimelineOf(seconds), new Stretch(0, Length), 2000), 1);
        Assert.InRange(scatter.Ratio, 0.85 * ratio, 1.15 * ratio);
    }

    private static Timeline TimelineOf(IEnumerable<long> seconds)
    {
        var timeline = new Timeline();
        foreach (long second in seconds)
        {
            timeline.Add(new TimeCell(second, 0, 1, 0));
        }

        return timeline;
    }

    private static LogCounts Count(string[] lines)
    {
        var reading = new LogReading(new ImportOptions());
        var counter = new LogCounter(reading);
        var stream = new RecordStream(reading.ForCounting(), counter, new Work());
        foreach ((int index, string line) in lines.Index())
        {
            stream.Logs.Read(line, null, index + 1);
        }

        stream.Finish();
        return counter.Snapshot(new Work());
    }

    private static byte[] BytesOf(LogCounts counts)
    {
        var writer = new BlockWriter();
        LogCountsCodec.Write(writer, counts);
        return writer.Bytes.ToArray();
    }

    private static LogCounts Read(byte[] bytes) =>
        LogCountsCodec.Read(new BlockReader(bytes, 3, () => Fault.Data("Damaged", $"Damaged.")));
}
