using SequenceModels.Bct;

namespace SequenceModels.ChangePoints;

/// <summary>
/// Finds where two Bayesian context trees of one depth explain symbols better than one does. Only positions with a
/// full past are learnt from, and a <i>cut</i> stands before the one of its number.
/// </summary>
internal sealed class PatternSearch
{
    private const int NarrowestWindow = 32;
    private const int WindowGrowth = 4;
    private const int CoarseCuts = 16;
    private const int MostRounds = 4;

    // A cut is judged on at most this many times its shorter side, so that one long segment is not swept for each.
    private const int MostImbalance = 64;

    // With no more symbols than this, a cut through noise gains too little to pass for a change.
    private const int MostSymbolsUntested = 8;

    private readonly int[] _indices;
    private readonly SegmentSweeper _sweeper;
    private readonly ShuffleTest? _shuffleTest;
    private readonly SegmentSweeper.Scratch _scratch;
    private readonly double _penalty;
    private readonly int _minLength;
    private readonly Work _work;

    /// <param name="penalty">What a change must gain, as twice a log-evidence.</param>
    public PatternSearch(CodedSymbols symbols, int depth, double penalty, int minLength, Work work)
    {
        var windows = new Windows(symbols.Codes);
        var prior = new BctPrior(symbols.Alphabet.Count, depth, beta: null);
        _indices = ChangePointSearch.OffsetsOf([.. windows.Ends(symbols.Alphabet, depth)]);
        ContextTrie trie = TrieBuilder.Build(symbols.Alphabet, prior, windows, work).Trie;
        _sweeper = new SegmentSweeper(trie, _indices, work);
        _penalty = penalty;
        _minLength = minLength;
        _work = work;
        _scratch = ChooseScratch(symbols.Alphabet.Count);
        if (symbols.Alphabet.Count > MostSymbolsUntested)
        {
            ushort[] codes = Array.ConvertAll(_indices, index => symbols.Codes[index]);
            _shuffleTest = new ShuffleTest(_sweeper, _scratch, codes, penalty, work);
        }
    }

    public List<PatternCut> FindAll() => Run(int.MaxValue, keepsRuns: true)!;

    /// <summary>
    /// Finds a few cuts, which may lie between two long runs of a symbol. Where runs are too many for that, each is
    /// taken for one event.
    /// </summary>
    /// <param name="giveUpAbove">The search stops, and finds nothing, once it has more cuts than this.</param>
    public List<PatternCut> FindSwitches(int giveUpAbove) =>
        Run(giveUpAbove, keepsRuns: false) ?? (_shuffleTest is null ? null : Run(giveUpAbove, keepsRuns: true)) ?? [];

    /// <returns>Null when it gives up.</returns>
    private List<PatternCut>? Run(int giveUpAbove, bool keepsRuns)
    {
        _shuffleTest?.KeepsRuns = keepsRuns;
        List<int> edges = [0, _indices.Length];
        // The end of a short segment may show only once its other end is known, so new segments are searched again.
        HashSet<(int Start, int End)> searched = [];
        for (int round = 0; round < MostRounds; round++)
        {
            List<int> next = [0];
            foreach (var (start, end) in edges.Zip(edges.Skip(1)))
            {
                next.AddRange(searched.Add((start, end)) ? Divide(start, end, giveUpAbove).Skip(1) : [end]);
            }
            if (next.Count - 2 > giveUpAbove)
            {
                return null;
            }
            edges = next;
        }
        List<PatternCut> cuts = [];
        for (int round = 0; round < MostRounds; round++)
        {
            int[] before = [.. edges];
            cuts = Settle(edges);
            if (edges.SequenceEqual(before))
            {
                break;
            }
        }
        return cuts;
    }

    /// <summary>
    /// In a log, few of the many events can follow a context. Half a count for each would make a segment so slow to
    /// learn that plain changes would not pay, so a sparser prior is taken if it learns short stretches better.
    /// </summary>
    private SegmentSweeper.Scratch ChooseScratch(int symbolCount)
    {
        const int Width = 256;
        const int MostStretches = 100;
        SegmentSweeper.Scratch usual = _sweeper.CreateScratch();
        SegmentSweeper.Scratch sparse = usual with { PseudoCount = Math.Min(usual.PseudoCount, 2.0 / symbolCount) };
        double Evidence(SegmentSweeper.Scratch scratch)
        {
            var evidence = new double[2];
            double total = 0;
            for (int start = 0; start < _indices.Length; start += Math.Max(Width, _indices.Length / MostStretches))
            {
                _sweeper.Sweep([start, Math.Min(_indices.Length, start + Width)], 0, 1, evidence, scratch, _work);
                total += evidence[1];
            }
            return total;
        }
        return Evidence(sparse) > Evidence(usual) ? sparse : usual;
    }

    /// <summary>Cuts a stretch in narrow windows first, and then in wider ones that span no cut.</summary>
    private List<int> Divide(int start, int end, int giveUpAbove)
    {
        List<int> edges = [start, end];
        for (long width = Math.Max(NarrowestWindow, 4L * _minLength); ; width *= WindowGrowth)
        {
            List<int> next = [start];
            foreach (int edge in edges.Skip(1))
            {
                // What fitted in a narrower window has been tried whole.
                if (edge - next[^1] > width / WindowGrowth || edges.Count == 2)
                {
                    Scan(next, edge, (int)Math.Min(width, end - start));
                }
                next.Add(edge);
            }
            edges = next;
            if (width >= end - start || edges.Count - 2 > giveUpAbove)
            {
                return edges;
            }
        }
    }

    /// <summary>Moves a window from the last of the edges to the end, and adds the cuts that it finds.</summary>
    private void Scan(List<int> edges, int end, int width)
    {
        int from = edges[^1];
        while (end - from >= 2 * _minLength)
        {
            int to = (int)Math.Min(end, (long)from + width);
            from = Math.Max(edges[^1], to - width);
            int step = Math.Max(1, (to - from) / CoarseCuts);
            if (BestCut(from, to, step).Gain > _penalty / 4)
            {
                var (cut, gain) = BestCut(from, to, step: 1);
                if (IsChange(from, cut, to, gain))
                {
                    edges.Add(cut);
                    from = cut;
                    continue;
                }
            }
            if (to == end)
            {
                return;
            }
            from += width / 2;
        }
    }

    /// <summary>
    /// Moves each cut to the best place between its neighbours, and drops those that do not pay there.
    /// </summary>
    private List<PatternCut> Settle(List<int> edges)
    {
        List<PatternCut> cuts = [];
        List<int> kept = [0];
        for (int i = 1; i < edges.Count - 1; i++)
        {
            long shorter = Math.Min(edges[i] - kept[^1], edges[i + 1] - edges[i]);
            long reach = MostImbalance * Math.Max(shorter, NarrowestWindow);
            int start = (int)Math.Max(kept[^1], edges[i] - reach);
            int end = (int)Math.Min(edges[i + 1], edges[i] + reach);
            var (cut, gain) = BestCut(start, end, step: 1);
            if (IsChange(start, cut, end, gain))
            {
                kept.Add(cut);
                cuts.Add(new PatternCut(_indices[cut], gain, cut - start, end - cut));
            }
        }
        edges.Clear();
        edges.AddRange([.. kept, _indices.Length]);
        return cuts;
    }

    private bool IsChange(int start, int cut, int end, double gain) =>
        gain > _penalty && _shuffleTest?.Passes(start, cut, end, gain) != false;

    /// <summary>The best of every so many cuts of a stretch.</summary>
    private (int Cut, double Gain) BestCut(int start, int end, int step)
    {
        if (end - start < 2 * _minLength)
        {
            return (start, double.NegativeInfinity);
        }
        var cuts = new int[(end - start - 2 * _minLength) / step + 3];
        cuts[0] = start;
        for (int i = 1; i < cuts.Length - 1; i++)
        {
            cuts[i] = start + _minLength + (i - 1) * step;
        }
        cuts[^1] = end;
        var fromStart = new double[cuts.Length];
        var toEnd = new double[cuts.Length];
        _sweeper.Sweep(cuts, 0, 1, fromStart, _scratch, _work);
        _sweeper.Sweep(cuts, cuts.Length - 1, -1, toEnd, _scratch, _work);
        int best = 1;
        for (int i = 2; i < cuts.Length - 1; i++)
        {
            if (fromStart[i] + toEnd[i] > fromStart[best] + toEnd[best])
            {
                best = i;
            }
        }
        return (cuts[best], 2 * (fromStart[best] + toEnd[best] - fromStart[^1]));
    }
}

/// <param name="Index">Of the first symbol after the cut, in its sequence.</param>
/// <param name="Gain">Twice the log-evidence that it gains on the symbols counted on either side.</param>
internal readonly record struct PatternCut(int Index, double Gain, int CountBefore, int CountAfter);
