using Box = (double X0, double Y0, double X1, double Y1);

namespace SequenceModels.Plots;

/// <summary>
/// Pictures of many sequences, with a panel for each group: a stripe for each, or their shares by position.
/// </summary>
internal sealed class CollectionPlot
{
    private const int MostPanels = 20;

    // The panels share this height, but each is high enough to read, and a single one no higher than it is wide.
    private const double SharedHeight = 800;
    private const double LeastHeight = 90;
    private const double MostHeight = 480;

    // Finer marks would blur into each other, and only make the file larger.
    private const double LeastStripeHeight = 1.5;
    private const int LeastColumnWidth = 3;

    private readonly Corpus _corpus;
    private readonly Work _work;
    private readonly Chart _chart;
    private readonly StateColors _colors;
    private readonly int _longest;

    // The number of positions in a column.
    private readonly int _span;

    private CollectionPlot(Corpus corpus, string title, PlotOptions options, Work work)
    {
        _corpus = corpus;
        _work = work;
        _colors = new StateColors(corpus);
        _longest = Enumerable.Range(0, corpus.SequenceCount).Max(corpus.LengthOf);

        _chart = new Chart(options, title, "Position");
        _chart.Across.Minimum = 0.5;
        _chart.Across.Maximum = _longest + 0.5;
        _colors.AddLegend(_chart);
        _span = 1 + (_longest - 1) / (_chart.Buckets / LeastColumnWidth);
    }

    /// <param name="kind">Index or Distribution.</param>
    /// <param name="labels">The group of each sequence, or null for one panel.</param>
    /// <param name="groupName">What stands before a group's label, such as "Cluster".</param>
    public static Chart Draw(
        Corpus corpus,
        PlotKind kind,
        IReadOnlyList<object?>? labels,
        string? groupName,
        PlotOptions options,
        Work work
    )
    {
        bool isIndex = kind == PlotKind.Index;
        var plot = new CollectionPlot(
            corpus,
            isIndex ? "Sequences, with like ones together" : "Shares by position",
            options,
            work
        );
        (string Name, int[] Sequences)[] groups = plot.Groups(labels, groupName);

        double height = Math.Clamp(SharedHeight / groups.Length, LeastHeight, MostHeight);
        foreach (var (name, sequences) in groups)
        {
            string count = Invariant($"{sequences.Length:N0} {(sequences.Length == 1 ? "sequence" : "sequences")}");
            Panel panel = plot._chart.Add(name.Length == 0 ? count : $"{name} ({count})", height);
            if (isIndex)
            {
                double drawnHeight = options.Height is { } total ? (double)total / groups.Length : height;
                plot.DrawStripes(panel, sequences, (int)Math.Max(1, drawnHeight / LeastStripeHeight));
            }
            else
            {
                plot.DrawShares(panel, sequences);
            }
        }

        plot._chart.HasHeadings = labels is not null;
        return plot._chart;
    }

    private (string Name, int[] Sequences)[] Groups(IReadOnlyList<object?>? labels, string? groupName)
    {
        IEnumerable<int> all = Enumerable.Range(0, _corpus.SequenceCount);
        if (labels is null)
        {
            return [("", [.. all])];
        }

        Alphabet names = Alphabet.Sorted(labels.OfType<object>());
        IGrouping<int, int>[] groups =
        [
            .. all.GroupBy(i => labels[i] is { } label ? names.IndexOf(Symbol.Text(label)) : names.Count),
        ];
        if (groups.Length > MostPanels)
        {
            _chart.Note(Invariant($"The {MostPanels} largest of {groups.Length:N0} groups."));
        }

        string NameOf(int group) => $"{groupName} {(group < names.Count ? names.Texts[group] : "(none)")}".TrimStart();
        return
        [
            .. groups
                .OrderByDescending(group => group.Count())
                .ThenBy(group => group.Key)
                .Take(MostPanels)
                .OrderBy(group => group.Key)
                .Select(group => (NameOf(group.Key), group.ToArray())),
        ];
    }

    /// <summary>
    /// Where there is no room for all, evenly spaced sequences and positions are drawn. Unlike the commonest symbol of
    /// each cell, that keeps the area of a rare state.
    /// </summary>
    private void DrawStripes(Panel panel, int[] sequences, int mostStripes)
    {
        panel.Downward = true;
        panel.Axis.Minimum = 0.5;
        panel.Axis.Maximum = sequences.Length + 0.5;
        panel.Axis.MinimumMajorStep = 1;
        panel.Axis.MajorGridlineStyle = OxyPlot.LineStyle.None;

        int[] ordered = StripeOrder.Of(_corpus, sequences, _colors, _work);
        int stripes = Math.Min(mostStripes, ordered.Length);
        double thickness = (double)ordered.Length / stripes;
        List<Box>[] boxes = NewBoxes();
        for (int stripe = 0; stripe < stripes; stripe++)
        {
            ReadOnlySpan<ushort> codes = _corpus.CodesOf(ordered[(int)((stripe + 0.5) * thickness)]);
            for (long start = 0; start < codes.Length; start += _span)
            {
                long end = Math.Min(codes.Length, start + _span);
                Box box = (start + 0.5, stripe * thickness + 0.5, end + 0.5, (stripe + 1) * thickness + 0.5);
                Extend(boxes[_colors.ShadeOf(codes[(int)((start + end) / 2)])], box);
            }
        }

        if (stripes < ordered.Length)
        {
            _chart.Note("Each stripe is one of several neighbouring sequences.");
        }

        if (_span > 1)
        {
            _chart.Note(Invariant($"One position in {_span:N0} is drawn."));
        }

        Paint(panel, boxes);
    }

    /// <summary>Shares are of all the group's sequences, so those that have ended leave the top blank.</summary>
    private void DrawShares(Panel panel, int[] sequences)
    {
        panel.ForProbabilities();
        panel.Axis.Minimum = 0;
        panel.Axis.Maximum = 1;
        panel.Axis.LabelFormatter = share => Invariant($"{100 * share:0}%");

        var counts = new long[1 + (_longest - 1) / _span, _colors.Count];
        foreach (int sequence in sequences)
        {
            _work.Check();
            ReadOnlySpan<ushort> codes = _corpus.CodesOf(sequence);
            for (int index = 0; index < codes.Length; index++)
            {
                counts[index / _span, _colors.ShadeOf(codes[index])]++;
            }
        }

        List<Box>[] boxes = NewBoxes();
        for (int column = 0; column < counts.GetLength(0); column++)
        {
            double start = (double)column * _span;
            double end = Math.Min(_longest, start + _span);
            double cells = (end - start) * sequences.Length;
            long below = 0;
            for (int shade = 0; shade < _colors.Count; shade++)
            {
                if (counts[column, shade] > 0)
                {
                    Extend(
                        boxes[shade],
                        (start + 0.5, below / cells, end + 0.5, (below + counts[column, shade]) / cells)
                    );
                    below += counts[column, shade];
                }
            }
        }

        if (sequences.Any(sequence => _corpus.LengthOf(sequence) < _longest))
        {
            _chart.Note("Blank: sequences that have ended.");
        }

        if (_span > 1)
        {
            _chart.Note(Invariant($"Each column is the mean of {_span:N0} positions."));
        }

        Paint(panel, boxes);
    }

    private List<Box>[] NewBoxes() => [.. Enumerable.Range(0, _colors.Count).Select(_ => new List<Box>())];

    /// <summary>Adds a box, or widens the last one if this continues it.</summary>
    private static void Extend(List<Box> boxes, Box box)
    {
        if (boxes is [.., var last] && (last.X1, last.Y0, last.Y1) == (box.X0, box.Y0, box.Y1))
        {
            boxes[^1] = last with { X1 = box.X1 };
        }
        else
        {
            boxes.Add(box);
        }
    }

    private void Paint(Panel panel, List<Box>[] boxes)
    {
        foreach (var (shade, own) in boxes.Index())
        {
            panel.Boxes(own, _colors[shade]);
        }
    }
}
