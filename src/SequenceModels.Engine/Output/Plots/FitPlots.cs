using OxyPlot;

namespace SequenceModels.Plots;

/// <summary>Pictures of how a model came about: its rivals in tuning, its iterations, its chains.</summary>
internal static class FitPlots
{
    private const int MostTraces = 8;

    public static Chart Tuning(PlotData data, PlotOptions options)
    {
        string column = "ParameterCount";
        string label = "Parameters";
        if (data.Has("StateCount"))
        {
            column = "StateCount";
            label = "Hidden states";
        }
        else if (data.Has("ContextCount"))
        {
            column = "ContextCount";
            label = "Contexts";
        }
        double[] size = data.Numbers(column);
        bool wide = size.Min() > 0 && size.Max() > 50 * size.Min();
        var chart = new Chart(options, "Tuning", label + (wide ? " (log scale)" : ""), logarithmic: wide);
        chart.Across.MinimumPadding = 0.03;
        chart.Across.MaximumPadding = 0.03;
        int[] order = [.. Enumerable.Range(0, size.Length).Reverse().OrderBy(i => size[i])];
        int chosen = data.Has("IsBest")
            ? Array.FindIndex(data.Texts("IsBest"), text => text.Equals("True", StringComparison.OrdinalIgnoreCase))
            : -1;
        IReadOnlyList<string> criteria = options.Columns ?? (data.Has("Aic") ? ["Bic", "Aic"] : ["Bic"]);
        foreach (string name in criteria)
        {
            double[] score = data.Numbers(name);
            Panel panel = chart.Add(
                name is "Bic" or "Aic" ? $"{name.ToUpperInvariant()} (lower is better)" : name,
                Math.Max(190, 340.0 / criteria.Count)
            );
            panel.Line([.. order.Select(i => size[i])], [.. order.Select(i => score[i])], PlotStyle.Main);
            if (size.Length <= 60)
            {
                panel.Dots(order.Select(i => new DataPoint(size[i], score[i])), PlotStyle.Main, 2.5);
            }
            if (chosen >= 0)
            {
                panel.Dots([new(size[chosen], score[chosen])], PlotStyle.Accent, 6, MarkerType.Diamond);
            }
        }
        if (chosen >= 0)
        {
            chart.Note($"The diamond marks the chosen model. {label}: {PlotStyle.Number(size[chosen])}.");
        }
        return chart;
    }

    /// <param name="history">The log-likelihood before the first update, and after each.</param>
    public static Chart Convergence(double[] history, PlotOptions options)
    {
        var chart = new Chart(options, "Convergence of the fit", "Iteration");
        double[] x = [.. history.Select((_, i) => (double)i)];
        Panel panel = chart.Add("Log-likelihood");
        panel.Line(x, history, PlotStyle.Main);
        if (x.Length <= 60)
        {
            panel.Dots(x.Select((at, i) => new DataPoint(at, history[i])), PlotStyle.Main, 2.5);
        }
        return chart;
    }

    public static Chart Trace(PlotData data, PlotOptions options)
    {
        var chart = new Chart(options, "MCMC traces", "Iteration");
        double[] iteration = data.Numbers("Iteration");
        string[] chainOf = data.Has("Chain") ? data.Texts("Chain") : new string[iteration.Length];
        IGrouping<string, int>[] chains = [.. Enumerable.Range(0, iteration.Length).GroupBy(i => chainOf[i])];
        IReadOnlyList<string> names = options.Columns ?? TraceColumns(data);
        int most = options.Columns is null ? MostTraces : 4 * MostTraces;
        if (names.Count > most)
        {
            chart.Note(Invariant($"{most} of {names.Count} columns; choose others with -Property."));
        }
        foreach (string name in names.Take(most))
        {
            Panel panel = chart.Add(name, Math.Max(110, 340.0 / names.Count));
            double[] values = data.Numbers(name);
            foreach (var (index, rows) in chains.Index())
            {
                panel.Line(
                    [.. rows.Select(i => iteration[i])],
                    [.. rows.Select(i => values[i])],
                    PlotStyle.Color(index, chains.Length),
                    1
                );
            }
        }
        for (int i = 0; i < chains.Length && chains.Length > 1; i++)
        {
            chart.Key($"Chain {chains[i].Key}", PlotStyle.Color(i, chains.Length));
        }
        return chart;
    }

    // The log-likelihood, then the coefficients that were asked for, then the scales. A fixed scale says nothing.
    private static string[] TraceColumns(PlotData data)
    {
        string[] known =
        [
            .. data.StartingWith("LogLikelihood"),
            .. data.StartingWith("LogPosterior"),
            .. data.StartingWith("Beta_"),
            .. data.StartingWith("LogSigma"),
        ];
        string[] names =
            known.Length > 0
                ? known
                :
                [
                    .. data
                        .Names.Except(["Iteration", "Chain"], StringComparer.OrdinalIgnoreCase)
                        .Where(name => data.TryNumbers(name) is not null),
                ];
        return [.. names.Where((name, i) => i == 0 || data.Numbers(name).Distinct().Skip(1).Any())];
    }
}
