using System.Globalization;
using SequenceModels.Reading;

namespace SequenceModels.Tests.Reading;

public class LogParserTests
{
    private static readonly DateTime Written = new(2024, 6, 1);

    /// <summary>A line, and its time, host, process, process id, level and message.</summary>
    public static TheoryData<string, string> Headers { get; } =
        new()
        {
            { "<34>Mar  1 10:00:00 web1 su: no luck", "2024-03-01T10:00:00|web1|su||crit|no luck" },
            { "<165>1 2024-03-01T10:00:00Z web1 app 7 ID4 - hello", "2024-03-01T10:00:00|web1|app|7|notice|hello" },
            { "<14>1 - - - - - [a b=\"x\\]\"] [not data]", "||||info|[not data]" },
            { "2024-03-01T10:00:00+01:00 web1 cron[9]: ran", "2024-03-01T09:00:00|web1|cron|9||ran" },
            { "2024-03-01T10:00:00Z connection reset: gone", "2024-03-01T10:00:00|||||connection reset: gone" },
            { "2024/03/01 10:00:00 [error] 12#0: no file", "2024-03-01T10:00:00|||12|error|no file" },
            { "[Fri Mar 01 10:00:00 2024] [core:warn] [pid 3:tid 4] slow", "2024-03-01T10:00:00|||3|warn|slow" },
            { "2024-03-01 10:00:00 CET [45] LOG:  checkpoint", "2024-03-01T09:00:00|||45|LOG|checkpoint" },
            { "I0301 10:00:00.1    7 main.go:12] Starting", "2024-03-01T10:00:00||main.go:12|7|I|Starting" },
            { "2024-03-01 10:00:00 INFO 8 --- [ main] a.B  : up", "2024-03-01T10:00:00||a.B|8|INFO|up" },
            { "2024-03-01 10:00:00,123 - shop - INFO - paid", "2024-03-01T10:00:00||shop||INFO|paid" },
            { "2024-03-01 10:00:00.12|WARN|My.Job|late again", "2024-03-01T10:00:00||My.Job||WARN|late again" },
            { "03-01 10:00:00.811  17  23 D Window: shown", "2024-03-01T10:00:00||Window|17|D|shown" },
            { "[10:00:00 INF] Listening", "2024-06-01T10:00:00||||INF|Listening" },
            { "I20240301 10:00:00.1 7 main.cc:12] Starting", "2024-03-01T10:00:00||main.cc:12|7|I|Starting" },
            { "03-01 10:00:00.811 F/libc    (  17): Fatal signal", "2024-03-01T10:00:00||libc|17|F|Fatal signal" },
            { "W/Camera( 17): no lens", "||Camera|17|W|no lens" },
            { "2024-03-01 10:00:00 I/O stalled: disk gone", "2024-03-01T10:00:00|||||I/O stalled: disk gone" },
            { "2024-03-01 10:00:00 I am up", "2024-03-01T10:00:00|||||I am up" },
            { "2024-03-01T10:00:00.1+0000 W NETWORK  [conn7] too slow", "2024-03-01T10:00:00||NETWORK||W|too slow" },
            {
                "[2024-03-01 10:00:00 +0000] warning/Checker: too late",
                "2024-03-01T10:00:00||Checker||warning|too late"
            },
            { "E [01/Mar/2024:10:00:00 +0000] No printer", "2024-03-01T10:00:00||||E|No printer" },
            { "main::WARN::2024-03-01 10:00:00,120 no disk", "2024-03-01T10:00:00||||WARN|no disk" },
            { "Mar  1 10:00:00 pm-web01 su: no luck", "2024-03-01T10:00:00|pm-web01|su|||no luck" },
            { "Mar  1 10:00:00 pm su: no luck", "2024-03-01T10:00:00|pm|su|||no luck" },
            { "Mar  1 10:00:00 CET.example su: no luck", "2024-03-01T10:00:00|CET.example|su|||no luck" },
            { "2024-03-01 10:00:00 -12 degrees outside", "2024-03-01T10:00:00|||||-12 degrees outside" },
            { "Mar  1 10:00:00 sw1 17: %LINK-3-UPDOWN: down", "2024-03-01T10:00:00|sw1|17||err|%LINK-3-UPDOWN: down" },
            { "2024-03-01T10:00:00Z [main WARN a.Pool] no disk", "2024-03-01T10:00:00||||WARN|no disk" },
            { "2024-03-01T10:00:00Z Wa(180) vmk: no disk", "2024-03-01T10:00:00||vmk||warning|no disk" },
            { "WARNING:root:disk full", "||root||WARNING|disk full" },
            { "ts=2024-03-01T10:00:00Z level=info msg=\"a \\\"b\\\"\"", "2024-03-01T10:00:00||||info|a \"b\"" },
            { "{\"level\":\"warn\",\"ts\":1709287200.5,\"msg\":\"slow\"}", "2024-03-01T10:00:00||||warn|slow" },
            { "\u001B[32m2024-03-01 10:00:00 INFO\u001B[0m ready", "2024-03-01T10:00:00||||INFO|ready" },
            { "2024-03-01 10:00:00 Error reading file", "2024-03-01T10:00:00|||||Error reading file" },
            { "Backup ran at 2024-03-01 10:00:00 today", "|||||Backup ran at 2024-03-01 10:00:00 today" },
        };

    [Theory]
    [MemberData(nameof(Headers))]
    public void FindsTheHeader(string line, string expected)
    {
        LogEntry entry = Assert.Single(new ParsedLog(line, Written).Entries);
        string[] names = [LogField.Host, LogField.Process, LogField.Pid, LogField.Level, LogField.Message];
        string? time = entry.Time?.ToString("s", CultureInfo.InvariantCulture);
        Assert.Equal(expected, string.Join('|', [time, .. names.Select(name => entry.Fields[name].ToString())]));
    }

    [Theory]
    [InlineData("yyyy-MM-dd'T'HH:mm:ss.fffzzz")]
    [InlineData("dd/MMM/yyyy:HH:mm:ss zzz")]
    [InlineData("ddd, dd MMM yyyy HH:mm:ss.fff zzz")]
    [InlineData("MMM d, yyyy '@' h:mm:ss.fff tt zzz")]
    [InlineData("ddd MMM d HH:mm:ss zzz yyyy")]
    [InlineData("ddMMMyyyy:HH:mm:ss.fffzzz")]
    [InlineData("yyyyMMdd'T'HHmmsszzz")]
    [InlineData("M/d/yyyy hh:mm:ss tt zzz")]
    public void ReadsWhatDotNetWrites(string format)
    {
        var random = new Random(1);
        for (int i = 0; i < 500; i++)
        {
            DateTime local = new DateTime(1970, 1, 1).AddSeconds(random.Next());
            var time = new DateTimeOffset(local, TimeSpan.FromMinutes(30 * random.Next(-24, 27)));
            string text = time.ToString(format, CultureInfo.InvariantCulture);
            Assert.Equal(text.Length, StampReader.Read(text + " rest", out Stamp stamp));
            Assert.Equal(time.UtcDateTime, stamp.ToTime(DateOrder.MonthFirst));
        }
    }

    [Fact]
    public void FollowsTheYearPastALateLine()
    {
        string[] dates = ["Dec 31", "Jan  1", "Dec 31", "Jan  1", "Feb 29"];
        var log = new ParsedLog(string.Join('\n', dates.Select(date => $"{date} 10:00:00 web1 app: hello")), Written);
        Assert.Equal([2023, 2024, 2023, 2024, 2024], log.Entries.Select(entry => entry.Time!.Value.Year));
    }
}
