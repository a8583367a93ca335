using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace SequenceModels.Plots;

/// <summary>One vertical axis of a <see cref="Chart"/>, and the marks on it. Long series are thinned here.</summary>
internal sealed class Panel(Chart chart, Axis axis, double height)
{
    public Axis Axis => axis;

    public double Height => height;

    public bool Downward { get; set; }

    public bool HasData { get; private set; }

    /// <summary>Fixes the axis at 0 to 1.</summary>
    public Panel ForProbabilities()
    {
        axis.Minimum = -0.02;
        axis.Maximum = 1.02;
        axis.MajorStep = height < 200 ? 0.5 : 0.25;
        return this;
    }

    /// <summary>Runs the axis from 0 to the first tick at or above a value, so that no peak is past its end.</summary>
    public void Reach(double highest)
    {
        const int MostSteps = 6;
        int[] factors = [1, 2, 5, 10];

        highest = highest > 0 ? highest : 1;
        double power = Math.Pow(10, Math.Floor(Math.Log10(highest / MostSteps)));
        double step = power * factors.First(factor => factor == 10 || factor * power * MostSteps >= highest);
        double top = step * Math.Ceiling(highest / step);
        axis.MajorStep = step;
        axis.Maximum = 1.02 * top;

        // At the very foot, the grid line of 0 would be drawn over the horizontal axis.
        axis.Minimum = -0.02 * top;
    }

    public void Line(double[] x, double[] y, OxyColor color, double thickness = 1.5)
    {
        List<DataPoint> points = Thinning.Extremes(x, y, chart.Buckets);
        Stroke(points, color, thickness);
        // A point between two gaps makes no line.
        bool Defined(int i) => i >= 0 && i < points.Count && points[i].IsDefined();
        Dots(points.Where((_, i) => !Defined(i - 1) && !Defined(i + 1)), color, 2);
    }

    /// <summary>
    /// A line, or for a series so long that its line would be a solid block, its local range and mean.
    /// </summary>
    public void Band(double[] x, double[] y, OxyColor color)
    {
        if (y.Length <= chart.Buckets)
        {
            Line(x, y, color, 1.2);
            return;
        }
        var parts = Thinning
            .Buckets(y.Length, chart.Buckets / 2)
            .Select(part =>
                (
                    Left: x[part.Start],
                    Right: x[Math.Min(part.End, x.Length - 1)],
                    Y: Thinning.Summarize(y, part.Start, part.End)
                )
            )
            .ToArray();
        Boxes(
            parts.Where(part => part.Y.Low >= 0).Select(part => (part.Left, y[part.Y.Low], part.Right, y[part.Y.High])),
            OxyColor.FromAColor(90, color)
        );
        Line(
            [.. parts.Select(part => (part.Left + part.Right) / 2)],
            [.. parts.Select(part => part.Y.Mean)],
            color,
            1.2
        );
        chart.Note(
            Invariant(
                $"Line and band: mean and range of about {Math.Round((double)y.Length / parts.Length):N0} positions."
            )
        );
    }

    /// <summary>A vertical line from zero to each value.</summary>
    public void Stems(double[] x, double[] y, OxyColor color, double thickness = 1.5) =>
        Segments(
            Thinning.Extremes(x, y, chart.Buckets).Select(point => (point.X, 0.0, point.X, point.Y)),
            color,
            thickness
        );

    public void Segments(
        IEnumerable<(double X0, double Y0, double X1, double Y1)> segments,
        OxyColor color,
        double thickness
    ) =>
        Stroke(
            segments
                .Where(s => !double.IsNaN(s.X0 + s.Y0 + s.X1 + s.Y1))
                .SelectMany(s => new DataPoint[] { new(s.X0, s.Y0), new(s.X1, s.Y1), DataPoint.Undefined }),
            color,
            thickness
        );

    public void Dots(IEnumerable<DataPoint> points, OxyColor color, double size, MarkerType shape = MarkerType.Circle)
    {
        var series = new ScatterSeries
        {
            MarkerType = shape,
            MarkerSize = size,
            MarkerFill = color,
        };
        series.Points.AddRange(
            points.Where(point => point.IsDefined()).Select(point => new ScatterPoint(point.X, point.Y))
        );
        Add(series, series.Points.Count > 0);
    }

    public void Boxes(IEnumerable<(double X0, double Y0, double X1, double Y1)> boxes, OxyColor color)
    {
        var series = new RectangleBarSeries { FillColor = color, StrokeThickness = 0 };
        foreach (var (x0, y0, x1, y1) in boxes.Where(b => !double.IsNaN(b.X0 + b.Y0 + b.X1 + b.Y1)))
        {
            series.Items.Add(new RectangleBarItem(x0, y0, x1, y1));
        }
        Add(series, series.Items.Count > 0);
    }

    /// <summary>Text beside a point, to its right unless <paramref name="before"/>.</summary>
    public void Text(double x, double y, string text, bool before = false) =>
        chart.Model.Annotations.Add(
            new OxyPlot.Annotations.TextAnnotation
            {
                Text = text,
                TextPosition = new DataPoint(x, y),
                Offset = new ScreenVector(before ? -7 : 7, 0),
                TextHorizontalAlignment = before ? HorizontalAlignment.Right : HorizontalAlignment.Left,
                TextVerticalAlignment = VerticalAlignment.Middle,
                StrokeThickness = 0,
                Padding = new OxyThickness(0),
                YAxisKey = axis.Key,
                ClipByYAxis = false,
            }
        );

    private void Stroke(IEnumerable<DataPoint> points, OxyColor color, double thickness)
    {
        var series = new LineSeries
        {
            Color = color,
            StrokeThickness = thickness,
            MinimumSegmentLength = 0,
            LineJoin = LineJoin.Round,
        };
        series.Points.AddRange(points);
        Add(series, series.Points.Exists(point => point.IsDefined()));
    }

    private void Add(XYAxisSeries series, bool hasData)
    {
        if (!hasData)
        {
            return;
        }
        series.YAxisKey = axis.Key;
        HasData = true;
        // Boxes lie behind all lines and dots.
        chart.Model.Series.Insert(series is RectangleBarSeries ? 0 : chart.Model.Series.Count, series);
    }
}
