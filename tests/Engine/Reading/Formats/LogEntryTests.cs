using System.Text.Json;
using SequenceModels.Reading;

namespace SequenceModels.Tests.Reading;

/// <summary>Where entries start and end: in containers, in traces, and in formats of several lines.</summary>
public class LogEntryTests
{
    private const string Time = "2026-01-05T10:00:00.000000001Z";

    public static TheoryData<bool> Runtimes => [false, true];

    [Theory]
    [MemberData(nameof(Runtimes))]
    public void AContainerIsReadAsItsOwnFileWouldBe(bool isDocker)
    {
        var random = new Random(7);
        foreach (LineSample sample in LineFormat.CreateAll().SelectMany(format => format.Samples))
        {
            var plain = new ParsedLog(sample.Text);
            IEnumerable<string> pieces = sample.Text.Split('\n').SelectMany(line => Pieces(line, isDocker, random));
            var wrapped = new ParsedLog(string.Join('\n', pieces));

            Assert.Equal(plain.Messages, wrapped.Messages);
            Assert.Equal(plain.Entries[0].StatedEvent, wrapped.Entries[0].StatedEvent);
            Assert.Equal(plain.Entries[0].Fields["Level"].ToString(), wrapped.Entries[0].Fields["Level"].ToString());
            Assert.Equal("2026-01-05T10:00:00", wrapped.Times[0]);
        }
    }

    [Fact]
    public void EachStreamHasItsOwnPiecesAndTraces()
    {
        var log = new ParsedLog(
            $"{Time} stderr F ERROR no funds\n{Time} stdout P half and \n{Time} stderr F \tat Till.pay\n"
                + $"{Time} stdout F half\n{Time} stderr F \tat Main.run\n{Time} stdout P cut short"
        );

        Assert.Equal(["no funds\n\tat Till.pay\n\tat Main.run", "half and half", "cut short"], log.Messages);
        Assert.Equal([1, 2, 6], log.Lines);
    }

    [Fact]
    public void ALineThatNeverEndsIsCutWithAWarning()
    {
        string piece = $"{Time} stdout P {new string('x', 16_000)}\n";
        var log = new ParsedLog(
            $"{string.Concat(Enumerable.Repeat(piece, 50))}{Time} stdout F x\n{Time} stdout F next"
        );

        Assert.Equal([LogParser.LongestLine, "next".Length], log.Messages.Select(message => message.Length));
        Assert.Contains("65,536", log.Warnings, StringComparison.Ordinal);
        Assert.Equal(1, log.CountsByLine[4]);
    }

    [Fact]
    public void DockerLinesWhoseLineFeedsWereTakenOffStayApart()
    {
        string Line(int i) => $"{{\"log\":\"step {i}\",\"stream\":\"stdout\",\"time\":\"2026-01-05T10:00:0{i}Z\"}}";

        Assert.Equal(["step 1", "step 2", "step 3"], new ParsedLog($"{Line(1)}\n{Line(2)}\n{Line(3)}").Messages);
    }

    [Theory]
    [InlineData("Traceback (most recent call last):\n  File \"a.py\"\nshop.SoldOut: item 7")]
    [InlineData("[stacktrace]\n#0 /srv/a.php(7): pay()\n#1 {main}\n\"}")]
    [InlineData("goroutine 1 [running]:\nmain.pay(0x1)\n\t/srv/a.go:7\ncreated by main.run\n\t/srv/a.go:9")]
    public void ATraceStaysWithItsEntryAndEnds(string trace)
    {
        var log = new ParsedLog($"2026-01-05 10:00:00 ERROR no funds\n{trace}\nSegmentation fault");

        Assert.Equal([$"no funds\n{trace}", "Segmentation fault"], log.Messages);
    }

    [Theory]
    [InlineData("info: Shop.Till[0]", "Shop.Till[0]")]
    [InlineData("Jan 05, 2026 1:00:00 PM com.example.Till pay", "pay")]
    [InlineData("2026-01-05T11:00:00.120000+01:00", "")]
    [InlineData("<![LOG[Setup beg", "Setup beg")]
    [InlineData("# Time: 2026-01-05T10:00:00.120000Z", "")]
    public void AnEntryThatIsCutShortIsNotLost(string start, string message)
    {
        var log = new ParsedLog($"{start}\n{start}");

        Assert.Equal([message, message], log.Messages);
        Assert.Equal([1, 2], log.Lines);
    }

    [Fact]
    public void TheLinesBelowTheDateCommandStayEvents()
    {
        var log = new ParsedLog("Mon Jan  5 10:00:00 UTC 2026\nbackup began\nbackup failed");

        Assert.Equal(["backup began", "backup failed"], log.Messages);
    }

    [Fact]
    public void TheLaterLinesOfAJsonMessageContinueIt() =>
        Assert.Equal(["no funds\n  at pay"], new ParsedLog("{\"msg\":\"no funds\\n  at pay\"}").Messages);

    [Fact]
    public void CountedFramesOnOneLineAreParted() =>
        Assert.Equal(["café", "tea"], new ParsedLog("9 <14>café7 <14>tea").Messages);

    [Fact]
    public void ARepeatStandsForItsMessagesUnlessRowsAreShown()
    {
        const string Text =
            "Jan  5 10:00:00 a gate: denied\nJan  5 10:00:01 a gate: message repeated 2 times: [ denied]\n"
            + "Jan  5 10:00:02 a last message repeated 3 times\nJan  5 10:00:03 b last message repeated 9 times";

        Assert.Equal(
            [.. Enumerable.Repeat("denied", 6), "last message repeated 9 times"],
            new ParsedLog(Text).Messages
        );
        Assert.Equal(4, new ParsedLog(Text, options: new LogOptions { ShowsRows = true }).Entries.Length);
    }

    [Fact]
    public void AHugeRepeatIsCutWithAWarning()
    {
        var log = new ParsedLog("Jan  5 10:00:01 a gate: message repeated 2000000000 times: [ denied]");

        Assert.Equal(RepeatedMessage.MostRepeats, log.Entries.Length);
        Assert.Contains("at most 10,000", log.Warnings, StringComparison.Ordinal);
    }

    [Fact]
    public void ARequestThatAnErrorMentionsIsNotTheEvent() =>
        Assert.Null(
            new ParsedLog("2026/01/05 10:00:00 [error] 7#0: no file, request: \"GET /a HTTP/1.1\", host: \"a\"")
                .Entries[0]
                .StatedEvent
        );

    [Fact]
    public void NonFiniteNumbersAreReadWhereverTheBufferEnds()
    {
        string[] words = ["NaN", "1.5", "Infinity", "-Infinity"];
        var random = new Random(2);
        int[] picks = [.. Enumerable.Range(0, 150_000).Select(_ => random.Next(words.Length))];
        string text = $"[{string.Join(',', picks.Select(pick => $"{{\"a\":{words[pick]}}}"))}]";
        var records = new JsonRecords(new HeldText(text, "a.json", 1), wrapper: null);

        string[] expected = ["", "1.5", "Inf", "-Inf"];
        foreach (int pick in picks)
        {
            Assert.True(records.Next());
            Assert.Equal(expected[pick], records.Fields["a"].ToString());
        }
    }

    private static IEnumerable<string> Pieces(string line, bool isDocker, Random random)
    {
        string[] pieces = [.. line.Chunk(random.Next(5, 80)).Select(chunk => new string(chunk))];
        foreach (var (index, piece) in pieces.Index())
        {
            bool isLast = index == pieces.Length - 1;
            yield return isDocker
                ? JsonSerializer.Serialize(
                    new
                    {
                        log = isLast ? piece + "\n" : piece,
                        stream = "stdout",
                        time = Time,
                    }
                )
                : $"{Time} stdout {(isLast ? 'F' : 'P')} {piece}";
        }
    }
}
