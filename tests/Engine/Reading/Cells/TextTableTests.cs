using SequenceModels.Reading;

namespace SequenceModels.Tests.Reading;

public sealed class TextTableTests
{
    [Fact]
    public void It_finds_what_a_dictionary_finds()
    {
        var random = new Random(1);
        var table = new TextTable();
        var plain = new Dictionary<string, int>();
        for (int i = 0; i < 50_000; i++)
        {
            // Few letters make many texts that differ in one place, or only in their length.
            string text = new(random.GetItems(['\0', 'a', '\uFFFF'], random.Next(14)));
            bool isKnown = plain.TryGetValue(text, out int expected);
            Assert.Equal((isKnown, expected), (table.TryFind(text, out int number), number));
            if (!isKnown)
            {
                table.Add(text, i);
                plain.Add(text, i);
            }
        }
    }
}
