using OxyPlot;
using SequenceModels.Hmm;

namespace SequenceModels.Plots;

/// <summary>The distribution of how long each hidden state lasts.</summary>
internal static class SojournPlot
{
    public static Chart Draw(HmmModel model, PlotOptions options)
    {
        double[][] probabilities = model.Sojourn?.Probability ?? Geometric(model.Transition);
        int[] endless = [.. Enumerable.Range(0, model.StateCount).Where(model.Parameters.LastsForEver)];
        Array.ForEach(endless, state => Array.Clear(probabilities[state]));
        Chart chart = Draw(probabilities, options);
        Array.ForEach(endless, state => chart.Note(Invariant($"State {state + 1} lasts for ever.")));
        if (model.Covariates is not null)
        {
            chart.Note("At the means of the covariates.");
        }
        return chart;
    }

    /// <param name="probabilities">For each state, those of lasting 1, 2 and so on.</param>
    public static Chart Draw(IReadOnlyList<double[]> probabilities, PlotOptions options)
    {
        var chart = new Chart(options, "How long each state lasts", "Duration (observations)");
        Panel panel = chart.Add("Probability");
        panel.Reach(probabilities.Max(row => row.DefaultIfEmpty().Max()));
        // The far tails would squeeze the rest into a corner.
        int longest = Math.Max(
            5,
            probabilities.Max(row =>
            {
                double rest = 0.995 * row.Sum();
                return row.TakeWhile(p => (rest -= p) > 0).Count() + 2;
            })
        );
        for (int state = 0; state < probabilities.Count; state++)
        {
            double[] y = [.. probabilities[state].Take(longest)];
            double[] x = Timeline.Counting(y.Length);
            OxyColor color = PlotStyle.Color(state, probabilities.Count);
            panel.Line(x, y, color, 2);
            if (longest <= 80)
            {
                panel.Dots(x.Select((at, i) => new DataPoint(at, y[i])), color, 3);
            }
            chart.Key(Invariant($"State {state + 1}"), color);
        }
        return chart;
    }

    /// <summary>
    /// The sojourns of a plain Markov chain, as far as the longest reaches. A state that is never left has none.
    /// </summary>
    public static double[][] Geometric(double[][] transition)
    {
        double[] stays = [.. transition.Select((row, state) => row[state])];
        int length = (int)
            Math.Clamp(Math.Log(1e-3) / Math.Log(stays.Where(stay => stay < 1).Append(0.1).Max()), 5, 20_000);
        return Array.ConvertAll(stays, stay =>
            Enumerable.Range(0, length).Select(d => (1 - stay) * Math.Pow(stay, d)).ToArray()
        );
    }
}
