using OxyPlot;
using SequenceModels.Hmm;

namespace SequenceModels.Plots;

/// <summary>Observations in the colours of their hidden states, over a lane per state.</summary>
internal static class StatePlot
{
    private const int MostPanels = 6;
    private const int MostSymbolRows = 60;
    private const int MostJoined = 1000;
    private const int MostDots = 5000;

    public static Chart Draw(PlotData data, PlotOptions options)
    {
        var (states, labels) = States(data);
        var (chart, x) = Timeline.Start(data, options, "Hidden states", states.Length);
        IReadOnlyList<string> columns = options.Columns ?? ObservedColumns(data);
        if (columns.Count > MostPanels)
        {
            chart.Note(Invariant($"The first {MostPanels} of {columns.Count} observed variables."));
        }
        foreach (string column in columns.Take(MostPanels))
        {
            if (data.TryNumbers(column) is { } values)
            {
                Numbers(chart.Add(column, Math.Max(130, 300.0 / columns.Count)), x, values, states, labels.Length);
            }
            else
            {
                Symbols(chart, column, x, data.Texts(column), states, labels.Length);
            }
        }
        Lanes(chart, x, states, labels);
        return chart;
    }

    /// <summary>The observations, which the rows of a model of a table have under their own names.</summary>
    private static string[] ObservedColumns(PlotData data)
    {
        string[] numbered = data.Spread("Observation");
        // Under -Raw, Observation holds the matrix of all the named columns.
        bool isRaw = data.Has("Method") || data.Has("Seed");
        if (data.Has("Observation1") || (numbered.Length > 0 && !isRaw) || !data.Has("SequenceId", "Position"))
        {
            return numbered;
        }
        string[] named =
        [
            .. data.Names.Except([.. HmmRowColumns.Own, .. data.Spread("P_")], StringComparer.OrdinalIgnoreCase),
        ];
        return named.Length > 1 ? named : numbered;
    }

    // A numbered state keeps its colour and its lane when a lower one is never visited.
    private static (int[] Codes, string[] Labels) States(PlotData data)
    {
        if (
            data.TryNumbers("State") is not { } numbers
            || !numbers.All(number => double.IsInteger(number) && number is >= 1 and <= 1000)
        )
        {
            return Categories(data.Texts("State"));
        }
        int[] codes = Array.ConvertAll(numbers, number => (int)number - 1);
        string[] labels = Array.ConvertAll(Timeline.Counting(codes.Max() + 1), PlotStyle.Number);
        string[] names = data.Has("Label") ? data.Texts("Label") : [];
        foreach (var (name, code) in names.Zip(codes).Where(row => row.First != "").DistinctBy(row => row.Second))
        {
            labels[code] = name;
        }
        return (codes, labels);
    }

    /// <summary>A code per cell, -1 when it is empty, and the codes' labels in order.</summary>
    private static (int[] Codes, string[] Labels) Categories(string[] cells)
    {
        string[] distinct =
        [
            .. cells
                .Distinct()
                .Where(cell => cell != "")
                .OrderBy(cell => Symbol.TryReadNumber(cell, out double number) ? number : double.MaxValue)
                .ThenBy(cell => cell, StringComparer.Ordinal),
        ];
        Dictionary<string, int> codes = distinct.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        return (Array.ConvertAll(cells, cell => codes.GetValueOrDefault(cell, -1)), distinct);
    }

    private static void Numbers(Panel panel, double[] x, double[] values, int[] states, int stateCount)
    {
        if (values.All(value => double.IsNaN(value) || double.IsInteger(value)))
        {
            panel.Axis.MinimumMajorStep = 1;
        }
        if (x.Length <= MostJoined)
        {
            panel.Line(x, values, PlotStyle.Faint, 0.7);
        }
        if (x.Length <= MostDots)
        {
            Dots(panel, Enumerable.Range(0, x.Length), x, values, states, stateCount);
        }
        for (int state = 0; state < stateCount && x.Length > MostDots; state++)
        {
            panel.Band(
                x,
                [.. values.Select((value, i) => states[i] == state ? value : double.NaN)],
                PlotStyle.Color(state, stateCount)
            );
        }
    }

    // Thinned, a symbol has one dot to a bucket, in the colour of the state that emitted it most.
    private static void Symbols(Chart chart, string title, double[] x, string[] cells, int[] states, int stateCount)
    {
        var (codes, labels) = Categories(PoolRarest(cells));
        Panel panel = chart.AddRows(title, labels, Math.Min(300.0 / labels.Length, 40));
        IEnumerable<int> rows = Thinning
            .Buckets(
                x.Length,
                x.Length <= MostDots ? x.Length : Math.Clamp(MostDots / labels.Length, 20, chart.Buckets / 2)
            )
            .SelectMany(part => Enumerable.Range(part.Start, part.End - part.Start).GroupBy(i => codes[i]))
            .Select(same => same.GroupBy(i => states[i]).MaxBy(state => state.Count())!.First());
        Dots(panel, rows, x, Array.ConvertAll(codes, code => code < 0 ? double.NaN : code), states, stateCount);
    }

    /// <summary>Gives the rarest symbols one row between them, so that every row has room for its label.</summary>
    private static string[] PoolRarest(string[] cells)
    {
        string[] symbols =
        [
            .. cells
                .Where(cell => cell != "")
                .CountBy(cell => cell)
                .OrderByDescending(entry => entry.Value)
                .Select(entry => entry.Key),
        ];
        if (symbols.Length <= MostSymbolRows)
        {
            return cells;
        }
        HashSet<string> rarest = [.. symbols.Skip(MostSymbolRows - 1)];
        string label = Invariant($"({rarest.Count:N0} rarer symbols)");
        return Array.ConvertAll(cells, cell => rarest.Contains(cell) ? label : cell);
    }

    // The rarest state is drawn last, on top.
    private static void Dots(Panel panel, IEnumerable<int> rows, double[] x, double[] y, int[] states, int stateCount)
    {
        foreach (
            IGrouping<int, int> state in rows.Where(i => states[i] >= 0)
                .GroupBy(i => states[i])
                .OrderByDescending(state => state.Count())
        )
        {
            panel.Dots(
                state.Select(i => new DataPoint(x[i], y[i])),
                PlotStyle.Color(state.Key, stateCount),
                x.Length <= 300 ? 3 : 1.8
            );
        }
    }

    // A lane is filled as high as the state's share of a bucket, and never so low that a short visit disappears.
    private static void Lanes(Chart chart, double[] x, int[] states, string[] labels)
    {
        Panel panel = chart.AddRows("State", labels, labels.Length <= 6 ? 26 : 16);
        var lanes = Array.ConvertAll(labels, _ => new List<(double X0, double Y0, double X1, double Y1)>());
        double Edge(int i) => i == x.Length ? x[^1] + 0.5 : x[i] - 0.5;
        foreach (
            var (start, end) in Thinning.Buckets(x.Length, x.Length <= chart.Buckets ? x.Length : chart.Buckets / 2)
        )
        {
            foreach (var (state, count) in states[start..end].Where(state => state >= 0).CountBy(state => state))
            {
                double top = state + 0.42 - 0.84 * Math.Max(0.12, (double)count / (end - start));
                if (lanes[state] is [.., var last] && last.X1 == Edge(start) && last.Y0 == top)
                {
                    lanes[state][^1] = last with { X1 = Edge(end) };
                }
                else
                {
                    lanes[state].Add((Edge(start), top, Edge(end), state + 0.42));
                }
            }
        }
        for (int state = 0; state < lanes.Length; state++)
        {
            panel.Boxes(lanes[state], PlotStyle.Color(state, lanes.Length));
        }
        if (x.Length > chart.Buckets)
        {
            chart.Note("A lane's height is its state's share.");
        }
    }
}
