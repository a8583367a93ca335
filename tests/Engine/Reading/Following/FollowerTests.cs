using System.Text;
using SequenceModels.Reading;
using static SequenceModels.Tests.Reading.FollowedFolder;

namespace SequenceModels.Tests.Reading;

/// <summary>Each test runs with one follower, and with a new one for each round as a scheduled task has.</summary>
public class FollowerTests
{
    public static TheoryData<bool> Restarts => [false, true];

    [Theory]
    [MemberData(nameof(Restarts))]
    public void HalfALineWaitsAndALingeringWriterIsHeard(bool restarts)
    {
        using var log = new FollowedFolder(restarts);
        log.Append("app.log.1", "before the watch");
        Assert.Empty(log.News());

        File.WriteAllText(log["app.log"], Lines("one", "two")[..^2]);
        Assert.Equal(["one"], log.News());

        File.AppendAllText(log["app.log"], "o\r\n");
        log.Move("app.log.1", "app.log.2");
        log.Move("app.log", "app.log.1");
        log.Append("app.log", "three");
        Assert.Equal(["two", "three"], log.News());

        log.Append("app.log.1", "late");
        log.Append("app.log", "four");
        Assert.Equal(["late", "four"], log.News());
        Assert.Empty(log.News());
        Assert.Empty(log.Warnings);
    }

    [Theory]
    [MemberData(nameof(Restarts))]
    public void ALogThatIsWrittenAnewIsReadFromItsStartWithAWarning(bool restarts)
    {
        using var log = new FollowedFolder(restarts);
        log.Append("app.log", "one", "two");
        log.News();

        File.WriteAllText(log["app.log"], Lines("longer than the first", "and the second"));
        Assert.Equal(["longer than the first", "and the second"], log.News());
        Assert.Contains("emptied", Assert.Single(log.Warnings));
    }

    [Theory]
    [MemberData(nameof(Restarts))]
    public void ACopyThatLacksTheLastLinesIsNotReadAgain(bool restarts)
    {
        using var log = new FollowedFolder(restarts);
        log.Append("app.log", "one");
        log.News();
        File.Copy(log["app.log"], log["app.log.1"]);
        log.Append("app.log", "two");
        Assert.Equal(["two"], log.News());

        File.WriteAllText(log["app.log"], Lines("three"));
        Assert.Equal(["three"], log.News());
        log.Pack("app.log.1");
        Assert.Empty(log.News());
    }

    [Theory]
    [MemberData(nameof(Restarts))]
    public void ZerosThatWereWrittenInAdvanceAreNotConsumed(bool restarts)
    {
        using var log = new FollowedFolder(restarts);
        using var file = new FileStream(log["app.log"], FileMode.Create, FileAccess.Write, FileShare.ReadWrite, 0);
        file.SetLength(300_000);
        Assert.Empty(log.News());

        foreach (string message in new[] { "one", "two", "three" })
        {
            file.Write(Encoding.UTF8.GetBytes(Lines(message)));
            Assert.Equal([message], log.News());
        }

        // A crash leaves a hole.
        file.Position = 400_000;
        file.Write(Encoding.UTF8.GetBytes(Lines("four")));
        Assert.Equal(["four"], log.News());
    }

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("windows-1252", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    public void TheEncodingIsThatOfAnImport(string name, bool hasMark)
    {
        using var log = new FollowedFolder(restarts: true);
        Encoding encoding = Encodings.Find(name);
        File.WriteAllBytes(
            log["app.log"],
            [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Lines("one"))]
        );
        Assert.Equal(["one"], log.News());

        // In UTF-16 the second letter has the byte of a line feed.
        string message = name == "windows-1252" ? "geprüft" : "üĊ";
        byte[] bytes = encoding.GetBytes(Lines(message));
        File.AppendAllBytes(log["app.log"], bytes[..^3]);
        Assert.Empty(log.News());
        File.AppendAllBytes(log["app.log"], bytes[^3..]);
        Assert.Equal([message], log.News());
    }

    [Theory]
    [MemberData(nameof(Restarts))]
    public void ATableKeepsItsHeaderAndItsCellsOfSeveralLines(bool restarts)
    {
        using var log = new FollowedFolder(restarts, "app.csv") { Column = "Step" };
        File.WriteAllText(log["app.csv"], "User,Step\n");
        Assert.Empty(log.News());
        File.AppendAllText(log["app.csv"], "ann,open\nann,\"two\n");
        Assert.Equal(["open"], log.News());
        File.AppendAllText(log["app.csv"], "lines\"\n");
        Assert.Equal(["two\nlines"], log.News());

        log.Move("app.csv", "app.csv.1");
        File.WriteAllText(log["app.csv"], "bob,headless\n");
        Assert.Equal(["headless"], log.News());

        log.Move("app.csv", "app.csv.2");
        File.WriteAllText(log["app.csv"], "Step,User\nswapped,cy\n");
        Assert.Equal(["swapped"], log.News());
        File.AppendAllText(log["app.csv"], "again,cy\n");
        Assert.Equal(["again"], log.News());
    }

    [Theory]
    [MemberData(nameof(Restarts))]
    public void TheLogsUnderAWildcardAreMergedByTime(bool restarts)
    {
        using var log = new FollowedFolder(restarts, "*.log");
        log.Append("shop.log", "at 1", "at 4");
        log.Append("bank.log", "at 2", "at 3", "at 5");
        Assert.Equal(["at 1", "at 2", "at 3", "at 4", "at 5"], log.News());

        log.Append("mail.log", "at 6");
        log.Append("bank.log", "at 7");
        Assert.Equal(["at 6", "at 7"], log.News());
    }

    [Theory]
    [InlineData("rename", "app.log")]
    [InlineData("rename", "app.log*")]
    [InlineData("truncate", "app.log")]
    [InlineData("truncate and keep the place", "app.log")]
    public void EveryLineComesOnceAndInOrderThroughAnyRotationsAndStops(string mode, string pattern)
    {
        foreach (int seed in Enumerable.Range(1, 6))
        {
            var random = new Random(seed);
            using var log = new FollowedFolder(restarts: seed > 2, pattern);
            List<string> written = [];
            List<string> read = [.. log.News()];
            long place = 0;

            for (int step = 0; step < 40; step++)
            {
                int count = random.Next(4) == 0 ? random.Next(2500) : random.Next(1, 5);
                string[] messages =
                [
                    .. Enumerable.Range(written.Count, count).Select(number => $"line {number} of it"),
                ];
                written.AddRange(messages);
                using (
                    var file = new FileStream(
                        log["app.log"],
                        FileMode.OpenOrCreate,
                        FileAccess.Write,
                        FileShare.ReadWrite
                    )
                )
                {
                    file.Position = place;
                    file.Write(Encoding.UTF8.GetBytes(Lines(messages)));
                    place = file.Position;
                }

                if (random.Next(3) == 0)
                {
                    Rotate(log, mode, packs: random.Next(2) == 0);
                    place = mode == "truncate and keep the place" ? place : 0;
                }

                if (random.Next(2) == 0)
                {
                    read.AddRange(log.News(most: random.Next(1, 3000)));
                }
            }

            read.AddRange(log.News());
            Assert.Equal(written, read);
            Assert.Empty(log.Warnings);
        }
    }

    private static void Rotate(FollowedFolder log, string mode, bool packs)
    {
        for (int age = 40; age > 0; age--)
        {
            foreach (string ending in new[] { "", ".gz" }.Where(ending => File.Exists(log[$"app.log.{age}{ending}"])))
            {
                log.Move($"app.log.{age}{ending}", $"app.log.{age + 1}{ending}");
            }
        }

        if (mode == "rename")
        {
            log.Move("app.log", "app.log.1");
        }
        else
        {
            File.Copy(log["app.log"], log["app.log.1"]);
            File.WriteAllText(log["app.log"], "");
        }

        if (packs)
        {
            log.Pack("app.log.1");
        }
    }
}
