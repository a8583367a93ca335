using SequenceModels.Binary;
using SequenceModels.Logs;

namespace SequenceModels.Storage;

/// <summary>Stores the counts of a log, with whatever messages, files and lines they hold.</summary>
internal static class LogCountsCodec
{
    private static readonly long LastSecond = Stretch.SecondOf(DateTime.MaxValue);

    public static void Write(BlockWriter writer, LogCounts counts)
    {
        writer.Value(counts.TimeKind).List(counts.Files, file => writer.Text(file));
        writer.List(counts.Events, tally => WriteEvent(writer, tally));
    }

    public static LogCounts Read(BlockReader reader)
    {
        DateTimeKind kind = reader.Member<DateTimeKind>();
        string[] files = reader.List(reader.Text);
        EventTally[] events = reader.List(() => ReadEvent(reader, files.Length));
        reader.Require(events.DistinctBy(tally => tally.Text).Count() == events.Length);
        return new LogCounts(events, files, kind);
    }

    private static void WriteEvent(BlockWriter writer, EventTally tally)
    {
        writer.Text(tally.Text).Value(tally.IsTemplate);
        writer.Text(tally.First.Message).Value(tally.First.Position).Value(tally.First.Order);
        writer.List(tally.Strands, strand =>
        {
            writer.Text(strand.Outcome.Level).Text(strand.Outcome.Status);
            writer.Value(strand.Timed.Width).Array(strand.Timed.Cells);
            writer.Value(strand.Untimed.Width).Array(strand.Untimed.Cells);
        });
    }

    private static EventTally ReadEvent(BlockReader reader, int fileCount)
    {
        string text = reader.Text();
        bool isTemplate = reader.Flag();
        var first = new FirstEntry(reader.Text(), reader.Value<long>(), reader.Value<long>());
        reader.Require(IsPosition(first.Position, fileCount) && first.Order >= 0 && first.Order <= LastSecond);

        Strand[] strands = reader.List(() =>
            new Strand(
                new Outcome(reader.Text(), reader.Text()),
                ReadTimeline(reader, fileCount),
                ReadTimeline(reader, fileCount)
            )
        );
        reader.Require(strands.Length > 0 && strands.All(strand => strand.Count > 0));
        return new EventTally(text, isTemplate, first, strands);
    }

    private static Timeline ReadTimeline(BlockReader reader, int fileCount)
    {
        long width = reader.Value<long>();
        TimeCell[] cells = reader.Array<TimeCell>();
        reader.Require(Timeline.Widths.Contains(width) && cells.Length <= Timeline.MostCells);
        foreach (TimeCell cell in cells)
        {
            reader.Require(cell is { First: >= 0, Length: >= 0, Count: > 0 } && cell.First <= LastSecond - cell.Length);
            reader.Require(cell.First / width == cell.Last / width && IsPosition(cell.Position, fileCount));
        }

        var timeline = new Timeline();
        timeline.Add(width, cells);
        return timeline;
    }

    private static bool IsPosition(long position, int fileCount) =>
        position >= 0 && LogCounts.FileOf(position) <= fileCount;
}
