using SequenceModels.Reading;

namespace SequenceModels.Tests.Reading;

public class TemplateTests
{
    private static readonly string[] Fruits = ["apple", "pear", "plum", "fig", "lime", "kiwi"];

    [Theory]
    [InlineData("opened cart 1001 for customer 17", "opened cart <*> for customer <*>")]
    [InlineData("sent 12 bytes (1.2 KB) to db.example.org:443", "sent <*> to <*>")]
    [InlineData("read /etc/hosts and C:\\boot on Mon Mar 4", "read <*> and <*> on <*>")]
    [InlineData("fetch https://a.org/x?y=z&w=v as ann@a.org", "fetch <*> as <*>")]
    [InlineData("link aa:0b:cc:dd:ee:ff has I/O trouble in ext4_write", "link <*> has I/O trouble in ext4_write")]
    [InlineData("cart.item.added id=5", "cart.item.added id=<*>")]
    public void MasksValuesByTheirLook(string message, string expected) => Assert.Equal([expected], Learn([message]));

    [Fact]
    public void MasksAWordThatVariesButNeverAnOutcome()
    {
        string[] words = [.. Fruits, "failed", "denied"];
        Assert.Equal(
            ["order of goods <*>", "order of goods failed", "order of goods denied"],
            Learn(words.Select(word => $"order of goods {word}")).Distinct()
        );
    }

    [Fact]
    public void GivesTheSameEventsInAnyOrderAndAgainUnderItsOwnTemplates()
    {
        var random = new Random(2);
        string[] words = [.. Fruits, "user", "from", "failed", "17", "/tmp/x"];
        for (int round = 0; round < 100; round++)
        {
            string[] messages =
            [
                .. Enumerable.Range(0, 200).Select(_ => "got " + string.Join(' ', random.GetItems(words, 3))),
            ];
            string[] events = Learn(messages);
            Assert.Equal(events, Learn(Enumerable.Reverse(messages)).AsEnumerable().Reverse());
            string[] known = [.. events.Distinct()];
            Assert.Empty(Learn(messages, new KnownTemplates(known)).Except(known));
        }
    }

    [Fact]
    public void MapsOneImportOntoAnother()
    {
        var known = new KnownTemplates(["Invalid user <*> from <*>", "mail sent to ann", "GET /cart/<*>", "step1"]);
        string[] later =
        [
            "Invalid user bob from <*>",
            "mail sent to <*>",
            "GET /cart/<*>",
            "GET /home",
            "step2",
            "disk full",
        ];
        Assert.Equal([0, 1, 2, -1, -1, -1], known.Map(later));
    }

    [Fact]
    public void UnitesTwoListsAsOneImportWould()
    {
        string[] first = [.. Fruits[..3].Select(fruit => $"sold one {fruit} today"), "GET /a"];
        string[] second = [.. Fruits[3..].Select(fruit => $"sold one {fruit} today"), "GET /b"];
        UnitedTemplates united = KnownTemplates.Unite(first, second, new Work());
        Assert.Equal(["GET /a", "GET /b", "sold one <*> today"], united.Texts);
        Assert.Equal([2, 2, 2, 0], united.OfFirst);
        Assert.Equal([2, 2, 2, 1], united.OfSecond);
    }

    private static string[] Learn(IEnumerable<string> messages, KnownTemplates? known = null)
    {
        var shapes = new MessageShapes(known);
        int[] numbers = [.. messages.Select(message => shapes.Add(message))];
        shapes.Learn(new Work());
        return Array.ConvertAll(numbers, number => shapes[number]);
    }
}
