using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SequenceModels.ContextTrees;

/// <summary>Collects nodes in any order that has the root first and each parent before its children.</summary>
internal sealed class TreeBuilder
{
    private readonly List<int> _parent = [];
    private readonly List<int> _countStart = [0];
    private readonly List<int> _counts = [];
    private readonly List<ushort> _symbol = [];
    private readonly List<ushort> _countSymbols = [];

    public int Count => _parent.Count;

    /// <summary>Roughly the memory that the nodes take by the time they are a tree.</summary>
    public long Bytes => 64L * Count + 24L * _counts.Count;

    /// <summary>
    /// Adds a node (parent -1 for the root) with its counts above zero, by ascending symbol. Returns its index here.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Add(int parent, ushort symbol, ReadOnlySpan<ushort> symbolsAfter, ReadOnlySpan<int> counts)
    {
        _parent.Add(parent);
        _symbol.Add(symbol);
        _countSymbols.AddRange(symbolsAfter);
        _counts.AddRange(counts);
        _countStart.Add(_counts.Count);
        return Count - 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<ushort> SymbolsAfter(int node) =>
        CollectionsMarshal.AsSpan(_countSymbols)[_countStart[node].._countStart[node + 1]];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> CountsOf(int node) =>
        CollectionsMarshal.AsSpan(_counts)[_countStart[node].._countStart[node + 1]];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void RemoveLast()
    {
        int last = Count - 1;
        CollectionsMarshal.SetCount(_counts, _countStart[last]);
        CollectionsMarshal.SetCount(_countSymbols, _countStart[last]);
        _countStart.RemoveAt(last + 1);
        _parent.RemoveAt(last);
        _symbol.RemoveAt(last);
    }

    /// <summary>
    /// Adds all the nodes of another builder, whose root becomes a child of <paramref name="parent"/>. Returns that
    /// root's index here.
    /// </summary>
    public int Graft(int parent, TreeBuilder subtree)
    {
        int first = Count;
        for (int node = 0; node < subtree.Count; node++)
        {
            Add(
                node == 0 ? parent : first + subtree._parent[node],
                subtree._symbol[node],
                subtree.SymbolsAfter(node),
                subtree.CountsOf(node)
            );
        }
        return first;
    }

    public TreeNodes Build() => Build(out _);

    /// <param name="order">For each node of the tree, the index that it had here.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public TreeNodes Build(out int[] order)
    {
        // Each node's children as a linked list of indices; 0, the root, ends a list.
        int[] firstChild = new int[Count];
        int[] nextSibling = new int[Count];
        for (int node = Count - 1; node > 0; node--)
        {
            nextSibling[node] = firstChild[_parent[node]];
            firstChild[_parent[node]] = node;
        }

        order = new int[Count];
        int[] parent = new int[Count];
        int[] countStart = new int[Count + 1];
        int[] counts = new int[_counts.Count];
        ushort[] symbol = new ushort[Count];
        ushort[] countSymbols = new ushort[_counts.Count];
        parent[0] = -1;
        for (int node = 0, placed = 1; node < Count; node++)
        {
            int source = order[node];
            int first = placed;
            for (int child = firstChild[source]; child != 0; child = nextSibling[child], placed++)
            {
                order[placed] = child;
                parent[placed] = node;
                symbol[placed] = _symbol[child];
            }
            if (placed - first > 1)
            {
                Array.Sort(symbol, order, first, placed - first);
            }
            SymbolsAfter(source).CopyTo(countSymbols.AsSpan(countStart[node]));
            CountsOf(source).CopyTo(counts.AsSpan(countStart[node]));
            countStart[node + 1] = countStart[node] + CountsOf(source).Length;
        }
        return new TreeNodes(parent, symbol, countStart, countSymbols, counts);
    }
}
