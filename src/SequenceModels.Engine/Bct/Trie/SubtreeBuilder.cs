using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SequenceModels.ContextTrees;

namespace SequenceModels.Bct;

/// <summary>A finished part of a trie, scored from the top of its edge.</summary>
/// <param name="Symbol">What leads to it from its parent.</param>
/// <param name="LogWeighted">ln Pw: the evidence.</param>
/// <param name="LogBest">The largest prior times likelihood of one tree.</param>
/// <param name="MaxLogLikelihood">The likelihood of the full tree with its best probabilities.</param>
internal readonly record struct Subtree(int Link, ushort Symbol, double LogWeighted, double LogBest, double MaxLogLikelihood);

/// <summary>One thread's workspace for building and scoring parts of a trie, depth first and without recursion.</summary>
internal sealed class SubtreeBuilder(ContextTrie trie, PastKeys keys, int[]? weights, Work work)
{
    private readonly BctPrior _prior = trie.Prior;
    private readonly double _logUniform = -Math.Log(trie.Prior.SymbolCount);
    private readonly Stack<Step> _pending = new();
    private readonly List<Subtree> _finished = [];
    private ContextTrie.Cursor _cursor;
    private long _sinceCheck;

    /// <summary>The children found by the last <see cref="SplitAtFork"/>.</summary>
    public Tally Parts { get; } = new(trie.Prior.SymbolCount);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Subtree Grow(KeyRange root, ushort symbol)
    {
        _finished.Clear();
        _pending.Push(new Step(root, symbol));
        while (_pending.TryPop(out Step step))
        {
            KeyRange range = step.Range;
            if (step.ForkDepth >= 0)
            {
                Subtree joined = Join(range.Depth, step.ForkDepth, step.Symbol, CollectionsMarshal.AsSpan(_finished)[step.FirstChild..]);
                CollectionsMarshal.SetCount(_finished, step.FirstChild);
                _finished.Add(joined);
            }
            else if (range.Length > 1 && SplitAtFork(ref range)) Open(step, range.Depth);
            else _finished.Add(Leaf(range, step.Range.Depth, step.Symbol));
        }
        return _finished[0];
    }

    /// <summary>Deepens a range until its pasts part. False when they agree to the greatest depth.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool SplitAtFork(ref KeyRange range)
    {
        for (; range.Depth < _prior.Depth; range = range with { Depth = range.Depth + 1 })
        {
            if ((_sinceCheck += range.Length + 16) > 1 << 20)
            {
                _sinceCheck = 0;
                work.Check();
            }
            keys.Split(range, Parts);
            if (Parts.Symbols.Length > 1) return true;
        }
        return false;
    }

    /// <param name="top">The depth at which the edge begins.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Subtree Leaf(KeyRange range, int top, ushort symbol)
    {
        int witness = keys.OffsetOf(range, 0);
        if (range.Length == 1 && (weights is null || weights[witness] == 1)) return new Subtree(~witness, symbol, _logUniform, _logUniform + _prior.BestUnseen(top), 0);

        int address = trie.Allocate(ref _cursor, _prior.Depth, witness, Math.Min(3, range.Length));
        for (int i = 0; i < range.Length; i++)
        {
            int offset = keys.OffsetOf(range, i), next = trie.Text[offset];
            address = trie.MakeRoom(ref _cursor, address, next);
            trie[address].Add(next, weights is null ? 1 : weights[offset]);
        }
        TrieNode leaf = trie[address];
        double estimate = _prior.LogEstimate(leaf.Counts, leaf.Total);
        return new Subtree(address, symbol, estimate, estimate + _prior.BestUnseen(top), Likelihood.Maximum(leaf.Counts, leaf.Total));
    }

    /// <summary>Makes the fork at the end of an edge from its finished children.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Subtree Join(int top, int depth, ushort symbol, ReadOnlySpan<Subtree> children)
    {
        long symbols = children.Length;
        foreach (ref readonly Subtree child in children) symbols += trie.SymbolsAt(child.Link);
        int address = trie.Allocate(ref _cursor, depth, trie.WitnessOf(children[0].Link), (int)Math.Min(symbols, _prior.SymbolCount));
        TrieNode fork = trie[address];
        double below = 0, likelihood = 0, best = _prior.LogSplit + (_prior.SymbolCount - children.Length) * _prior.BestUnseen(depth + 1);
        foreach (ref readonly Subtree child in children)
        {
            fork.Child(fork.Claim(child.Symbol)) = child.Link;
            trie.AddCounts(fork, child.Link);
            (below, best, likelihood) = (below + child.LogWeighted, best + child.LogBest, likelihood + child.MaxLogLikelihood);
        }
        int levels = depth - top + 1;
        double estimate = _prior.LogEstimate(fork.Counts, fork.Total), logOdds = estimate - below + _prior.LogOddsWithin(levels);
        fork.Odds = Odds.FromLog(logOdds);
        fork.BestSplit = best;
        // Start from the larger term, since the smaller may be hugely negative.
        double weighted = logOdds > 40 ? estimate + _prior.LogStopWithin(levels) : below + levels * _prior.LogSplit + fork.Odds.LogOnePlus(logOdds);
        return new Subtree(address, symbol, weighted, Math.Max(estimate + _prior.LogStop, best + _prior.BestDescent(top, depth)), likelihood);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Open(Step step, int depth)
    {
        _pending.Push(step with { ForkDepth = depth, FirstChild = _finished.Count });
        ReadOnlySpan<int> counts = Parts.Counts;
        ReadOnlySpan<ushort> symbols = Parts.Symbols;
        for (int i = 0, start = step.Range.Start; i < counts.Length; start += counts[i++])
        {
            var child = new KeyRange(start, counts[i], depth + 1);
            if (child.Length == 1 || child.Depth == _prior.Depth) _finished.Add(Leaf(child, child.Depth, symbols[i]));
            else _pending.Push(new Step(child, symbols[i]));
        }
    }

    /// <summary>An edge to follow or, once <c>ForkDepth</c> is set, one whose children are finished from <c>FirstChild</c> on.</summary>
    private readonly record struct Step(KeyRange Range, ushort Symbol, int ForkDepth = -1, int FirstChild = 0);
}
