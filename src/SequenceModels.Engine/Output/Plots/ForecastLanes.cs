namespace SequenceModels.Plots;

/// <summary>A forecast that is spread over more symbols than there are colours, as a named lane for each.</summary>
internal static class ForecastLanes
{
    private const int MostLanes = 40;
    private const double MostOthers = 1.0 / 3;

    /// <summary>Whether these P_ columns hold enough of every step's probability to be stacked.</summary>
    public static bool CanStack(PlotData data, string[] columns)
    {
        double[][] shares = Array.ConvertAll(columns, data.Numbers);
        return !Enumerable.Range(0, shares[0].Length).Any(row => 1 - shares.Sum(share => share[row]) > MostOthers);
    }

    /// <param name="sequences">The rows of each panel, by the id of its sequence.</param>
    public static void Draw(Chart chart, PlotData data, IGrouping<string, int>[] sequences, bool isNamed)
    {
        string[] all = data.StartingWith("P_");
        string[] columns = data.Largest(all, MostLanes);
        double highest = columns.Max(column => data.Numbers(column).Max());
        foreach (IGrouping<string, int> rows in sequences)
        {
            string title = isNamed ? $"Probability in {rows.Key}" : "Probability";
            Panel panel = chart.AddRows(title, [.. columns.Select(SeriesPlots.SymbolOf)], 22);
            panel.Boxes(Bars(data.Rows([.. rows]), columns, highest, chart.Buckets / 8), PlotStyle.Main);
        }
        chart.Note(Invariant($"A full lane is a probability of {highest:G2}."));
        if (columns.Length < all.Length)
        {
            chart.Note(Invariant($"The {columns.Length} likeliest of {all.Length:N0} symbols."));
        }
    }

    private static List<(double X0, double Y0, double X1, double Y1)> Bars(
        PlotData data,
        string[] columns,
        double highest,
        int buckets
    )
    {
        double[] step = data.Numbers("Step");
        double[][] shares = Array.ConvertAll(columns, data.Numbers);
        var boxes = new List<(double X0, double Y0, double X1, double Y1)>();
        foreach (var (start, end) in Thinning.Buckets(step.Length, buckets))
        {
            foreach (var (lane, share) in shares.Index())
            {
                double height = 0.9 * Thinning.Summarize(share, start, end).Mean / highest;
                boxes.Add((step[start] - 0.42, lane - height / 2, step[end - 1] + 0.42, lane + height / 2));
            }
        }
        return boxes;
    }
}
