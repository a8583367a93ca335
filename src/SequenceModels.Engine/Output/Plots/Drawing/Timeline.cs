namespace SequenceModels.Plots;

/// <summary>Starts the charts that run along the positions of one or more sequences.</summary>
internal static class Timeline
{
    private const int MostDividers = 60;

    /// <summary>
    /// The chart, and where each row stands on it. Rows that are not in order of position are laid end to end.
    /// </summary>
    public static (Chart Chart, double[] X) Start(PlotData data, PlotOptions options, string title, int count)
    {
        double[]? positions = data.Has("Position") ? data.Numbers("Position") : null;
        string[] ids = data.Has("SequenceId") ? data.Texts("SequenceId") : [];
        int[] starts = [.. Enumerable.Range(1, Math.Max(0, ids.Length - 1)).Where(i => ids[i] != ids[i - 1])];
        bool ordered =
            positions is not null
            && starts.Length == 0
            && Enumerable.Range(0, count).All(i => positions[i] > (i == 0 ? double.MinValue : positions[i - 1]));
        string rowTitle = starts.Length == 0 ? "Row" : Invariant($"Row ({starts.Length + 1:N0} sequences, end to end)");
        var chart = new Chart(options, title, ordered ? "Position" : rowTitle);
        if (starts.Length <= MostDividers)
        {
            Array.ForEach(starts, start => chart.Divide(start + 0.5));
        }
        double[] x = ordered ? positions! : Counting(count);
        double margin = 0.5 + 0.006 * (x[^1] - x[0]);
        chart.Across.Minimum = x[0] - margin;
        chart.Across.Maximum = x[^1] + margin;
        return (chart, x);
    }

    /// <summary>1, 2 and so on.</summary>
    public static double[] Counting(int count) => [.. Enumerable.Range(1, count).Select(i => (double)i)];
}
