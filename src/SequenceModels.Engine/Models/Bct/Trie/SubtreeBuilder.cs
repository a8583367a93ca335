using System.Runtime.CompilerServices;

namespace SequenceModels.Bct;

/// <summary>A finished part of a trie, scored from the top of its edge.</summary>
/// <param name="Key">That of its first window.</param>
/// <param name="LogWeighted">ln Pw: the evidence.</param>
/// <param name="LogBest">The largest prior times likelihood of one tree.</param>
/// <param name="MaxLogLikelihood">The likelihood of the full tree with its best probabilities.</param>
internal readonly record struct Subtree(
    int Link,
    ulong Key,
    double LogWeighted,
    double LogBest,
    double MaxLogLikelihood
);

/// <summary>
/// One thread's workspace for building and scoring parts of a trie from sorted pasts. Two neighbours part at a fork
/// as deep as what they share, so one pass with a stack of open forks finishes every node after its children.
/// </summary>
internal sealed class SubtreeBuilder(ContextTrie trie, WindowKeys keys, int[]? weights, Work work)
{
    private const int KnownOddsBits = 10;
    private readonly BctPrior _prior = trie.Prior;
    private readonly BucketSorter _sorter = new(keys, trie.Prior.Depth, work);
    private readonly double _logUniform = -Math.Log(trie.Prior.SymbolCount);

    // The first entry stands for the parent of what is being built.
    private readonly (int Depth, int FirstChild)[] _open = new (int, int)[trie.Prior.Depth + 1];
    private readonly KnownOdds[] _knownOdds = NoKnownOdds();
    private Subtree[] _finished = new Subtree[64];
    private int _innermost;
    private int _finishedCount;
    private ContextTrie.Cursor _cursor;

    /// <param name="parentDepth">The depth of the fork above the bucket; -1 for none.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Subtree Grow(Span<ulong> bucket, int parentDepth)
    {
        ReadOnlySpan<ushort> shared = _sorter.Sort(bucket);
        _open[0] = (parentDepth, 0);
        _finishedCount = 0;
        for (int start = 0, depth = _prior.Depth, leaves = 0; start < bucket.Length; )
        {
            if ((++leaves & 0xFFFF) == 0)
            {
                work.Check();
            }
            int last = start;
            while (last < shared.Length && shared[last] == depth)
            {
                last++;
            }
            int next = last < shared.Length ? shared[last] : parentDepth;
            int top = Math.Max(next, _open[_innermost].Depth) + 1;
            ulong key = bucket[start];
            Add(
                last == start && (weights is null || weights[keys.OffsetOf(key)] == 1)
                    ? new Subtree(~keys.OffsetOf(key), key, _logUniform, _logUniform + _prior.BestUnseen(top), 0)
                    : Leaf(bucket[start..(last + 1)], top),
                next
            );
            start = last + 1;
        }
        return _finished[0];
    }

    /// <summary>Joins subtrees under one root.</summary>
    /// <param name="parted">The depth at which each parts from the next; -1 for the last.</param>
    public Subtree Unite(ReadOnlySpan<Subtree> subtrees, ReadOnlySpan<int> parted)
    {
        _open[0] = (-1, 0);
        _finishedCount = 0;
        for (int i = 0; i < subtrees.Length; i++)
        {
            Add(subtrees[i], parted[i]);
        }
        return _finished[0];
    }

    /// <param name="next">The depth at which it parts from what follows.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(in Subtree subtree, int next)
    {
        if (_finishedCount == _finished.Length)
        {
            Array.Resize(ref _finished, 2 * _finishedCount);
        }
        _finished[_finishedCount++] = subtree;
        while (next < _open[_innermost].Depth)
        {
            var (depth, first) = _open[_innermost--];
            _finished[first] = Join(
                Math.Max(next, _open[_innermost].Depth) + 1,
                depth,
                _finished.AsSpan(first, _finishedCount - first)
            );
            _finishedCount = first + 1;
        }
        if (next > _open[_innermost].Depth)
        {
            _open[++_innermost] = (next, _finishedCount - 1);
        }
    }

    /// <param name="top">The depth at which the edge begins.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Subtree Leaf(ReadOnlySpan<ulong> windows, int top)
    {
        int address = trie.Allocate(ref _cursor, _prior.Depth, keys.OffsetOf(windows[0]), Math.Min(3, windows.Length));
        TrieNode leaf = trie[address];
        foreach (ulong key in windows)
        {
            int symbol = keys.SymbolOf(key);
            if (!leaf.HasRoomFor(symbol))
            {
                leaf = trie[address = trie.Widen(ref _cursor, address)];
            }
            leaf.Add(symbol, weights is null ? 1 : weights[keys.OffsetOf(key)]);
        }
        double estimate = _prior.LogEstimate(leaf.Counts, leaf.Total);
        return new Subtree(
            address,
            windows[0],
            estimate,
            estimate + _prior.BestUnseen(top),
            Likelihood.Maximum(leaf.Counts, leaf.Total)
        );
    }

    /// <summary>Makes the fork at the end of an edge from its finished children.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Subtree Join(int top, int depth, ReadOnlySpan<Subtree> children)
    {
        int symbols = children.Length;
        int symbolCount = _prior.SymbolCount;
        for (int i = 0; i < children.Length && symbols < symbolCount && symbolCount > TrieNode.AlwaysDense; i++)
        {
            symbols += trie.SymbolsAt(children[i].Link);
        }
        int address = trie.Allocate(ref _cursor, depth, keys.OffsetOf(children[0].Key), symbols);
        TrieNode fork = trie[address];
        double below = 0;
        double likelihood = 0;
        double best = _prior.LogSplit + (symbolCount - children.Length) * _prior.BestUnseen(depth + 1);
        foreach (ref readonly Subtree child in children)
        {
            fork.Child(fork.Claim(keys.PastOf(child.Key, depth))) = child.Link;
            if (child.Link < 0)
            {
                fork.Add(keys.SymbolOf(child.Key), 1);
            }
            else
            {
                fork.Add(trie[child.Link]);
            }
            below += child.LogWeighted;
            best += child.LogBest;
            likelihood += child.MaxLogLikelihood;
        }
        int levels = depth - top + 1;
        double estimate = _prior.LogEstimate(fork.Counts, fork.Total);
        double logOdds = estimate - below + _prior.LogOddsWithin(levels);
        ref readonly KnownOdds known = ref OddsFor(logOdds);
        fork.Odds = known.Odds;
        fork.BestSplit = best;
        // Start from the larger term, since the smaller may be hugely negative.
        double weighted =
            logOdds > 40
                ? estimate + _prior.LogStopWithin(levels)
                : below + levels * _prior.LogSplit + known.LogOnePlus;
        return new Subtree(
            address,
            children[0].Key,
            weighted,
            double.MaxNative(estimate + _prior.LogStop, best + _prior.BestDescent(top, depth)),
            likelihood
        );
    }

    private static KnownOdds[] NoKnownOdds()
    {
        var known = new KnownOdds[1 << KnownOddsBits];
        Array.Fill(known, new KnownOdds(double.NaN, default, 0));
        return known;
    }

    /// <summary>Most forks hold a few windows, and so have the same odds as many before them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref readonly KnownOdds OddsFor(double logOdds)
    {
        const ulong GoldenRatio = 0x9E3779B97F4A7C15;
        ref KnownOdds known = ref _knownOdds[
            (BitConverter.DoubleToUInt64Bits(logOdds) * GoldenRatio) >> (64 - KnownOddsBits)
        ];
        if (known.Log != logOdds)
        {
            var odds = Odds.FromLog(logOdds);
            known = new KnownOdds(logOdds, odds, odds.LogOnePlus(logOdds));
        }
        return ref known;
    }

    private readonly record struct KnownOdds(double Log, Odds Odds, double LogOnePlus);
}
