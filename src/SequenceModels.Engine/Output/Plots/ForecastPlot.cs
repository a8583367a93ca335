using OxyPlot;
using OxyPlot.Legends;

namespace SequenceModels.Plots;

/// <summary>
/// What comes next: stacked probabilities for symbols, a mean in its spread for numbers. Each sequence has its own
/// panels.
/// </summary>
internal static class ForecastPlot
{
    private const int MostSymbols = 7;
    private const int MostSequences = 6;

    public static Chart Draw(PlotData data, PlotOptions options)
    {
        var chart = new Chart(options, "Forecast", "Steps ahead");
        double[] step = data.Numbers("Step");
        chart.Across.Minimum = step.Min() - 0.6;
        chart.Across.Maximum = step.Max() + 0.6;
        string[] ids = data.Has("SequenceId") ? data.Texts("SequenceId") : new string[step.Length];
        IGrouping<string, int>[] sequences = [.. Enumerable.Range(0, step.Length).GroupBy(i => ids[i])];
        if (sequences.Length > 1)
        {
            chart.Note(
                Invariant(
                    $"{Math.Min(MostSequences, sequences.Length)} of {sequences.Length:N0} sequences, "
                        + $"each under its id."
                )
            );
        }
        // The forecast of a table has Mean_ and Variance_ for a column of numbers, and Predicted_ and P_ for one of
        // text.
        string[] means = [.. data.Spread("Mean"), .. data.StartingWith("Mean_")];
        string[] texts = [.. data.StartingWith("Predicted_").Select(name => name["Predicted_".Length..])];
        if (texts.Length > 0 && options.Columns is null)
        {
            return Table(chart, data, sequences, means, texts);
        }
        bool symbols = options.Columns?.Intersect(means).Any() != true && data.StartingWith("P_").Length > 0;
        string[] all = symbols ? data.StartingWith("P_") : means;
        string[] names = symbols ? data.Largest(options.Columns ?? all, MostSymbols) : [.. options.Columns ?? all];
        if (symbols && options.Columns is null && !ForecastLanes.CanStack(data, names))
        {
            ForecastLanes.Draw(chart, data, [.. sequences.Take(MostSequences)], isNamed: sequences.Length > 1);
            return chart;
        }
        double height = Math.Max(130, 340.0 / sequences.Length / (symbols ? 1 : names.Length));
        foreach (IGrouping<string, int> rows in sequences.Take(MostSequences))
        {
            Panel Add(string title) => chart.Add(sequences.Length == 1 ? title : $"{title} in {rows.Key}", height);
            PlotData part = data.Rows([.. rows]);
            if (symbols)
            {
                Symbols(
                    Add("Probability").ForProbabilities(),
                    part,
                    names,
                    names.Length < all.Length,
                    chart.Buckets / 4
                );
            }
            else
            {
                Array.ForEach(names, name => Numbers(chart, Add(name), part, name));
            }
        }
        if (!symbols)
        {
            return chart;
        }
        for (int i = 0; i < names.Length; i++)
        {
            chart.Key(SeriesPlots.SymbolOf(names[i]), PlotStyle.Color(i, names.Length));
        }
        if (names.Length < all.Length)
        {
            chart.Key("(others)", PlotStyle.Faint);
        }
        // The legend is then in the order of the stack.
        chart.Model.Legends[0].LegendItemOrder = LegendItemOrder.Reverse;
        return chart;
    }

    /// <summary>A panel for each column. Levels are lines, and the legend names them with their column.</summary>
    private static Chart Table(
        Chart chart,
        PlotData data,
        IGrouping<string, int>[] sequences,
        string[] means,
        string[] texts
    )
    {
        string[] LevelsOf(string text)
        {
            IEnumerable<string> ofLongerNames = texts
                .Where(other => other.Length > text.Length)
                .SelectMany(other => data.StartingWith($"P_{other}_"));
            return data.Largest([.. data.StartingWith($"P_{text}_").Except(ofLongerNames)], MostSymbols);
        }
        string[] levels = [.. texts.SelectMany(LevelsOf)];
        OxyColor ColorOf(string level) => PlotStyle.Color(Array.IndexOf(levels, level), levels.Length);
        foreach (IGrouping<string, int> rows in sequences.Take(MostSequences))
        {
            Panel Add(string title) => chart.Add(sequences.Length == 1 ? title : $"{title} in {rows.Key}", 130);
            PlotData part = data.Rows([.. rows]);
            Array.ForEach(means, name => Numbers(chart, Add(name), part, name));
            foreach (string text in texts)
            {
                Panel panel = Add(text).ForProbabilities();
                Array.ForEach(LevelsOf(text), level =>
                    panel.Line(part.Numbers("Step"), part.Numbers(level), ColorOf(level), 2)
                );
            }
        }
        Array.ForEach(levels, level => chart.Key(SeriesPlots.SymbolOf(level), ColorOf(level)));
        return chart;
    }

    private static void Symbols(Panel panel, PlotData data, string[] names, bool others, int buckets)
    {
        double[] step = data.Numbers("Step");
        var parts = Thinning.Buckets(step.Length, buckets).ToArray();
        double half = step.Length <= 60 ? 0.42 : 0.5;
        var floor = new double[parts.Length];
        void Stack(OxyColor color, Func<int, double> height) =>
            panel.Boxes(
                [
                    .. parts.Select(
                        (part, i) =>
                            (step[part.Start] - half, floor[i], step[part.End - 1] + half, floor[i] += height(i))
                    ),
                ],
                color
            );
        foreach (var (index, name) in names.Index())
        {
            double[] p = data.Numbers(name);
            Stack(PlotStyle.Color(index, names.Length), i => Thinning.Summarize(p, parts[i].Start, parts[i].End).Mean);
        }
        if (others)
        {
            Stack(PlotStyle.Faint, i => 1 - floor[i]);
        }
    }

    private static void Numbers(Chart chart, Panel panel, PlotData data, string name)
    {
        string spread = name.StartsWith("Mean", StringComparison.OrdinalIgnoreCase)
            ? "Variance" + name["Mean".Length..]
            : name;
        double[] step = data.Numbers("Step");
        double[] mean = data.Numbers(name);
        if (spread != name && data.Has(spread))
        {
            double[] reach = Array.ConvertAll(data.Numbers(spread), variance => 2 * Math.Sqrt(variance));
            panel.Boxes(
                Thinning
                    .Buckets(step.Length, chart.Buckets)
                    .Select(part =>
                        (
                            step[part.Start] - 0.5,
                            mean[part.Start] - reach[part.Start],
                            step[part.End - 1] + 0.5,
                            mean[part.Start] + reach[part.Start]
                        )
                    ),
                PlotStyle.Light(PlotStyle.Main)
            );
            chart.Note("The band reaches two standard deviations to each side.");
        }
        panel.Line(step, mean, PlotStyle.Main, 2);
    }
}
