using System.Globalization;
using System.Text.RegularExpressions;

namespace SequenceModels.Tests;

/// <summary>What a reader tries in the report on sessions: to search, find the place, and follow a path.</summary>
public sealed class SessionListTests(Browser browser) : IClassFixture<Browser>
{
    private const string Ids = ".session .id button";

    private string Shop => ReportSamples.Shop(browser.Folder.FullName);

    private string Server => ReportSamples.Server(browser.Folder.FullName);

    [BrowserFact]
    public async Task An_address_a_time_and_a_line_find_the_sessions_that_have_them()
    {
        string html = Server;
        await using OpenPage page = await browser.Open(html);
        await page.Page.ClickAsync("#join");

        await page.Search("10.9.8.7");
        Assert.Equal(Enumerable.Range(1, 8).Select(i => $"{1000 + 50 * i}"), (await page.Texts(Ids)).Order());
        await page.Search("00:02:01");
        Assert.Equal(["1002"], await page.Texts(Ids));
        await page.Search("2026-01-05 00:03");
        Assert.Equal(["1003"], await page.Texts(Ids));
        await page.Search("line 11");
        Assert.Equal(["1004"], await page.Texts(Ids));
        Assert.DoesNotContain("10.0.0.199", html);
    }

    [BrowserFact]
    public async Task A_search_near_the_size_limit_says_what_it_could_not_see()
    {
        await using OpenPage page = await browser.Open(ReportSamples.Large(70_000));
        await page.Search("pay");
        Assert.Matches(@"There may be more: .* left out .*[\d,]+ sessions", await page.Text("#status"));
    }

    [BrowserFact]
    public async Task The_headline_of_a_ranking_and_its_flow_share_out_the_sessions()
    {
        static int NumberIn(string text, string pattern) =>
            int.Parse(Regex.Match(text, pattern).Value, CultureInfo.InvariantCulture);

        await using OpenPage page = await browser.Open(Server);
        int odd = NumberIn(await page.Text(".headline"), @"^\d+(?= of 400 )");
        int normal = NumberIn(await page.Text("#flow .note"), @"\d+(?= normal sessions)");
        Assert.InRange(odd, 1, 20);
        Assert.Equal(400, odd + normal);
    }

    [BrowserFact]
    public async Task The_path_of_the_open_session_is_marked_in_the_flow()
    {
        await using OpenPage page = await browser.Open(Shop);
        Assert.Contains("user350 is marked", await page.Text("#path"));
        Assert.Contains("'refund'", await page.Text("#path"));
        Assert.DoesNotContain("pay", await page.Texts("#flow .event.taken text"));
        Assert.Single(await page.Texts("#flow .detour"));

        await page.Page.ClickAsync("[data-group='1']");
        Assert.Equal(ReportSamples.Usual[..4].Order(), (await page.Texts("#flow .event.taken text")).Order());
        Assert.Equal(4, (await page.Texts("#flow .step.taken")).Length);
    }

    [BrowserFact]
    public async Task A_chosen_finding_is_plain_to_see_and_does_not_narrow_a_search()
    {
        await using OpenPage page = await browser.Open(Shop);
        await page.Page.ClickAsync("[data-group='0']");
        Assert.Contains("'refund'", await page.Text("#filter-label"));

        await page.Page.TypeAsync("#search", "user399");
        Assert.Equal(["user399"], await page.Texts(Ids));
        Assert.Equal("1 session.", await page.Text("#status"));
    }

    [BrowserFact]
    public async Task The_list_and_the_nearest_normal_session_give_file_and_line()
    {
        await using OpenPage page = await browser.Open(Shop);
        Assert.Equal("shop.log, line 1,499", (await page.Texts(".session .where"))[0]);
        Assert.Equal("user400 (shop.log, line 1,795)", await page.Text(".nearest-name"));
    }

    [BrowserFact]
    public async Task The_wildcard_and_the_zone_are_explained()
    {
        await using OpenPage page = await browser.Open(Server);
        Assert.StartsWith("Times are in UTC. <*> stands for", await page.Text(".key"));
        Assert.Equal("Time (UTC)", await page.Text("[data-key=time]"));

        await using OpenPage plain = await browser.Open(Shop);
        Assert.Equal("Times are as the log wrote them; it names no zone. ", await plain.Text(".key"));
    }

    [BrowserFact]
    public async Task A_slow_step_an_odd_value_and_an_error_are_marked_beside_what_is_usual()
    {
        await using OpenPage page = await browser.Open(ReportSamples.Orders(browser.Folder.FullName));
        (string Id, string Had, string Usual)[] planted =
        [
            ("order7", "40 min", "usually 5 s"),
            ("order8", "Amount 98,000.5", "and seldom above 1"),
            ("order9", "Status 500", "usually 200"),
        ];
        await page.Page.ClickAsync(Ids);
        foreach ((string id, string had, string usual) in planted)
        {
            await page.Search(id);
            await page.Page.ClickAsync(Ids);
            Assert.StartsWith("pay ←", await page.Text(".odd .event:not(.nearest)"));
            Assert.Contains(had, await page.Text(".odd mark"));
            Assert.Contains(usual, await page.Text(".odd .usual-value"));
        }
    }

    [BrowserFact]
    public async Task A_phone_says_one_event()
    {
        string html = ReportSamples.Write(ReportSamples.Test([ReportSamples.Session("short", ["login"])]));
        await using OpenPage page = await browser.Open(html, width: 360);
        Assert.Equal(" event", await page.Evaluate<string>("document.querySelector('.length').dataset.unit"));
        Assert.DoesNotContain("1 events", await page.Text("main"));
    }

    [BrowserFact]
    public async Task The_keyboard_reaches_the_list_in_a_few_stops()
    {
        const string Focused = "document.activeElement.id || document.activeElement.className";
        await using OpenPage page = await browser.Open(Shop);
        await page.Page.Keyboard.PressAsync("Tab");
        Assert.Equal("skip", await page.Evaluate<string>(Focused));

        // All the bars are one stop, and each of the two findings is one.
        for (int stop = 0; stop < 4; stop++)
        {
            await page.Page.Keyboard.PressAsync("Tab");
        }

        Assert.Equal("search", await page.Evaluate<string>(Focused));

        await page.Page.FocusAsync(".bars button");
        await page.Page.Keyboard.PressAsync("ArrowRight");
        Assert.True(
            await page.Evaluate<bool>("document.activeElement === document.querySelectorAll('.bars button')[1]")
        );
    }
}
