using OxyPlot;

namespace SequenceModels.Plots;

/// <summary>Pictures of what is odd and which model is best.</summary>
internal static class AnswerPlots
{
    private const int MostBars = 20;

    public static Chart Anomaly(PlotData data, PlotOptions options)
    {
        const string Title = "Most surprising";
        string measure =
            data.Has("Length") && data.Numbers("Length").Max() > 1 ? "Surprise (nats per value)" : "Surprise (nats)";
        double[] surprise = data.Numbers("Surprise");
        if (data.Has("Score") && !data.Numbers("Score").AsSpan().SequenceEqual(surprise))
        {
            surprise = data.Numbers("Score");
            measure = "Score (how unusual for its length)";
        }
        string[] Column(string name) => data.Has(name) ? data.Texts(name) : Array.ConvertAll(surprise, _ => "");
        string[] Rounded(string name) =>
            data.Has(name) && data.TryNumbers(name) is { } numbers && numbers.Any(number => Math.Abs(number % 1) > 0)
                ? Array.ConvertAll(numbers, number => double.IsNaN(number) ? "" : Invariant($"{number:G5}"))
                : Column(name);
        string[] ids = Column("SequenceId");
        string[] positions = Column("Position");
        string[] contexts = Column("Context");
        string[] actual = Rounded("Actual");
        string[] expected = Rounded("Expected");
        bool one = ids.Distinct().Count() == 1;
        bool placed = !positions.Contains("");
        int[] ranked =
        [
            .. Enumerable
                .Range(0, surprise.Length)
                .Where(i => !double.IsNaN(surprise[i]))
                .OrderByDescending(i => surprise[i])
                .Take(MostBars),
        ];
        if (one && placed && surprise.Length > 2 * MostBars)
        {
            return AnomaliesInPlace(
                new Chart(options, Title, "Position"),
                measure,
                data.Numbers("Position"),
                surprise,
                ranked
            );
        }

        var chart = new Chart(options, Title, measure, whole: false);
        string Name(int i)
        {
            if (!placed)
            {
                return ids[i];
            }
            if (one)
            {
                return positions[i];
            }
            return $"{ids[i]}, {positions[i]}";
        }
        string placeName = one ? "Position" : "Sequence, position";
        Panel panel = chart.AddRows(placed ? placeName : "Sequence", [.. ranked.Select(Name)], 26);
        chart.Across.MinimumPadding = 0;
        chart.Across.MaximumPadding = 0.02;
        panel.Boxes(
            ranked.Select((i, row) => (0.0, row - 0.4, surprise[i], row + 0.4)),
            PlotStyle.Light(PlotStyle.Accent)
        );
        // A density above 1 gives a negative surprise.
        double left = ranked.Select(i => surprise[i]).Append(0).Min();
        var names = new NameShortener(
            ranked
                .SelectMany(i => (string[])[actual[i], expected[i], .. ContextSymbols(contexts[i], actual[i])])
                .Where(name => name != "")
        );
        // Three names share the width that the rows' labels leave.
        int width = chart.Width / (one ? 27 : 33);
        foreach (var (row, i) in ranked.Index().Where(bar => actual[bar.Item] != ""))
        {
            string text =
                names.Fit(actual[i], width)
                + (contexts[i] == "" ? "" : $" after {SymbolNames.RecentEnd(names, contexts[i], width)}")
                + (expected[i] == "" ? "" : $" (expected {names.Fit(expected[i], width)})");
            panel.Text(left, row, PlotStyle.Label(text, text.Length));
        }
        if (ranked.Length < surprise.Length)
        {
            chart.Note(
                Invariant(
                    $"The first {ranked.Length} of {surprise.Length:N0} rows, "
                        + $"whose median is {surprise.Order().ElementAt(surprise.Length / 2):G3}."
                )
            );
        }
        return chart;
    }

    public static Chart Comparison(PlotData data, PlotOptions options)
    {
        var chart = new Chart(
            options,
            "Which model predicts best",
            "Held-out log-loss (nats, lower is better)",
            whole: false
        );
        string[] families = data.Texts("Family");
        double[] loss = data.Numbers("LogLoss");
        double[] error = data.Has("StandardError")
            ? Array.ConvertAll(data.Numbers("StandardError"), e => double.IsNaN(e) ? 0 : e)
            : new double[loss.Length];
        int[] ranked = [.. Enumerable.Range(0, loss.Length).Where(i => !double.IsNaN(loss[i])).OrderBy(i => loss[i])];
        Panel panel = chart.AddRows("Family", [.. ranked.Select(i => families[i])], 40);
        chart.Across.MinimumPadding = 0.05;
        chart.Across.MaximumPadding = 0.12;
        chart.Across.MajorGridlineStyle = LineStyle.Solid;
        chart.Across.MajorGridlineColor = PlotStyle.Grid;
        foreach (var (row, i) in ranked.Index())
        {
            OxyColor color = row == 0 ? PlotStyle.Accent : PlotStyle.Main;
            panel.Segments([(loss[i] - error[i], row, loss[i] + error[i], row)], color, 2);
            panel.Dots([new(loss[i], row)], color, row == 0 ? 7 : 5, row == 0 ? MarkerType.Diamond : MarkerType.Circle);
            panel.Text(loss[i] + error[i], row, Invariant($"{loss[i]:0.0000}"));
        }
        if (error.Any(e => e > 0))
        {
            chart.Note("A line reaches one standard error to each side.");
        }
        if (ranked.Length < loss.Length)
        {
            chart.Note(
                $"Not scored: "
                    + $"{PlotStyle.Label(string.Join(", ", families.Where((_, i) => double.IsNaN(loss[i]))), 60)}."
            );
        }
        return chart;
    }

    /// <summary>A context without separators is one symbol, unless the symbols are characters.</summary>
    private static string[] ContextSymbols(string context, string actual) =>
        actual.Length > 1 ? context.Split(" > ") : [];

    private static Chart AnomaliesInPlace(Chart chart, string measure, double[] x, double[] surprise, int[] ranked)
    {
        Panel panel = chart.Add(measure);
        chart.Across.MinimumPadding = 0.02;
        chart.Across.MaximumPadding = 0.02;
        int[] order = [.. Enumerable.Range(0, x.Length).OrderBy(i => x[i])];
        panel.Stems([.. order.Select(i => x[i])], [.. order.Select(i => surprise[i])], PlotStyle.Main, 1);
        double span = x.Max() - x.Min();
        var named = new List<double>();
        foreach (int i in ranked.Take(5))
        {
            panel.Dots([new(x[i], surprise[i])], PlotStyle.Accent, 4);
            if (named.Exists(other => Math.Abs(other - x[i]) < span / 10))
            {
                continue;
            }
            panel.Text(x[i], surprise[i], PlotStyle.Number(x[i]), before: x[i] > x.Max() - span / 10);
            named.Add(x[i]);
        }
        return chart;
    }
}
