using System.Text;
using SequenceModels.Logs;
using SequenceModels.Reading;
using SequenceModels.Reports;

namespace SequenceModels.Tests;

/// <summary>The reports on the findings of a log and on a failed run.</summary>
public sealed class LogReportTests(Browser browser) : IClassFixture<Browser>
{
    private const string Hostile = "</code></style><img src=x onerror=alert(1)>{{body}}";
    private const string KeyLine = "MIIEvQIBADANBgkqhkiG9w0BAQEFAASCBKcwggSjAgEAAoIBAQC7VJTUt9Us8cKj";

    [BrowserFact]
    public async Task A_finding_is_marked_on_the_timeline_and_opens_to_its_lines()
    {
        await using OpenPage page = await browser.Open(Findings(), width: 360);
        Assert.Equal(["Findings", "Error", "Info"], await page.Texts(".lane b"));
        Assert.Contains("app.log, line 1,201", await page.Text(".lead"));
        Assert.Equal(["1,201", "1,202", "1,203"], await page.Texts("#finding-1 .telling b"));
        Assert.Equal("1,198", (await page.Texts("#finding-1 .line b"))[0]);
        Assert.InRange(await page.Evaluate<int>("document.documentElement.scrollWidth"), 1, 360);

        // The errors are in the middle of the log, and so is their mark.
        const string Place =
            "(mark => mark.offsetLeft / mark.parentNode.offsetWidth)(document.querySelector('.marks a'))";
        Assert.InRange(await page.Evaluate<double>(Place), 0.4, 0.6);

        Assert.Empty(await page.Texts("#finding-2 .line"));
        await page.Page.ClickAsync(".marks a[href='#finding-2']");
        Assert.NotEmpty(await page.Texts("#finding-2 .line"));
        Assert.Contains(await page.Texts(".finding small"), note => note.Contains("what is usual"));
    }

    [BrowserFact]
    public async Task A_finding_leads_to_its_sessions()
    {
        await using OpenPage page = await browser.Open(Findings(groupBy: "Pid"));
        await page.Page.ClickAsync("#finding-1 [data-group]");
        Assert.Equal("finding 1", await page.Text("#filter-label"));
        Assert.Contains("read-only", await page.Text(".odd"));
    }

    [BrowserFact]
    public async Task A_run_shows_its_error_in_context_and_folds_what_is_known()
    {
        await using OpenPage page = await browser.Open(FailedRun(steps: 100), width: 360);
        Assert.Equal("Look first at line 101.", await page.Text(".headline"));
        Assert.Equal("97 lines that good runs have too", (await page.Texts(".run summary"))[0]);
        Assert.Equal("98", (await page.Texts(".run .line b"))[0]);
        Assert.Equal(["publish the package"], await page.Texts(".missing code"));
        Assert.InRange(await page.Evaluate<int>("document.documentElement.scrollWidth"), 1, 360);

        await page.Page.ClickAsync(".run summary");
        Assert.Equal("1", (await page.Texts(".run .line b"))[0]);
    }

    [BrowserFact]
    public async Task Text_stays_text_and_secrets_stay_masked()
    {
        foreach (string html in new[] { Findings(), FailedRun(steps: 10) })
        {
            await using OpenPage page = await browser.Open(html);
            Assert.Contains(await page.Texts(".line code"), line => line.Contains(Hostile));
            Assert.Equal(Hostile, await page.Text("h1"));
            Assert.Equal(0, await page.Evaluate<int>("document.images.length"));
            Assert.Contains("password=", html);
            Assert.DoesNotContain("hunter", html);
            Assert.DoesNotContain(KeyLine, html);
        }
    }

    [Fact]
    public void A_long_run_stays_small_and_says_what_it_left_out()
    {
        string html = FailedRun(steps: 100_000);
        Assert.InRange(Encoding.UTF8.GetByteCount(html), 1, 500_000);
        Assert.Contains("99,497 lines left out", html);
    }

    private string Write(string name, IEnumerable<string> lines)
    {
        string path = Path.Combine(browser.Folder.FullName, name);
        File.WriteAllLines(path, lines);
        return path;
    }

    /// <summary>Twenty hours of a session a minute, with errors after ten and a silence after fifteen.</summary>
    private string Findings(string? groupBy = null)
    {
        static IEnumerable<string> Minute(int minute, bool isFaulty)
        {
            string Line(int second, string message) =>
                $"{new DateTime(2026, 1, 5).AddMinutes(minute).AddSeconds(second):s} web shop[{minute + 1}]: {message}";

            string[] errors =
                isFaulty && minute == 600
                    ? [.. Enumerable.Range(0, 12).Select(second => Line(second, "error: disk is read-only"))]
                    : [];
            string[] usual = [Line(20, $"opened with password=hunter {Hostile}"), Line(30, "closed")];
            return isFaulty && minute is >= 900 and < 1020 ? [] : [.. errors, .. usual];
        }

        string log = Write("app.log", Enumerable.Range(0, 1200).SelectMany(minute => Minute(minute, true)));
        string good = Write("good.log", Enumerable.Range(0, 1200).SelectMany(minute => Minute(minute, false)));
        var work = new Work();
        var given = new LogReading(new ImportOptions { Cells = new() { GroupBy = groupBy is null ? [] : [groupBy] } });
        LogReading reading = ColumnChoice.Choose(LogSample.OfFiles([log], given.Options, work), given);
        var read = ReadLog.OfFiles([log], reading, default, needsSessions: false, work);
        LogNorm norm = ReadLog.LearnFrom([good], reading, work);
        LogFinding[] findings = LogTester.Test(read.Counts, read.Sessions, norm, default, work);
        return FindingsPage.Write(Array.ConvertAll(findings, ReportedFinding.Of), Hostile, quotesSource: true, work);
    }

    private string FailedRun(int steps)
    {
        string[] known = [.. Enumerable.Range(1, steps).Select(step => $"compile part {step}")];
        string[] failure = ["error: linker not found", $"with password=hunter {Hostile}", KeyLine];
        string failed = Write("failed.log", [.. known, .. failure]);
        string passed = Write("passed.log", [.. known, "publish the package"]);
        RunDifference[] rows = RunDifference.Compare([failed], [passed], null, 0, new Work())[0];
        return RunsPage.Write(Array.ConvertAll(rows, ReportedLine.Of), Hostile, quotesSource: true, new Work());
    }
}
