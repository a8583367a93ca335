using OxyPlot;
using SequenceModels.ContextTrees;

namespace SequenceModels.Plots;

/// <summary>
/// Draws a context tree from left to right. Each node shows its context, its count, and a bar of what follows.
/// </summary>
internal sealed class TreePlot
{
    public const string Title = "Context tree";
    private const double Margin = 16;
    private const double PlainBoxHeight = 34;
    private const double RowGap = 7;
    private const double ColumnGap = 24;
    private const double NoteHeight = 13;
    private const double Header = 92;
    private const int MostSymbols = 7;
    private const int MostNotes = 4;
    private const int LabelWidth = 44;
    private const int NoteWidth = 110;
    private const double MostOthers = 1.0 / 3;
    private static readonly OxyColor[] RankColors =
    [
        PlotStyle.Main,
        OxyColor.Interpolate(PlotStyle.Main, OxyColors.White, 0.35),
        PlotStyle.Light(PlotStyle.Main),
    ];
    private readonly TreeCut _cut;
    private readonly Dictionary<int, OxyRect> _boxes = [];
    private readonly int[] _symbols;
    private readonly (string Label, OxyColor Color)[] _legend;

    /// <summary>
    /// Whether too many symbols matter for each to have a colour. A bar is then in order of probability, and each box
    /// names its likeliest symbol.
    /// </summary>
    private readonly bool _isRanked;

    private TreePlot(TreeCut cut)
    {
        _cut = cut;
        Alphabet alphabet = cut.Tree.Symbols;
        _symbols =
        [
            .. Enumerable
                .Range(0, alphabet.Count)
                .OrderByDescending(symbol => cut.Shown.Sum(node => cut.Tree.Probability(node, symbol)))
                .Take(MostSymbols)
                .Order(),
        ];
        _isRanked =
            cut.Tree.HasCounts
            && Array.Exists(cut.Shown, node =>
                1 - _symbols.Sum(symbol => cut.Tree.Probability(node, symbol)) > MostOthers
            );
        _legend = _isRanked ? RankLegend() : SymbolLegend(alphabet);
        Arrange();
    }

    private double BoxHeight => _isRanked ? PlainBoxHeight + NoteHeight : PlainBoxHeight;

    public static Picture Draw(TreeCut cut, string? title)
    {
        var plot = new TreePlot(cut);
        string heading = PlotStyle.Label(title ?? Title, 100);
        string note = cut.Note + "Contexts read oldest symbol first.";
        double width = new[]
        {
            plot._boxes.Max(box =>
                box.Value.Right
                + plot.NotesOn(box.Key).Select(line => 8 + 1.08 * Picture.WidthOf(line, 11)).DefaultIfEmpty().Max()
            ),
            Margin + 90 + plot._legend.Sum(key => LegendWidth(key.Label)),
            Margin + Math.Max(1.1 * Picture.WidthOf(heading, 16), Picture.WidthOf(note, 12)),
        }.Max();
        double height = plot._boxes.Max(box => box.Value.Center.Y + plot.RowHeight(box.Key) / 2);
        return new Picture(heading, (int)(width + Margin), (int)(height + Margin), canvas =>
        {
            Write(canvas, Margin, 24, heading, 16, PlotStyle.Text, FontWeights.Bold);
            Write(canvas, Margin, 46, note, 12, PlotStyle.Muted);
            if (cut.Tree.HasCounts)
            {
                plot.DrawLegend(canvas);
            }
            foreach (int node in cut.Shown)
            {
                plot.DrawNode(canvas, node);
            }
        });
    }

    private static (string Label, OxyColor Color)[] RankLegend() =>
        [
            ("the likeliest", RankColors[0]),
            ("the second", RankColors[1]),
            ("the third", RankColors[2]),
            ("each further one", PlotStyle.Faint),
        ];

    private static double LegendWidth(string label) => 30 + Picture.WidthOf(label, 12);

    private static void Write(
        IRenderContext canvas,
        double x,
        double y,
        string text,
        double size,
        OxyColor color,
        double weight = FontWeights.Normal,
        HorizontalAlignment side = HorizontalAlignment.Left
    ) =>
        canvas.DrawText(
            new ScreenPoint(x, y),
            text,
            color,
            PlotStyle.Font,
            size,
            weight,
            0,
            side,
            VerticalAlignment.Middle
        );

    private static void Fill(IRenderContext canvas, OxyRect box, OxyColor color) =>
        canvas.DrawRectangle(box, color, OxyColors.Undefined, 0, EdgeRenderingMode.Automatic);

    private (string Label, OxyColor Color)[] SymbolLegend(Alphabet alphabet)
    {
        string[] texts = Array.ConvertAll(_symbols, symbol => alphabet.Texts[symbol]);
        string[] names = SymbolNames.Share(SymbolNames.Of(alphabet), texts, room: 140, gap: 0, leastWidth: 20);
        (string, OxyColor)[] legend =
        [
            .. names.Select((name, i) => (PlotStyle.Label(name, name.Length), PlotStyle.Color(i, names.Length))),
        ];
        return alphabet.Count > MostSymbols ? [.. legend, ("(others)", PlotStyle.Faint)] : legend;
    }

    private string SummaryIn(int node)
    {
        if (!_isRanked)
        {
            return "";
        }
        Alphabet alphabet = _cut.Tree.Symbols;
        int likeliest = Enumerable.Range(0, alphabet.Count).MaxBy(symbol => _cut.Tree.Probability(node, symbol));
        string name = SymbolNames.Of(alphabet).Fit(alphabet.Texts[likeliest], LabelWidth);
        return PlotStyle.Label(Invariant($"→ {name}={_cut.Tree.Probability(node, likeliest):0.00}"), NoteWidth);
    }

    /// <summary>The shares of a node's bar, from the left.</summary>
    private IEnumerable<(double Share, OxyColor Color)> PartsOf(int node)
    {
        if (!_isRanked)
        {
            return _symbols.Select((symbol, i) => (_cut.Tree.Probability(node, symbol), _legend[i].Color));
        }
        return Enumerable
            .Range(0, _cut.Tree.Symbols.Count)
            .Select(symbol => _cut.Tree.Probability(node, symbol))
            .OrderDescending()
            .Select((share, rank) => (share, rank < RankColors.Length ? RankColors[rank] : PlotStyle.Faint));
    }

    // Only the end of a branch has room for notes beside it.
    private string[] NotesOn(int node)
    {
        if (_cut.ChildrenOf(node).Count > 0)
        {
            return [];
        }
        IReadOnlyList<string> notes = _cut.Tree.NotesOn(node);
        if (notes.Count == 0)
        {
            notes = [TreeDrawing.Summary(_cut.Tree, node, NoteWidth)];
        }
        return
        [
            .. notes
                .Take(MostNotes)
                .Select(
                    (line, i) =>
                        i == MostNotes - 1 && notes.Count > MostNotes ? "..." : PlotStyle.Label(line, NoteWidth)
                ),
        ];
    }

    private double RowHeight(int node) => Math.Max(BoxHeight, NoteHeight * NotesOn(node).Length);

    // Each end of a branch has a row of its own, and a parent stands midway between its first and last child.
    private void Arrange()
    {
        double WidthFor(int node) =>
            Math.Max(
                28
                    + 1.18 * Picture.WidthOf(_cut.LabelOf(node, LabelWidth), 12)
                    + Picture.WidthOf(_cut.CountOf(node), 10),
                12 + 1.08 * Picture.WidthOf(SummaryIn(node), 11)
            );
        double[] widths = [.. _cut.Shown.GroupBy(_cut.LevelOf).Select(level => Math.Max(96, level.Max(WidthFor)))];
        var middles = new Dictionary<int, double>();
        double top = Header;
        for (var pending = new Stack<int>([_cut.Top]); pending.TryPop(out int node); )
        {
            foreach (int child in _cut.ChildrenOf(node).Reverse())
            {
                pending.Push(child);
            }
            if (_cut.ChildrenOf(node).Count > 0)
            {
                continue;
            }
            middles[node] = top + RowHeight(node) / 2;
            top += RowHeight(node) + RowGap;
        }
        foreach (int node in Enumerable.Reverse(_cut.Shown))
        {
            if (_cut.ChildrenOf(node) is [_, ..] children)
            {
                middles[node] = (middles[children[0]] + middles[children[^1]]) / 2;
            }
            int level = _cut.LevelOf(node);
            _boxes[node] = new OxyRect(
                Math.Round(Margin + widths.Take(level).Sum() + level * ColumnGap),
                Math.Round(middles[node] - BoxHeight / 2),
                Math.Round(widths[level]),
                BoxHeight
            );
        }
    }

    private void DrawLegend(IRenderContext canvas)
    {
        Write(canvas, Margin, 70, "Next symbol:", 12, PlotStyle.Text);
        double x = Margin + 84;
        foreach (var (label, color) in _legend)
        {
            Fill(canvas, new OxyRect(x, 64, 12, 12), color);
            Write(canvas, x + 16, 70, label, 12, PlotStyle.Text);
            x += LegendWidth(label);
        }
    }

    private void DrawBar(IRenderContext canvas, int node, OxyRect bar)
    {
        // Ranked parts are parted by a white line, and those too thin for one are drawn as one.
        double parting = _isRanked ? 1 : 0;
        double x = bar.Left;
        foreach (var (share, color) in PartsOf(node))
        {
            double width = bar.Width * share;
            if (width < 2 * parting)
            {
                break;
            }
            if (width > 0.05)
            {
                Fill(canvas, new OxyRect(x, bar.Top, width - parting, bar.Height), color);
            }
            x += width;
        }
        if (bar.Right - x > 0.05)
        {
            Fill(canvas, new OxyRect(x, bar.Top, bar.Right - x, bar.Height), PlotStyle.Faint);
        }
    }

    private void DrawNode(IRenderContext canvas, int node)
    {
        OxyRect box = _boxes[node];
        foreach (OxyRect child in _cut.ChildrenOf(node).Select(child => _boxes[child]))
        {
            double bend = box.Right + ColumnGap / 2;
            canvas.DrawLine(
                [
                    new(box.Right, box.Center.Y),
                    new(bend, box.Center.Y),
                    new(bend, child.Center.Y),
                    new(child.Left, child.Center.Y),
                ],
                PlotStyle.Muted,
                1,
                EdgeRenderingMode.Automatic
            );
        }
        canvas.DrawRectangle(box, OxyColors.White, PlotStyle.Faint, 1, EdgeRenderingMode.Automatic);
        Write(
            canvas,
            box.Left + 5,
            box.Top + 11,
            _cut.LabelOf(node, LabelWidth),
            12,
            PlotStyle.Text,
            _cut.Tree.IsContext(node) ? FontWeights.Bold : FontWeights.Normal
        );
        Write(
            canvas,
            box.Right - 5,
            box.Top + 11,
            _cut.CountOf(node),
            10,
            PlotStyle.Muted,
            side: HorizontalAlignment.Right
        );
        if (_cut.Tree.HasCounts)
        {
            DrawBar(canvas, node, new OxyRect(box.Left + 5, box.Top + 21, box.Width - 10, 9));
        }
        if (_isRanked)
        {
            Write(canvas, box.Left + 5, box.Top + 39, SummaryIn(node), 11, PlotStyle.Muted);
        }
        string[] notes = NotesOn(node);
        for (int i = 0; i < notes.Length; i++)
        {
            Write(
                canvas,
                box.Right + 8,
                box.Center.Y + NoteHeight * (i - (notes.Length - 1) / 2.0),
                notes[i],
                11,
                PlotStyle.Muted
            );
        }
    }
}
