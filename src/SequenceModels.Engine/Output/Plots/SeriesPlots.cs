namespace SequenceModels.Plots;

/// <summary>Pictures of a value per position: probabilities, residuals and losses.</summary>
internal static class SeriesPlots
{
    private const int MostPanels = 8;

    public static Chart Probability(PlotData data, PlotOptions options)
    {
        bool states = data.Has("State");
        return Panels(
            data,
            options,
            states ? "State probabilities" : "Predicted probabilities",
            options.Columns ?? data.StartingWith("P_"),
            (chart, name, height) =>
                chart.Add($"P({(states ? "state " : "")}{SymbolOf(name)})", height).ForProbabilities()
        );
    }

    public static Chart Residual(PlotData data, PlotOptions options) =>
        Panels(
            data,
            options,
            "Residuals",
            options.Columns ?? (data.StartingWith("R_") is [_, ..] classwise ? classwise : ["Residual"]),
            (chart, name, height) => chart.Add(name.Contains('_') ? $"Residual of {SymbolOf(name)}" : name, height)
        );

    public static Chart Loss(PlotData data, PlotOptions options)
    {
        double[] loss = data.Numbers("Loss");
        var (chart, x) = Timeline.Start(data, options, "Loss of sequential prediction", loss.Length);
        chart.Add("Mean loss so far").Line(x, loss, PlotStyle.Main);
        if (!double.IsNaN(loss[^1]))
        {
            chart.Note(Invariant($"It ends at {loss[^1]:G5}."));
        }
        return chart;
    }

    /// <summary>The symbol or state that a column such as P_a stands for.</summary>
    public static string SymbolOf(string column) => column is [_, '_', ..] ? column[2..] : column;

    private static Chart Panels(
        PlotData data,
        PlotOptions options,
        string title,
        IReadOnlyList<string> names,
        Func<Chart, string, double, Panel> add
    )
    {
        string[] shown = data.Largest(names, options.Columns is null ? MostPanels : 4 * MostPanels);
        var (chart, x) = Timeline.Start(data, options, title, data.Numbers(shown[0]).Length);
        if (shown.Length < names.Count)
        {
            chart.Note(Invariant($"The {shown.Length} largest of {names.Count:N0} columns."));
        }
        for (int i = 0; i < shown.Length; i++)
        {
            add(chart, shown[i], Math.Max(100, 340.0 / shown.Length))
                .Band(x, data.Numbers(shown[i]), PlotStyle.Color(i, shown.Length));
        }
        return chart;
    }
}
