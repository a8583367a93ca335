using SequenceModels.Reading;

namespace SequenceModels.Tests.Reading;

public sealed class EventColumnTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Batches_give_the_events_of_messages_taken_one_by_one(int threads)
    {
        var work = new Work();
        var column = new EventColumn(null, threads);
        var shapes = new MessageShapes(null);
        var numbers = new List<int>();
        foreach (LogEntry entry in Entries(40_000))
        {
            column.Add(entry);
            numbers.Add(shapes.Add(entry));
        }
        var target = new SequenceAssembler(new ColumnOptions(), 1, work);
        target.Begin(null);
        column.Fill(target, [0], work);
        shapes.Learn(work);

        Assert.Equal(numbers.Select(number => shapes[number]), target.Build().Single().Symbols.Cast<string>());
    }

    [Fact]
    public void A_control_character_is_found_at_any_place_of_a_line()
    {
        for (char odd = '\0'; odd < 200; odd++)
        {
            bool isDropped = odd is (< ' ' and not '\t') or '\u007F';
            for (int place = 0; place < 70; place++)
            {
                string Line(char middle) => new string('x', place) + middle + new string('y', 69 - place);
                Assert.Equal(Line(isDropped ? ' ' : odd), LineCleaner.Clean(Line(odd)).ToString());
            }
        }
    }

    /// <summary>Some state their event, and some are about as long as what is read of a message.</summary>
    private static IEnumerable<LogEntry> Entries(int count)
    {
        var random = new Random(1);
        string[] words = ["opened", "closed", "failed", "disk", "10.0.0.1", "42"];
        var entry = new LogEntry();
        for (int i = 0; i < count; i++)
        {
            string message = string.Join(' ', random.GetItems(words, random.Next(4)));
            if (i % 50 == 0)
            {
                message = "long " + new string('x', MessageTokens.LongestMessage - random.Next(12)) + " end";
            }
            entry.Clear();
            entry.Fields.Add(LogField.Message, message);
            entry.StatedEvent = i % 9 == 0 ? $"GET /page{i % 4}" : null;
            yield return entry;
        }
    }
}
