namespace SequenceModels.Plots;

/// <summary>The most unusual sessions as bars, each with its reason.</summary>
internal static class VerdictPlot
{
    private const int MostBars = 20;
    private const int RowHeight = 26;

    // The reasons have about two thirds of the width, at 6.5 pixels a character.
    private const int PixelsPerCharacter = 10;

    public static Chart Draw(PlotData data, PlotOptions options)
    {
        double[] scores = data.Numbers("Score");
        string[] reasons = data.Texts("Reason");
        string[] names = data.Texts("SequenceId");
        if (data.Has("PSComputerName"))
        {
            names = [.. data.Texts("PSComputerName").Zip(names, (computer, id) => $"{computer}: {id}")];
        }
        int[] ranked =
        [
            .. Enumerable
                .Range(0, scores.Length)
                .Where(i => !double.IsNaN(scores[i]))
                .OrderByDescending(i => scores[i])
                .Take(MostBars),
        ];

        var chart = new Chart(options, "Most unusual sessions", "Score (higher is odder)", whole: false);
        Panel panel = chart.AddRows("Session", [.. ranked.Select(i => names[i])], RowHeight);
        chart.Across.MinimumPadding = 0;
        chart.Across.MaximumPadding = 0.02;
        panel.Boxes(
            ranked.Select((i, row) => (0.0, row - 0.4, scores[i], row + 0.4)),
            PlotStyle.Light(PlotStyle.Accent)
        );
        double left = ranked.Select(i => scores[i]).Append(0).Min();
        foreach (var (row, i) in ranked.Index())
        {
            panel.Text(left, row, PlotStyle.Label(reasons[i], chart.Width / PixelsPerCharacter));
        }
        if (ranked.Length < scores.Length)
        {
            chart.Note(Invariant($"The first {ranked.Length} of {scores.Length:N0} sessions."));
        }
        return chart;
    }
}
