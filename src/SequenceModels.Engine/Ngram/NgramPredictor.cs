using System.Runtime.CompilerServices;
using SequenceModels.Models;

namespace SequenceModels.Ngram;

/// <summary>
/// Predicts from a trie and discounts. What the empty context passes on is shared equally by the symbols that were
/// declared but never seen, and by one more share for all new ones.
/// </summary>
/// <param name="symbolCount">Those declared, seen or not.</param>
internal class NgramPredictor(NgramTrie trie, Discounts discounts, int symbolCount) : SymbolPredictor
{
    /// <summary>The most probability that the floors of all symbols take together.</summary>
    private const double MostForFloor = 0.002;

    // Twice the depth, so that the past is moved down only now and then.
    private readonly ushort[] _codes = new ushort[2 * trie.Depth + 1];
    private readonly NgramPath _path = new(trie);
    private int _length;
    private bool _isFollowed;

    public override int? ContextLength => Path.Levels.Length - 1;

    /// <summary>The longest context that was seen. With the next symbol it decides the next such context.</summary>
    public override long? State => ((long)Path.Links[^1] << 16) + Path.Levels.Length;

    public override double ShareOfNew => ProbabilityOf(Symbol.Gap);

    /// <summary>A learner raises it as new symbols come.</summary>
    protected int SymbolCount { get; set; } = symbolCount;

    protected ReadOnlySpan<ushort> Past => _codes.AsSpan(Math.Max(0, _length - trie.Depth).._length);

    protected NgramPath Path
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (!_isFollowed)
            {
                _path.Follow(Past);
                _isFollowed = true;
            }
            return _path;
        }
    }

    /// <summary>
    /// What every symbol has in any context: the chance of an event seen once in all the data. A long context would
    /// otherwise all but rule out the steps that a process takes up later.
    /// </summary>
    private double Floor => Math.Min(1.0 / trie.Nodes[NgramTrie.Root].Total, MostForFloor / (SymbolCount + 1));

    private double ShareAboveFloor => 1 - Floor * (SymbolCount + 1);

    private double ShareOfUnseen => 1.0 / (SymbolCount - trie.Nodes[NgramTrie.Root].Distinct + 1);

    public override void Restart(int firstRow) => ObserveGap();

    public override void ObserveGap()
    {
        _length = 0;
        _isFollowed = false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Observe(int code)
    {
        if (_length == _codes.Length)
        {
            Past.CopyTo(_codes);
            _length = trie.Depth;
        }
        _codes[_length++] = (ushort)code;
        _isFollowed = false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double ProbabilityOf(int code)
    {
        Path.CountSymbol(code);
        ReadOnlySpan<ContextLevel> levels = Path.Levels;
        double probability = levels[0].Count == 0 ? ShareOfUnseen : 0;
        for (int k = 0; k < levels.Length; k++)
        {
            LevelWeights weights = discounts.Weigh(levels, k);
            probability = weights.Own(levels[k].Count, levels[k].Extensions) + weights.Backoff * probability;
        }
        return Floor + ShareAboveFloor * probability;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Predict(Span<double> probabilities)
    {
        ReadOnlySpan<ContextLevel> levels = Path.Levels;
        ReadOnlySpan<int> links = Path.Links;
        double shareOfNew = ShareOfNew;

        double known = 1 - shareOfNew;
        double left = ShareAboveFloor / known;
        probabilities[..SymbolCount].Fill(Floor / known);
        probabilities[SymbolCount..].Clear();
        // The levels of one edge have the same counts, which are spread once for them all.
        (double Count, double Extension, double Symbol) per = default;
        for (int k = levels.Length - 1; k >= 0; k--)
        {
            LevelWeights weights = discounts.Weigh(levels, k);
            double scale = left * weights.Scale;
            per.Count += scale * weights.W;
            per.Symbol -= scale * weights.D;
            if (levels[k].IsAtNode)
            {
                per.Extension += scale * (1 - weights.W);
            }
            else
            {
                per.Symbol += scale * (1 - weights.W);
            }
            left *= weights.Backoff;
            if (k == 0 || links[k - 1] != links[k])
            {
                Spread(links[k], per, probabilities);
                per = default;
            }
        }
        if (levels[0].Distinct < SymbolCount)
        {
            FillUnseen(probabilities, shareOfNew / known);
        }
    }

    public override SymbolPredictor Clone()
    {
        var copy = new NgramPredictor(trie, discounts, SymbolCount) { _length = Past.Length };
        Past.CopyTo(copy._codes);
        return copy;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillUnseen(Span<double> probabilities, double probability)
    {
        NgramNode root = trie.Nodes[NgramTrie.Root];
        for (int code = 0; code < SymbolCount; code++)
        {
            if (trie.Nodes.Find(root, code).Count == 0)
            {
                probabilities[code] = probability;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Spread(int link, (double Count, double Extension, double Symbol) per, Span<double> probabilities)
    {
        if (link < 0)
        {
            probabilities[trie.Text[~link]] += per.Count + per.Symbol;
            return;
        }
        foreach (ref readonly SymbolSlot slot in trie.Nodes.SlotsOf(trie.Nodes[link]))
        {
            if (slot.Count > 0)
            {
                probabilities[slot.Key - 1] += per.Count * slot.Count + per.Extension * slot.Extensions + per.Symbol;
            }
        }
    }
}
