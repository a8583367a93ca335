using OxyPlot;

namespace SequenceModels.Plots;

/// <summary>
/// The posterior of change points: at every position, of each change that was found, or of their number.
/// </summary>
internal static class ChangePlot
{
    private const string Title = "Where the sequence changes";
    private const int MostLabels = 20;

    public static Chart Draw(PlotData data, PlotOptions options)
    {
        double[] posterior = data.Numbers("Posterior");
        if (data.Has("Position") && !data.Has("Lower", "Upper"))
        {
            return EveryPosition(data, options, posterior);
        }
        bool counts = !data.Has("Position");
        var chart = counts
            ? new Chart(options, "How often the sequence changes", "Number of changes")
            : new Chart(options, Title, "Position");
        double[] x = data.Numbers(counts ? "Count" : "Position");
        double[] lower = counts ? x : data.Numbers("Lower");
        double[] upper = counts ? x : data.Numbers("Upper");
        Panel panel = chart.Add("Posterior probability");
        chart.Across.Minimum = -0.5;
        chart.Across.MaximumPadding = 0.1;
        if (!counts)
        {
            panel.Segments(
                x.Select((_, i) => (lower[i], posterior[i], upper[i], posterior[i])),
                PlotStyle.Light(PlotStyle.Main),
                8
            );
            chart.Note("The likeliest position of each change, in its 95% interval.");
        }
        panel.Segments(x.Select((at, i) => (at, 0.0, at, posterior[i])), PlotStyle.Main, 2);
        panel.Dots(x.Select((at, i) => new DataPoint(at, posterior[i])), PlotStyle.Main, 4);
        string[] ids = data.Has("SequenceId") ? data.Texts("SequenceId") : [];
        bool several = ids.Distinct().Count() > 1;
        for (int i = 0; i < x.Length && x.Length <= MostLabels; i++)
        {
            panel.Text(
                counts ? x[i] : upper[i],
                posterior[i],
                (several ? $"{PlotStyle.Label(ids[i], 12)}: " : "")
                    + (counts ? Invariant($"{posterior[i]:0.000}") : PlotStyle.Number(x[i]))
            );
        }
        return chart;
    }

    private static Chart EveryPosition(PlotData data, PlotOptions options, double[] posterior)
    {
        var (chart, x) = Timeline.Start(data, options, Title, posterior.Length);
        Panel panel = chart.Add("Posterior probability of a change");

        panel.Stems(x, posterior, PlotStyle.Main);
        int best = Thinning.Summarize(posterior, 0, posterior.Length).High;
        if (best >= 0)
        {
            panel.Reach(posterior[best]);
            panel.Dots([new(x[best], posterior[best])], PlotStyle.Accent, 4);
            panel.Text(
                x[best],
                posterior[best],
                PlotStyle.Number(data.Numbers("Position")[best]),
                before: best > 0.8 * x.Length
            );
        }
        return chart;
    }
}
