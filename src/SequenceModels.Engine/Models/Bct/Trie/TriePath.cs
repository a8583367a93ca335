using System.Runtime.CompilerServices;

namespace SequenceModels.Bct;

/// <summary>
/// The way that one past takes down a trie, and the posterior predictive distribution along it. For one thread.
/// </summary>
internal sealed class TriePath(ContextTrie trie)
{
    private readonly int _depth = trie.Prior.Depth;
    private readonly int _symbolCount = trie.Prior.SymbolCount;
    private int[] _forks = new int[16];
    private int _forkCount;
    private int _available;

    /// <summary>The forks that the past goes through, from the root.</summary>
    public ReadOnlySpan<int> Forks => _forks.AsSpan(0, _forkCount);

    /// <summary>The link below the last fork.</summary>
    public int End { get; private set; }

    /// <summary>The depth at which that link's edge begins.</summary>
    public int Top { get; private set; }

    /// <summary>The length of the longest context of the past that has been seen.</summary>
    public int Matched { get; private set; }

    /// <param name="past">Oldest symbol first, without a gap, and no longer than the depth.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Follow(ReadOnlySpan<ushort> past)
    {
        int link = trie.Root;
        int top = 0;
        int matched = 0;
        int count = 0;
        while (link > 0)
        {
            TrieNode node = trie[link];
            // Most edges are one level long. Counting levels lets the next symbol be read before the node's depth
            // arrives.
            matched = top;
            if (node.Depth > top)
            {
                matched = Match(past, node.Witness, top, node.Depth);
                if (matched < node.Depth)
                {
                    break;
                }
            }
            if (matched == past.Length)
            {
                break;
            }
            if (count == _forks.Length)
            {
                Array.Resize(ref _forks, 2 * count);
            }
            _forks[count++] = link;
            link = node.Child(node.Find(past[past.Length - 1 - matched]));
            top = matched + 1;
        }
        if (link < 0)
        {
            matched = Match(past, ~link, top, _depth);
        }
        _forkCount = count;
        _available = past.Length;
        End = link;
        Top = top;
        Matched = matched;
    }

    /// <summary>
    /// Writes a probability per symbol. Each node adds its counts, and the prior's halves are added once for all.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Predict(Span<double> probabilities)
    {
        probabilities.Clear();
        double left = 1;
        double floor = 0;
        for (int i = 0; i < _forkCount + (End == 0 ? 0 : 1) && left > 0; i++)
        {
            int link = i < _forkCount ? _forks[i] : End;
            Odds odds = i < _forkCount ? trie[link].Odds : EndOdds();
            double perCount = left * odds.Stop / ((link < 0 ? 1 : trie[link].Total) + 0.5 * _symbolCount);
            floor += 0.5 * perCount;
            left *= odds.Pass;
            if (link < 0)
            {
                probabilities[trie.Text[~link]] += perCount;
            }
            else
            {
                Spread(trie[link], perCount, probabilities);
            }
        }
        floor += left / _symbolCount;
        foreach (ref double probability in probabilities)
        {
            probability += floor;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double ProbabilityOf(int symbol)
    {
        double probability = 1.0 / _symbolCount;
        if (End != 0)
        {
            probability = EndOdds()
                .Mix(
                    End < 0
                        ? BctPrior.Estimate(trie.Text[~End] == symbol ? 1 : 0, 1, _symbolCount)
                        : trie[End].Estimate(symbol),
                    probability
                );
        }
        for (int i = _forkCount - 1; i >= 0; i--)
        {
            TrieNode fork = trie[_forks[i]];
            probability = fork.Odds.Stop * fork.Estimate(symbol) + fork.Odds.Pass * probability;
        }
        return probability;
    }

    /// <summary>The odds of the two parts of the last edge, were it cut where the past leaves it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (Odds Upper, Odds Lower) Cut()
    {
        BctPrior prior = trie.Prior;
        int depth = trie.DepthOf(End);
        int upperLevels = Matched - Top + 1;
        int lowerLevels = depth - Matched;
        // Down an edge without a fork, Pw is Pe at every level.
        if (depth == _depth)
        {
            return (prior.OddsWithin(upperLevels), Odds.Certain);
        }
        double logLower =
            trie[End].Odds.Log - prior.LogOddsWithin(upperLevels + lowerLevels) + prior.LogOddsWithin(lowerLevels);
        // Pe over Pw at the top of the lower part is the posterior probability of ending there over the prior one.
        double logRatio = -Odds.FromLog(-logLower).LogOnePlus(-logLower) - prior.LogStopWithin(lowerLevels);
        return (Odds.FromLog(logRatio + prior.LogOddsWithin(upperLevels)), Odds.FromLog(logLower));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Spread(TrieNode node, double perCount, Span<double> probabilities)
    {
        Span<int> counts = node.Counts;
        for (int slot = 0; slot < counts.Length; slot++)
        {
            int symbol = node.SymbolAt(slot);
            if (symbol >= 0)
            {
                probabilities[symbol] += perCount * counts[slot];
            }
        }
    }

    /// <summary>How far down an edge the past agrees with the one before the witness.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Match(ReadOnlySpan<ushort> past, int witness, int top, int depth)
    {
        ushort[] text = trie.Text;
        for (
            int limit = Math.Min(depth, past.Length);
            top < limit && text[witness - 1 - top] == past[past.Length - 1 - top];

        )
        {
            top++;
        }
        return top;
    }

    /// <summary>Where the past runs out, the node that it has reached stands in for all below it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Odds EndOdds() => Matched == _available ? Odds.Certain : Cut().Upper;
}
