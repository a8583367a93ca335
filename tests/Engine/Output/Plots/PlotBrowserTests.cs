using SequenceModels.ChangePoints;
using SequenceModels.Plots;
using SequenceModels.Reading;

namespace SequenceModels.Tests;

public sealed class PlotBrowserTests(Browser browser) : IClassFixture<Browser>
{
    private const string LabelsOutside = """
        [...document.querySelectorAll("svg text")].filter(text => {
            const label = text.getBoundingClientRect();
            const frame = text.ownerSVGElement.getBoundingClientRect();
            return label.left < frame.left || label.right > frame.right || label.top < frame.top
                || label.bottom > frame.bottom;
        }).map(text => text.textContent)
        """;

    [BrowserFact]
    public async Task A_wide_picture_scrolls_and_keeps_its_text_readable()
    {
        var data = new PlotData(["Loss"], _ => new double[] { 3, 2, 1 });
        await using OpenPage page = await browser.Open(
            RowPlots.Draw(data, null, new PlotOptions(Width: 4000)).ToHtml()
        );
        Assert.InRange(await page.Evaluate<double>("document.querySelector('svg').getScreenCTM().a"), 0.89, 1);
        Assert.True(await page.Evaluate<bool>("document.documentElement.scrollWidth > innerWidth"));
    }

    [BrowserFact]
    public async Task The_posterior_at_every_position_has_a_whole_axis()
    {
        double[] positions = Timeline.Counting(40_000);
        double[] posterior = Array.ConvertAll(positions, at => 0.0037 * Math.Exp(-Math.Abs(at - 22_000) / 100));
        var data = new PlotData(["Position", "Posterior"], name => name == "Position" ? positions : posterior);
        await using OpenPage page = await browser.Open(RowPlots.Draw(data, null, new PlotOptions()).ToHtml());
        Assert.Contains("0.004", await page.Texts("svg text"));

        // No grid line lies on the horizontal axis and hides it.
        double[] heights = await page.Evaluate<double[]>(
            "[...document.querySelectorAll('line, polyline')].map(line => line.getBBox())"
                + ".filter(box => box.width > 600 && box.height === 0).map(box => Math.round(box.y))"
        );
        Assert.NotEmpty(heights);
        Assert.Distinct(heights);
        Assert.Empty(await page.Evaluate<string[]>(LabelsOutside));
    }

    [BrowserFact]
    public async Task Named_columns_name_the_axes()
    {
        string path = Path.Combine(browser.Folder.FullName, "river.csv");
        IEnumerable<string> rows = Enumerable
            .Range(0, 100)
            .Select(day => $"{new DateTime(2026, 1, 1).AddDays(day):s},{(day < 50 ? 10 : 90) + day * 7 % 5}");
        File.WriteAllLines(path, ["Day,Flow", .. rows]);
        var options = new ImportOptions
        {
            Cells = new() { Columns = ["Flow"], SortBy = ["Day"] },
        };
        Sequence[] series = new SequenceImporter(options, new Work()).Import([path]);
        SequenceChange[] changes = ChangeFinder.Find(series, new ChangeOptions(), new Work());

        await using OpenPage page = await browser.Open(
            SegmentPlot.Draw(changes, new PlotOptions()).ToPicture().ToHtml()
        );
        string[] labels = await page.Texts("svg text");
        Assert.Superset(new HashSet<string> { "Flow", "Day", "2026-01-20" }, labels.ToHashSet());
        Assert.DoesNotContain("Position", labels);
        Assert.Empty(await page.Evaluate<string[]>(LabelsOutside));
    }
}
