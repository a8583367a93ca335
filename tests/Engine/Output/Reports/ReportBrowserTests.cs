using System.Text;
using PuppeteerSharp;
using PuppeteerSharp.Media;

namespace SequenceModels.Tests;

public sealed class ReportBrowserTests(Browser browser) : IClassFixture<Browser>
{
    private const string Ids = ".session .id button";

    // Keeps the file that the page offers, in place of saving it.
    private const string SaveCsv = """
        (() => {
            let file;
            URL.createObjectURL = blob => { file = blob; return ""; };
            HTMLAnchorElement.prototype.click = () => {};
            document.getElementById("download").click();
            return file.text();
        })()
        """;

    private string Shop => ReportSamples.Shop(browser.Folder.FullName);

    [BrowserFact]
    public async Task Findings_and_bars_lead_to_their_sessions()
    {
        await using OpenPage page = await browser.Open(Shop);
        Assert.Equal(["301 of 400 sessions are unusual."], await page.Texts(".headline"));
        Assert.Equal(["1", "300"], await page.Texts(".findings .count"));

        await page.Page.ClickAsync("[data-group='1']");
        Assert.Equal("300 sessions in 1 row.", await page.Text("#status"));
        Assert.Equal("and 299 like it", await page.Text(".session small"));
        await page.Page.ClickAsync(".apart");
        Assert.Equal("300 sessions; the first 20 are shown.", await page.Text("#status"));
        await page.Page.ClickAsync("#more");
        Assert.Equal(70, (await page.Texts(Ids)).Length);

        await page.Page.ClickAsync(".bars button:last-of-type");
        Assert.Equal(["user350"], await page.Texts(Ids));
        await page.Page.ClickAsync("#clear");
        Assert.Equal(["301 sessions in 2 rows."], await page.Texts("#status"));
    }

    [BrowserFact]
    public async Task The_table_filters_and_sorts()
    {
        await using OpenPage page = await browser.Open(Shop);
        await page.Page.ClickAsync("#join");
        await page.Search("USER35");
        await page.Page.SelectAsync("#kind", "unusual");
        Assert.Equal(["user350", "user35"], await page.Texts(Ids));

        await page.Page.SelectAsync("#kind", "all");
        await page.Page.ClickAsync("[data-key=id] button");
        string[] ascending = ["user35", .. Enumerable.Range(350, 10).Select(user => $"user{user}")];
        Assert.Equal(ascending, await page.Texts(Ids));
        await page.Page.ClickAsync("[data-key=time] button");
        await page.Page.ClickAsync("[data-key=time] button");
        Assert.Equal(Enumerable.Reverse(ascending), await page.Texts(Ids));

        await page.Page.SelectAsync("#kind", "Early end");
        Assert.Equal(["user35"], await page.Texts(Ids));
    }

    [BrowserFact]
    public async Task A_session_opens_by_keyboard_beside_the_nearest_normal_one()
    {
        await using OpenPage page = await browser.Open(Shop);
        await page.Page.FocusAsync("[data-key=time] button");
        await page.Page.Keyboard.PressAsync("Tab");
        await page.Page.Keyboard.PressAsync("Enter");
        Assert.Empty(await page.Texts(".detail"));

        await page.Page.Keyboard.PressAsync("Enter");
        Assert.Equal(["user350 did refund"], await page.Texts(".detail pre"));
        Assert.Equal(["5", "14:00:04", "1,499", "refund ← here", "pay"], await page.Texts(".odd td"));
        Assert.Equal(ReportSamples.Usual, await page.Texts(".nearest"));
        Assert.Equal(["pay"], await page.Texts(".usual"));
    }

    [BrowserFact]
    public async Task A_long_session_is_shown_around_its_odd_step()
    {
        string[] events = [.. Enumerable.Repeat("view", 5000), "refund", .. Enumerable.Repeat("view", 5000)];
        await using OpenPage page = await browser.Open(
            ReportSamples.Write(ReportSamples.Test([ReportSamples.Session("long", events)]))
        );
        Assert.Equal(["5,001"], await page.Texts(".odd .place"));
        int before = (await page.Texts(".events tr")).Length;
        Assert.InRange(before, 5, 20);
        await page.Page.ClickAsync(".fold button");
        Assert.True((await page.Texts(".events tr")).Length > before + 100);
    }

    [BrowserFact]
    public async Task Hostile_text_stays_text_in_the_page_and_the_csv()
    {
        const string Hostile = "=1+1</script><img src=x onerror=alert(1)><!--{{data}}\"\u202E\u200F";
        const string Shown = "=1+1</script><img src=x onerror=alert(1)><!--{{data}}\"\\u202E\\u200F";
        string html = ReportSamples.Shop(browser.Folder.FullName, oddEvent: Hostile, oddId: Hostile);
        await using OpenPage page = await browser.Open(html);
        Assert.Equal(Shown, (await page.Texts(Ids))[0]);
        Assert.Equal([$"{Shown} did {Shown}"], await page.Texts(".detail pre"));
        Assert.Equal(Shown, (await page.Texts(".findings small"))[0]);
        Assert.Equal(0, await page.Evaluate<int>("document.images.length"));
        Assert.False(await page.Evaluate<bool>(@"/[\u202E\u200F]/.test(document.body.innerText)"));

        string[] lines = (await page.Evaluate<string>(SaveCsv)).TrimEnd().Split("\r\n");
        Assert.Equal(302, lines.Length);
        Assert.StartsWith($"\"'{Shown.Replace("\"", "\"\"")}\",true,", lines[1]);
        Assert.DoesNotMatch("(^|,)\"?=", lines[1]);
    }

    [BrowserFact(emulates: true)]
    public async Task It_fits_a_phone_turns_dark_and_prints_light()
    {
        const string Background = "getComputedStyle(document.body).backgroundColor";
        string html = ReportSamples.Shop(browser.Folder.FullName, new string('e', 200), new string('i', 200));
        await using OpenPage page = await browser.Open(html, width: 360);
        Assert.InRange(await page.Evaluate<int>("document.documentElement.scrollWidth"), 1, 360);

        await page.Page.EmulateMediaFeaturesAsync([
            new() { MediaFeature = MediaFeature.PrefersColorScheme, Value = "dark" },
        ]);
        Assert.NotEqual("rgb(255, 255, 255)", await page.Evaluate<string>(Background));
        await page.Page.EmulateMediaTypeAsync(MediaType.Print);
        Assert.Equal("rgb(255, 255, 255)", await page.Evaluate<string>(Background));
        Assert.Empty(await page.Texts(".controls"));
        Assert.Equal("shop.log, line 1,499", (await page.Texts(".session .where"))[0]);
        Assert.Equal(
            "contents",
            await page.Evaluate<string>("getComputedStyle(document.querySelector('th button')).display")
        );
    }

    [BrowserFact(emulates: true)]
    public async Task Without_scripts_it_still_shows_the_findings_and_the_flow()
    {
        await using OpenPage page = await browser.Open(Shop, runsScripts: false);
        Assert.Equal(2, (await page.Texts(".findings li")).Length);
        Assert.Empty(await page.Texts("#sessions"));
        string[] fromTop = await page.Evaluate<string[]>(
            """
            [...document.querySelectorAll("#flow :is(.event, .marker) text")]
                .sort((a, b) => a.getBBox().y - b.getBBox().y).map(text => text.textContent)
            """
        );
        Assert.Equal(["start", .. ReportSamples.Usual, "end"], fromTop);
    }

    [BrowserFact]
    public async Task Fifty_thousand_sessions_are_all_listed_in_under_five_megabytes()
    {
        string html = ReportSamples.Large(50_000);
        Assert.InRange(Encoding.UTF8.GetByteCount(html), 1, 5_000_000);
        await using OpenPage page = await browser.Open(html);
        await page.Page.SelectAsync("#kind", "all");
        await page.Page.ClickAsync("#join");
        await page.Page.ClickAsync("[data-key=time] button");
        Assert.Equal(["50,000 sessions; the first 20 are shown."], await page.Texts("#status"));
        Assert.Equal("2026-01-05 00:00:20", (await page.Texts(".session .time"))[1]);
        // It stays responsive because it draws only the rows in view.
        Assert.InRange(await page.Evaluate<int>("document.querySelectorAll('*').length"), 1, 5000);
    }
}
