using System.Runtime.CompilerServices;

namespace SequenceModels.ContextTrees;

/// <summary>
/// The shape and counts of a context tree, in flat arrays. Node 0 is the root; nodes are in breadth-first order,
/// so a parent precedes its children, which are adjacent and sorted by symbol. Only counts above zero are kept.
/// Build one with <see cref="TreeBuilder"/>.
/// </summary>
internal sealed class TreeNodes
{
    public const int Root = 0;
    private readonly int[] _parent;
    private readonly int[] _firstChild;
    private readonly int[] _countStart;
    private readonly int[] _counts;
    private readonly int[] _totals;
    private readonly ushort[] _symbol;
    private readonly ushort[] _depth;
    private readonly ushort[] _countSymbols;

    /// <param name="countStart">Where each node's counts begin, then where the last one's end.</param>
    public TreeNodes(int[] parent, ushort[] symbol, int[] countStart, ushort[] countSymbols, int[] counts)
    {
        _parent = parent;
        _symbol = symbol;
        _countStart = countStart;
        _countSymbols = countSymbols;
        _counts = counts;
        _firstChild = new int[Count + 1];
        _depth = new ushort[Count];
        _totals = new int[Count];
        _firstChild[Root] = 1;
        for (int node = 0, child = 1; node < Count; node++)
        {
            while (child < Count && parent[child] == node)
            {
                _depth[child++] = (ushort)(_depth[node] + 1);
            }
            _firstChild[node + 1] = child;
            foreach (int count in CountsOf(node))
            {
                _totals[node] += count;
            }
        }
    }

    public int Count => _parent.Length;

    /// <summary>The depth of the deepest node.</summary>
    public int Depth => _depth[^1];

    /// <summary>-1 for the root.</summary>
    public int ParentOf(int node) => _parent[node];

    /// <summary>The oldest symbol of the node's context, by which it extends its parent.</summary>
    public ushort SymbolOf(int node) => _symbol[node];

    public int DepthOf(int node) => _depth[node];

    public int FirstChildOf(int node) => _firstChild[node];

    public int ChildCountOf(int node) => _firstChild[node + 1] - _firstChild[node];

    public int TotalOf(int node) => _totals[node];

    /// <summary>The symbols seen after the context, ascending; <see cref="CountsOf"/> runs beside them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<ushort> SymbolsAfter(int node) =>
        _countSymbols.AsSpan(_countStart[node], _countStart[node + 1] - _countStart[node]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> CountsOf(int node) =>
        _counts.AsSpan(_countStart[node], _countStart[node + 1] - _countStart[node]);

    /// <summary>Where the node's counts stand among those of all nodes, for arrays that run beside them.</summary>
    public int CountStartOf(int node) => _countStart[node];

    /// <summary>The place of one count among those of all nodes; -1 when it is zero.</summary>
    public int CountIndexOf(int node, int symbol)
    {
        int found = Locate(SymbolsAfter(node), symbol);
        if (found >= 0)
        {
            return _countStart[node] + found;
        }
        return -1;
    }

    public int CountOf(int node, int symbol)
    {
        int index = CountIndexOf(node, symbol);
        if (index >= 0)
        {
            return _counts[index];
        }
        return 0;
    }

    /// <summary>-1 when there is no such child.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ChildOf(int node, int symbol)
    {
        int found = Locate(_symbol.AsSpan(_firstChild[node].._firstChild[node + 1]), symbol);
        if (found >= 0)
        {
            return _firstChild[node] + found;
        }
        return -1;
    }

    /// <summary>The deepest node that a past, oldest symbol first, ends in. A gap ends the search.</summary>
    public int Match(ReadOnlySpan<ushort> past)
    {
        int node = Root;
        for (int i = past.Length - 1; i >= 0; i--)
        {
            int child = ChildOf(node, past[i]);
            if (child < 0)
            {
                break;
            }
            node = child;
        }
        return node;
    }

    /// <summary>The node's context, oldest symbol first.</summary>
    public ushort[] ContextOf(int node)
    {
        var context = new ushort[_depth[node]];
        for (int i = 0; i < context.Length; i++, node = _parent[node])
        {
            context[i] = _symbol[node];
        }
        return context;
    }

    /// <summary>Every node before its children, siblings in alphabet order.</summary>
    public IEnumerable<int> DepthFirst(int maxDepth = int.MaxValue)
    {
        var pending = new Stack<int>([Root]);
        while (pending.TryPop(out int node))
        {
            yield return node;
            if (_depth[node] >= maxDepth)
            {
                continue;
            }
            for (int child = _firstChild[node + 1] - 1; child >= _firstChild[node]; child--)
            {
                pending.Push(child);
            }
        }
    }

    /// <summary>The tree of the nodes that pass a test; a node that fails takes its descendants with it.</summary>
    public TreeNodes Keep(Func<int, bool> test)
    {
        var builder = new TreeBuilder();
        var copies = new int[Count];
        for (int node = 0; node < Count; node++)
        {
            int parent = node == Root ? -1 : copies[_parent[node]];
            copies[node] =
                node == Root || (parent >= 0 && test(node))
                    ? builder.Add(parent, _symbol[node], SymbolsAfter(node), CountsOf(node))
                    : -1;
        }
        return builder.Count == Count ? this : builder.Build();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Locate(ReadOnlySpan<ushort> sorted, int symbol)
    {
        // Where all the symbols up to this one are present, it stands at its own index.
        if ((uint)symbol < (uint)sorted.Length && sorted[symbol] == symbol)
        {
            return symbol;
        }
        return sorted.Length <= 32 ? sorted.IndexOf((ushort)symbol) : sorted.BinarySearch((ushort)symbol);
    }
}
