using System.Globalization;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace SequenceModels.Plots;

/// <summary>Panels stacked over one horizontal axis, with a title, notes and a legend.</summary>
internal sealed class Chart
{
    private const double PlainGap = 18;
    private const double HeadingHeight = 16;
    private const double LeastRowHeight = 15;
    private const double MostRowsHeight = 3000;

    // The titles and the horizontal axis take this much.
    private const int FrameHeight = 120;
    private readonly PlotOptions _options;
    private readonly List<Panel> _panels = [];
    private readonly List<Panel> _rowPanels = [];
    private readonly List<LineSeries> _keys = [];
    private readonly List<string> _notes = [];
    private readonly List<double> _dividers = [];

    public Chart(PlotOptions options, string title, string across, bool whole = true, bool logarithmic = false)
    {
        _options = options;
        Model = new PlotModel
        {
            Title = PlotStyle.Label(options.Title ?? title, Width / 9),
            Culture = CultureInfo.InvariantCulture,
            TextColor = PlotStyle.Text,
            TitleFontSize = 16,
            SubtitleFontSize = 12,
            SubtitleColor = PlotStyle.Muted,
            ClipTitle = false,
            TitleHorizontalAlignment = TitleHorizontalAlignment.CenteredWithinView,
            PlotAreaBorderThickness = new OxyThickness(0),
            Padding = new OxyThickness(10, 10, 24, 10),
        };
        Across = Style(
            logarithmic ? new LogarithmicAxis() : new LinearAxis { MinimumMajorStep = whole ? 1 : 0 },
            AxisPosition.Bottom,
            across
        );
        Across.IntervalLength = 90;
        Model.Legends.Add(
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.RightTop,
                LegendSymbolLength = 14,
            }
        );
    }

    public PlotModel Model { get; }

    public Axis Across { get; }

    /// <summary>Whether the panels' titles stand above them even where they would fit beside them.</summary>
    public bool HasHeadings { get; set; }

    public int Width => _options.Width ?? 900;

    /// <summary>Into how many parts a long series is cut: about one to a pixel.</summary>
    public int Buckets => Width - 100;

    /// <summary>How many characters a row or a legend entry may have: about a third of the width.</summary>
    private int NameWidth => Width / 20;

    /// <summary>A line under the title.</summary>
    public void Note(string text)
    {
        if (!_notes.Contains(text))
        {
            _notes.Add(text);
        }
    }

    /// <summary>A vertical line through all panels.</summary>
    public void Divide(double x) => _dividers.Add(x);

    /// <summary>A legend entry. The chart shortens the labels together.</summary>
    public void Key(string label, OxyColor color)
    {
        _keys.Add(
            new LineSeries
            {
                Title = label,
                LineStyle = LineStyle.None,
                MarkerType = MarkerType.Square,
                MarkerSize = 5,
                MarkerFill = color,
            }
        );
        Model.Series.Add(_keys[^1]);
    }

    /// <summary>Adds a panel below the others. The chart shortens the titles together.</summary>
    public Panel Add(string title, double height = 340)
    {
        Axis axis = Style(
            new LinearAxis { Key = Invariant($"y{_panels.Count}"), IntervalLength = height < 200 ? 28 : 45 },
            AxisPosition.Left,
            title
        );
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = PlotStyle.Grid;
        axis.MinimumPadding = 0.04;
        axis.MaximumPadding = 0.04;
        _panels.Add(new Panel(this, axis, height));
        return _panels[^1];
    }

    /// <summary>Adds a panel with a named row at each of 0, 1 and so on, from the top. It shortens the names.</summary>
    public Panel AddRows(string title, IReadOnlyList<string> names, double rowHeight)
    {
        string[] labels = PlotStyle.Labels(names, NameWidth);
        double height = Math.Max(Math.Min(rowHeight * labels.Length, 800), LeastRowHeight * labels.Length);
        Panel panel = Add(title, Math.Clamp(height, 50, MostRowsHeight));
        _rowPanels.Add(panel);
        Axis axis = panel.Axis;
        axis.Minimum = -0.6;
        axis.Maximum = labels.Length - 0.4;
        axis.MajorGridlineStyle = LineStyle.None;
        axis.LabelFormatter = row => labels.ElementAtOrDefault((int)Math.Round(row)) ?? "";
        panel.Downward = true;
        return panel;
    }

    public Picture ToPicture()
    {
        if (!_panels.Exists(panel => panel.HasData))
        {
            throw Fault.Data("NothingToPlot", $"The input has no values to draw: they are all missing or infinite.");
        }
        foreach (var (key, label) in _keys.Zip(PlotStyle.Labels(_keys.Select(key => key.Title), NameWidth)))
        {
            key.Title = label;
        }
        // A title that is longer than its panel is high would run into the next, so then all stand above their panels.
        string[] titles = PlotStyle.Labels(_panels.Select(panel => panel.Axis.Title), Width / 11);
        bool hasHeadings =
            HasHeadings
            || _panels.Zip(titles).Any(pair => Picture.WidthOf(pair.Second, 12) > pair.First.Height + PlainGap);
        double headingHeight = hasHeadings ? HeadingHeight : 0;
        double gap = PlainGap + headingHeight;
        double total = _panels.Sum(panel => panel.Height + gap) - PlainGap;
        int height = _options.Height ?? (int)total + FrameHeight;
        foreach (var (panel, title) in _panels.Zip(titles))
        {
            panel.Axis.Title = hasHeadings ? null : title;
        }
        _rowPanels.ForEach(panel => LabelRows(panel.Axis, panel.Height * (height - FrameHeight) / total));
        double top = total - headingHeight;
        foreach (Panel panel in _panels)
        {
            double upper = top / total;
            double lower = Math.Max(0, top - panel.Height) / total;
            (panel.Axis.StartPosition, panel.Axis.EndPosition) = panel.Downward ? (upper, lower) : (lower, upper);
            top -= panel.Height + gap;
            foreach (double x in _dividers)
            {
                Model.Annotations.Add(
                    new LineAnnotation
                    {
                        Type = LineAnnotationType.Vertical,
                        X = x,
                        YAxisKey = panel.Axis.Key,
                        Color = PlotStyle.Muted,
                        StrokeThickness = 0.7,
                    }
                );
            }
        }
        Model.Subtitle = _notes.Count == 0 ? null : SafeText.Shorten(string.Join(' ', _notes), Width / 6);
        return new Picture(Model.Title, Width, height, canvas =>
        {
            IPlotModel plot = Model;
            plot.Update(updateData: true);
            plot.Render(canvas, new OxyRect(0, 0, Width, height));
            // OxyPlot does not throw: it draws the error in place of the chart.
            if (Model.GetLastPlotException() is { } error)
            {
                throw Fault.Data("CannotDraw", $"The values cannot be put on an axis: {error.Message} Rescale them.");
            }
            if (hasHeadings)
            {
                DrawHeadings(canvas, titles);
            }
        });
    }

    /// <summary>Labels every row, unless the picture is too low for that.</summary>
    private static void LabelRows(Axis axis, double height)
    {
        const double LineHeight = 11;
        axis.MajorStep = Math.Ceiling(LineHeight * (axis.Maximum - axis.Minimum) / height);
        axis.MinorStep = axis.MajorStep;
    }

    private void DrawHeadings(IRenderContext canvas, string[] titles)
    {
        foreach (var (panel, title) in _panels.Zip(titles))
        {
            double top = Math.Min(panel.Axis.ScreenMin.Y, panel.Axis.ScreenMax.Y);
            var corner = new ScreenPoint(Model.PlotArea.Left, top - 4);
            canvas.DrawText(
                corner,
                title,
                PlotStyle.Text,
                PlotStyle.Font,
                12,
                FontWeights.Bold,
                0,
                HorizontalAlignment.Left,
                VerticalAlignment.Bottom
            );
        }
    }

    private Axis Style(Axis axis, AxisPosition position, string title)
    {
        axis.Position = position;
        axis.Title = title;
        axis.LabelFormatter = PlotStyle.Number;
        axis.AxislineStyle = LineStyle.Solid;
        axis.AxislineColor = PlotStyle.Muted;
        axis.TicklineColor = PlotStyle.Muted;
        axis.MinorTickSize = 0;
        axis.MajorTickSize = 4;
        axis.AxisTitleDistance = 8;
        axis.ClipTitle = false;
        Model.Axes.Add(axis);
        return axis;
    }
}
