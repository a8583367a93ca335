using OxyPlot;
using SequenceModels.ChangePoints;

namespace SequenceModels.Plots;

/// <summary>Series with their changes: numbers under their fitted segments, and symbols as a lane each.</summary>
internal static class SegmentPlot
{
    private const string Title = "Where the sequence changes";
    private const int MostPanels = 8;
    private const int MostLanes = 12;
    private const int MostBoldLines = 20;

    public static Chart Draw(IReadOnlyList<SequenceChange> changes, PlotOptions options)
    {
        IGrouping<SegmentedSequence, SequenceChange>[] sequences = [.. changes.GroupBy(change => change.Source)];
        Chart chart = Start([.. sequences.Select(rows => rows.Key.Sequence)], options);
        var series = sequences
            .SelectMany(rows =>
                rows.Key.Columns.Where(column => options.Columns?.Contains(column.Name) != false)
                    .OrderBy(column => column.Changes.Length == 0)
                    .Select(column => (Rows: rows, Column: column))
            )
            .ToArray();
        if (series.Length > MostPanels)
        {
            chart.Note(Invariant($"The first {MostPanels} of {series.Length:N0} series."));
            series = series[..MostPanels];
        }
        int length = series.Max(one => one.Column.Values.Length);
        chart.Across.Minimum = 0.5 - 0.006 * length;
        chart.Across.Maximum = 0.5 + 1.006 * length;
        SegmentedSequence? labelled = null;
        foreach (var (rows, column) in series)
        {
            string? name = column.Name ?? rows.Key.Sequence.Origins.Table?.ValueName;
            string?[] names = [sequences.Length > 1 ? Symbol.Text(rows.Key.Id) : null, name];
            string title = string.Join(": ", names.OfType<string>());
            Extent extent = column.Segments is null
                ? Symbols(chart, title, column.Values.Coded)
                : Numbers(chart, title, column, Math.Max(140, 340.0 / series.Length));
            DrawLines(extent, [.. rows], length);
            if (labelled != rows.Key)
            {
                DrawLabels(extent, [.. rows], length, chart.Width);
            }
            labelled = rows.Key;
        }
        return chart;
    }

    /// <summary>
    /// Rows that have lost their series, as by a trip through a file, show only where the changes are.
    /// </summary>
    public static Chart DrawPlaces(PlotData data, PlotOptions options)
    {
        var chart = new Chart(options, Title, "Position");
        chart.Note("Pipe the rows straight from Find-SequenceChangePoint to see the series too.");
        chart.Across.Minimum = 0;
        chart.Across.MaximumPadding = 0.1;
        double[] positions = data.Numbers("Position");
        string[] lanes = data.Texts("Kind");
        if (data.Has("SequenceId") && data.Texts("SequenceId").Distinct().Count() > 1)
        {
            lanes = data.Texts("SequenceId");
        }
        Dictionary<string, int> rows = lanes.Distinct().Index().ToDictionary(lane => lane.Item, lane => lane.Index);
        chart
            .AddRows("", [.. rows.Keys], 30)
            .Dots(positions.Select((at, i) => new DataPoint(at, rows[lanes[i]])), PlotStyle.Accent, 4);
        return chart;
    }

    /// <summary>A chart along the times of a lone sequence that has them, and otherwise along positions.</summary>
    private static Chart Start(Sequence[] sequences, PlotOptions options)
    {
        // A date with its time needs more room between ticks than a number.
        const int TimeLabelWidth = 140;

        string? order = sequences[0].Origins.Table?.OrderName is { } name ? PlotStyle.Label(name) : null;
        if (sequences is not [var only] || only.Origins.At(0).Time is not { } first)
        {
            return new Chart(options, Title, order is null ? "Position" : $"Position, in order of {order}");
        }

        string LabelAt(double position) =>
            only.Origins.At(Math.Clamp((int)position - 1, 0, only.Length - 1)).Time is { } time ? TimeLabel(time) : "";

        string zone = first.Kind == DateTimeKind.Utc ? " (UTC)" : "";
        var chart = new Chart(options, Title, (order ?? "Time") + zone);
        chart.Across.IntervalLength = TimeLabelWidth;
        chart.Across.LabelFormatter = LabelAt;
        chart.Model.Padding = new OxyThickness(10, 10, TimeLabelWidth / 2.5, 10);
        return chart;
    }

    private static string TimeLabel(DateTime time) =>
        Invariant($"{time:yyyy-MM-dd HH:mm}").Replace(" 00:00", "", StringComparison.Ordinal);

    private static Extent Numbers(Chart chart, string title, SegmentedColumn column, double height)
    {
        Panel panel = chart.Add(title == "" ? "Value" : title, height);
        double[] y = new PlotData(["Value"], _ => column.Values.Numbers).Numbers("Value");
        FittedSegment[] segments = column.Segments!;
        panel.Band(Timeline.Counting(y.Length), y, PlotStyle.Main);
        if (segments.Length <= chart.Buckets)
        {
            foreach (int deviations in (int[])[-2, 0, 2])
            {
                panel.Segments(
                    segments.Select(segment =>
                        (
                            segment.First + 1.0,
                            segment.At(segment.First) + deviations * segment.Deviation,
                            segment.Last + 1.0,
                            segment.At(segment.Last) + deviations * segment.Deviation
                        )
                    ),
                    deviations == 0 ? PlotStyle.Text : PlotStyle.Faint,
                    deviations == 0 ? 2 : 1
                );
            }
            chart.Note("Black: the segments. Grey: two standard deviations about them.");
        }
        var (low, high, _) = Thinning.Summarize(y, 0, y.Length);
        return low < 0
            ? new Extent(panel, 0, 1)
            : new Extent(panel, y[low], y[high] + (y[high] - y[low]) * 14 / height);
    }

    private static Extent Symbols(Chart chart, string title, CodedSymbols symbols)
    {
        ushort[] codes = symbols.Codes;
        ushort[] common =
        [
            .. codes
                .Where(code => code != Symbol.Gap)
                .CountBy(code => code)
                .OrderByDescending(entry => entry.Value)
                .Select(entry => entry.Key),
        ];
        ushort[] shown = [.. common.Take(MostLanes)];
        List<string> labels = [.. shown.Select(code => symbols.Alphabet.Texts[code])];
        if (common.Length > shown.Length)
        {
            labels.Add(Invariant($"({common.Length - shown.Length:N0} more)"));
        }
        int LaneOf(ushort code) => shown.Contains(code) ? Array.IndexOf(shown, code) : shown.Length;
        // An empty first row holds the labels of the changes.
        Panel panel = chart.AddRows(title, ["", .. labels], 26);
        List<(double X0, double Y0, double X1, double Y1)> boxes = [];
        foreach (var (start, end) in Thinning.Buckets(codes.Length, chart.Buckets / 3))
        {
            foreach (var (lane, count) in codes[start..end].Where(code => code != Symbol.Gap).CountBy(LaneOf))
            {
                double bottom = lane + 1.42;
                double share = Math.Max(0.06, (double)count / (end - start));
                boxes.Add((start + 0.5, bottom - 0.84 * share, end + 0.5, bottom));
            }
        }
        panel.Boxes(boxes, PlotStyle.Main);
        chart.Note("A lane's height is its symbol's share.");
        return new Extent(panel, labels.Count + 0.5, 0);
    }

    private static void DrawLines(Extent extent, SequenceChange[] changes, int length)
    {
        const int MostLines = 2000;
        bool few = changes.Length <= MostBoldLines;
        extent.Panel.Segments(
            changes
                .DistinctBy(change => (long)change.Position * MostLines / length)
                .Select(change => (change.Position - 0.5, extent.Bottom, change.Position - 0.5, extent.LabelHeight)),
            few ? PlotStyle.Accent : OxyColor.FromAColor(150, PlotStyle.Accent),
            few ? 1.5 : 0.7
        );
    }

    /// <summary>Labels the strongest changes first, and leaves out any label that would run into another.</summary>
    private static void DrawLabels(Extent extent, SequenceChange[] changes, int length, int width)
    {
        // The axis and its labels take about this much of the width.
        double positionsPerPixel = length / (width - 160.0);
        List<(double From, double To)> taken = [];
        foreach (SequenceChange change in changes.OrderByDescending(change => change.Strength).Take(MostBoldLines))
        {
            string place = change.Time is { } time ? TimeLabel(time) : PlotStyle.Number(change.Position);
            string label = change.Kind == ChangeKind.Pattern ? place : $"{change.Kind}, {place}";
            double span = (Picture.WidthOf(label, size: 12) + 10) * positionsPerPixel;
            bool before = change.Position + span > length;
            double from = before ? change.Position - span : change.Position;
            if (!taken.Exists(other => from < other.To && other.From < from + span))
            {
                taken.Add((from, from + span));
                extent.Panel.Text(change.Position - 0.5, extent.LabelHeight, label, before);
            }
        }
    }

    /// <summary>A panel, the foot of its data, and a height just above its data.</summary>
    private sealed record Extent(Panel Panel, double Bottom, double LabelHeight);
}
