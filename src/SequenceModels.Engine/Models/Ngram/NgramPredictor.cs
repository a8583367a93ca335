using System.Numerics;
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

    // The empty context's prediction when a longer one was seen, when none was, and after a gap. Clones share them.
    private double[]?[] _roots = new double[]?[3];
    private int _length;
    private bool _isFollowed;
    private bool _beginsAtGap;

    public override int? ContextLength => Path.Levels.Length - 1;

    /// <summary>The longest context that was seen. With the next symbol it decides the next such context.</summary>
    public override long? State =>
        ((long)Path.Links[^1] << 16) + 2 * Path.Levels.Length + (Path.Levels[^1].IsAfterGap ? 1 : 0);

    public override double ShareOfNew => ProbabilityOf(Symbol.Gap);

    /// <summary>See <see cref="NgramModel.TakesGapForStart"/>.</summary>
    public bool TakesGapForStart { get; init; }

    /// <summary>A learner raises it as new symbols come.</summary>
    protected int SymbolCount { get; set; } = symbolCount;

    protected ReadOnlySpan<ushort> Past => _codes.AsSpan(Math.Max(0, _length - trie.Depth).._length);

    /// <summary>Whether a gap stands right before <see cref="Past"/>, and within the depth.</summary>
    protected bool IsAfterGap => _beginsAtGap && _length < trie.Depth;

    protected NgramPath Path
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (!_isFollowed)
            {
                _path.Follow(Past, IsAfterGap);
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

    public override void Restart(int firstRow) => Forget(atGap: false);

    public override void ObserveGap() => Forget(atGap: !TakesGapForStart);

    /// <summary>
    /// A context that holds a new symbol is a new context, which is what the shorter ones are made for.
    /// </summary>
    public override void ObserveUnknown() => Forget(atGap: false);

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
        double known = 1 - ShareOfNew;
        double left = ShareAboveFloor / known;
        probabilities.Clear();
        // The levels of one edge have the same counts, which are spread once for them all.
        CountShares shares = default;
        for (int k = levels.Length - 1; k > 0; k--)
        {
            LevelWeights weights = discounts.Weigh(levels, k);
            shares.Add(weights, left, levels[k].IsAtNode);
            left *= weights.Backoff;
            if (links[k - 1] != links[k])
            {
                Spread(links[k], shares, probabilities);
                shares = default;
            }
        }
        AddScaled(RootDistribution(levels), left, Floor / known, probabilities);
    }

    public override SymbolPredictor Clone()
    {
        var copy = new NgramPredictor(trie, discounts, SymbolCount)
        {
            _length = Past.Length,
            _roots = _roots,
            _beginsAtGap = _beginsAtGap,
            TakesGapForStart = TakesGapForStart,
        };
        Past.CopyTo(copy._codes);
        return copy;
    }

    protected virtual void Forget(bool atGap)
    {
        _length = 0;
        _beginsAtGap = atGap;
        _isFollowed = false;
    }

    /// <summary>For a learner, whose counts have changed.</summary>
    protected void ForgetRoots() => Array.Clear(_roots);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddScaled(ReadOnlySpan<double> source, double scale, double offset, Span<double> target)
    {
        int i = 0;
        for (; i + Vector<double>.Count <= source.Length; i += Vector<double>.Count)
        {
            Vector<double> added = new Vector<double>(source[i..]) * scale + new Vector<double>(offset);
            (new Vector<double>(target[i..]) + added).CopyTo(target[i..]);
        }
        for (; i < source.Length; i++)
        {
            target[i] += source[i] * scale + offset;
        }
    }

    /// <summary>The prediction of the empty context, which is most of the work for a large alphabet.</summary>
    private double[] RootDistribution(ReadOnlySpan<ContextLevel> levels)
    {
        int variant = levels switch
        {
            [{ IsAfterGap: true }] => 2,
            [_] => 1,
            _ => 0,
        };
        if (_roots[variant] is { } kept)
        {
            return kept;
        }
        LevelWeights weights = discounts.Weigh(levels, 0);
        CountShares shares = default;
        shares.Add(weights, 1, isAtNode: true);
        var root = new double[SymbolCount];
        Spread(NgramTrie.Root, shares, root);
        root.AsSpan().Replace(0, weights.Backoff * ShareOfUnseen);
        _roots[variant] = root;
        return root;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Spread(int link, CountShares shares, Span<double> probabilities)
    {
        if (link < 0)
        {
            probabilities[trie.Text[~link]] += shares.PerCount + shares.PerSymbol;
            return;
        }
        foreach (ref readonly SymbolSlot slot in trie.Nodes.SlotsOf(trie.Nodes[link]))
        {
            if (slot.Count > 0)
            {
                probabilities[slot.Key - 1] +=
                    shares.PerCount * slot.Count + shares.PerExtension * slot.Extensions + shares.PerSymbol;
            }
        }
    }

    /// <summary>
    /// The probability that a symbol gets for each of its counts, each extension, and being seen at all.
    /// </summary>
    private record struct CountShares(double PerCount, double PerExtension, double PerSymbol)
    {
        /// <param name="left">The probability that longer contexts have passed on.</param>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(LevelWeights weights, double left, bool isAtNode)
        {
            double scale = left * weights.Scale;
            PerCount += scale * weights.W;
            PerSymbol -= scale * weights.D;
            if (isAtNode)
            {
                PerExtension += scale * (1 - weights.W);
            }
            else
            {
                // Inside an edge each symbol has one extension.
                PerSymbol += scale * (1 - weights.W);
            }
        }
    }
}
