namespace SequenceModels.Hmm;

/// <summary>Numbers and tables as points whose distances say how alike two positions are.</summary>
internal static class StartPoints
{
    /// <summary>A column of text gets an axis for each level, and levels beyond so many share them.</summary>
    private const int MostAxes = 8;

    /// <summary>
    /// A number is in units of its column's spread, with the median for what is missing. An autoregression also gets
    /// the change from the value before, since its states may differ only in how they move.
    /// </summary>
    public static double[][] Of(Observations sample, Resolution[] scales)
    {
        var axes = new List<double[]>();
        for (int i = 0; i < sample.Dimension; i++)
        {
            Observations column = sample.Column(i);
            int levels = Math.Min(MostAxes, column.Alphabet?.Count ?? 0);
            double[] Indicator(int axis) =>
                Array.ConvertAll(column.Codes, code => code != Symbol.Gap && code % levels == axis ? 0.5 : 0);
            axes.AddRange(
                column.Alphabet is null
                    ? [Scaled(column.Values, scales[i])]
                    : Enumerable.Range(0, levels).Select(Indicator)
            );
        }
        if (sample.Lag > 0)
        {
            double[] changes = [0, .. sample.Values.Zip(sample.Values.Skip(1), (before, value) => value - before)];
            axes.Add(Scaled(changes, Resolution.Of(changes, 0, 1)));
        }
        double[][] byAxis = [.. axes];
        return [.. Enumerable.Range(0, sample.Length).Select(t => Array.ConvertAll(byAxis, axis => axis[t]))];
    }

    private static double[] Scaled(double[] values, Resolution scale) =>
        Array.ConvertAll(values, value =>
            double.IsFinite(value) ? Math.Clamp((value - scale.Median) / scale.Spread, -1e3, 1e3) : 0
        );
}
