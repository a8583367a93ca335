using System.Buffers;
using System.Runtime.CompilerServices;

namespace SequenceModels.Bct;

/// <summary>
/// The evidence of segments of one sequence. The evidence does not depend on the order in which positions are learnt,
/// so a sweep in either direction gives it for every segment with one end fixed. Each position's way up the trie of
/// the whole sequence is worked out once, as <i>links</i>; a sweep only follows them.
/// </summary>
internal sealed class SegmentSweeper
{
    private readonly int _symbolCount;
    private readonly int[] _lowestRung;
    private readonly SymbolAtNode[] _links;
    private readonly NodeState[] _untrained;

    /// <param name="offsets">The positions with a full past, which are numbered from 0 here.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SegmentSweeper(ContextTrie trie, int[] offsets, Work work)
    {
        _symbolCount = trie.Prior.SymbolCount;
        _lowestRung = new int[offsets.Length];
        int depth = trie.Prior.Depth;
        var path = new TriePath(trie);
        var numbers = new Dictionary<int, int>();
        // By node, then slot: 1 more than the link.
        List<int[]> slots = [];
        List<SymbolAtNode> links = [];
        List<NodeState> nodes = [];
        for (int i = 0; i < offsets.Length; i++)
        {
            if ((i & 0xFFF) == 0)
            {
                work.Report("Indexing contexts", (double)i / offsets.Length);
            }
            path.Follow(trie.Text.AsSpan(offsets[i] - depth, depth));
            ReadOnlySpan<int> forks = path.Forks;
            _lowestRung[i] = -1;
            // Climb until a link that an earlier position made. A context seen once needs none.
            for (int level = forks.Length - (path.End > 0 ? 0 : 1), below = -1; level >= 0; level--)
            {
                int address = level == forks.Length ? path.End : forks[level];
                TrieNode node = trie[address];
                if (!numbers.TryGetValue(address, out int number))
                {
                    numbers.Add(address, number = nodes.Count);
                    int levels = node.Depth - (level == 0 ? -1 : trie[forks[level - 1]].Depth);
                    nodes.Add(
                        new NodeState { Odds = node.Depth == depth ? Odds.Certain : trie.Prior.OddsWithin(levels) }
                    );
                    slots.Add(new int[node.Width]);
                }
                ref int known = ref slots[number][node.Find(trie.Text[offsets[i]])];
                int link = known > 0 ? known - 1 : links.Count;
                if (below < 0)
                {
                    _lowestRung[i] = link;
                }
                else
                {
                    links[below] = links[below] with { Above = link };
                }
                if (known > 0)
                {
                    break;
                }
                links.Add(new SymbolAtNode(number, -1));
                known = link + 1;
                below = link;
            }
        }
        _links = [.. links];
        _untrained = [.. nodes];
    }

    /// <summary>The number of positions.</summary>
    public int Length => _lowestRung.Length;

    /// <summary>The memory that a running sweep takes.</summary>
    public long Bytes => 4L * _links.Length + 16L * _untrained.Length;

    /// <summary>
    /// Writes, beside each cut, the log-evidence of the positions between it and the cut at <paramref name="from"/>.
    /// </summary>
    /// <param name="cuts">Ascending. A cut stands before the position of its number.</param>
    /// <param name="direction">1 to reach the later cuts, -1 for the earlier ones.</param>
    public void Sweep(ReadOnlySpan<int> cuts, int from, int direction, Span<double> evidence, Work work)
    {
        NodeState[] nodes = ArrayPool<NodeState>.Shared.Rent(_untrained.Length);
        int[] counts = ArrayPool<int>.Shared.Rent(_links.Length);
        _untrained.CopyTo(nodes, 0);
        Array.Clear(counts, 0, _links.Length);
        Learn(_lowestRung, cuts, from, direction, evidence, new Scratch(nodes, counts), work);
        ArrayPool<NodeState>.Shared.Return(nodes);
        ArrayPool<int>.Shared.Return(counts);
    }

    public Scratch CreateScratch() => new([.. _untrained], new int[_links.Length]);

    /// <summary>The same for many short sweeps: each costs its own length, however large the trie is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sweep(
        ReadOnlySpan<int> cuts,
        int from,
        int direction,
        Span<double> evidence,
        Scratch scratch,
        Work work
    )
    {
        Learn(_lowestRung, cuts, from, direction, evidence, scratch, work);
        Forget(_lowestRung.AsSpan(cuts[0]..cuts[^1]), scratch);
    }

    /// <summary>The log-evidence of any positions, which need not be neighbours.</summary>
    public double EvidenceOf(int[] positions, Scratch scratch, Work work)
    {
        int[] lowestRungs = Array.ConvertAll(positions, position => _lowestRung[position]);
        Span<double> evidence = [0, 0];
        Learn(lowestRungs, [0, positions.Length], 0, 1, evidence, scratch, work);
        Forget(lowestRungs, scratch);
        return evidence[1];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Forget(ReadOnlySpan<int> lowestRungs, Scratch scratch)
    {
        var (nodes, counts, _) = scratch;
        if (_links.Length < lowestRungs.Length)
        {
            _untrained.CopyTo(nodes, 0);
            Array.Clear(counts);
            return;
        }
        foreach (int lowest in lowestRungs)
        {
            // All above a link that is already cleared is cleared too.
            for (int link = lowest; link >= 0 && counts[link] > 0; link = _links[link].Above)
            {
                counts[link] = 0;
                nodes[_links[link].Node] = _untrained[_links[link].Node];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Learn(
        int[] lowest,
        ReadOnlySpan<int> cuts,
        int from,
        int direction,
        Span<double> evidence,
        Scratch scratch,
        Work work
    )
    {
        var (nodes, counts, pseudoCount) = scratch;
        SymbolAtNode[] links = _links;
        double pseudoTotal = pseudoCount * _symbolCount;
        double uniform = 1.0 / _symbolCount;
        double sum = 0;
        double product = 1;
        for (int cut = from + direction, at = cuts[from]; (uint)cut < (uint)cuts.Length; cut += direction)
        {
            for (; at != cuts[cut]; at += direction)
            {
                if ((at & 0x3FF) == 0)
                {
                    work.Check();
                }
                double probability = uniform;
                for (int link = lowest[direction > 0 ? at : at - 1]; link >= 0; link = links[link].Above)
                {
                    ref NodeState node = ref nodes[links[link].Node];
                    probability = node.Odds.Mix(
                        (counts[link]++ + pseudoCount) / (node.Total++ + pseudoTotal),
                        probability
                    );
                }
                // One logarithm for a run of probabilities.
                product *= probability;
                if (product < 1e-200)
                {
                    sum += Math.Log(product);
                    product = 1;
                }
            }
            evidence[cut] = sum + Math.Log(product);
        }
    }

    /// <summary>What a sweep has learnt, by node and by link. It serves one sweep at a time.</summary>
    /// <param name="PseudoCount">Of the Dirichlet prior at each context; the default is that of a model.</param>
    internal readonly record struct Scratch(NodeState[] Nodes, int[] Counts, double PseudoCount = 0.5);

    /// <summary>One symbol at one node, and the same symbol at the node's parent; -1 above the root.</summary>
    private readonly record struct SymbolAtNode(int Node, int Above);

    internal struct NodeState
    {
        public Odds Odds;
        public int Total;
    }
}
