using SequenceModels.ContextTrees;

namespace SequenceModels.Plots;

/// <summary>The part of a tree that a picture has room for: the contexts that occur most often.</summary>
internal sealed class TreeCut
{
    private readonly Dictionary<int, List<int>> _children = [];

    /// <param name="top">The node to start from.</param>
    /// <param name="maxDepth">Counted from <paramref name="top"/>.</param>
    public TreeCut(ContextTree tree, int top, int maxNodes, int maxDepth)
    {
        Tree = tree;
        Top = top;
        TreeNodes nodes = tree.Nodes;
        var waiting = new PriorityQueue<int, (int, int)>([(top, default)]);
        while (_children.Count < maxNodes && waiting.TryDequeue(out int node, out _))
        {
            _children[node] = [];
            if (node != top)
            {
                _children[nodes.ParentOf(node)].Add(node);
            }
            if (LevelOf(node) == maxDepth)
            {
                continue;
            }
            foreach (int child in AllChildren(node))
            {
                waiting.Enqueue(child, (-nodes.TotalOf(child), child));
            }
        }
        foreach (List<int> children in _children.Values)
        {
            children.Sort();
        }
        Shown = [.. _children.Keys.Order()];
        int hidden = Shown.Sum(HiddenBelow);
        Note =
            hidden == 0
                ? ""
                : Invariant(
                    $"{Shown.Length:N0} of {Shown.Length + hidden:N0} nodes: the most frequent, "
                        + $"to depth {Shown.Max(nodes.DepthOf)}. "
                );
    }

    public ContextTree Tree { get; }

    public int Top { get; }

    /// <summary>Parents before their children.</summary>
    public int[] Shown { get; }

    /// <summary>Says what was left out; empty when nothing was.</summary>
    public string Note { get; }

    public IReadOnlyList<int> ChildrenOf(int node) => _children[node];

    public int LevelOf(int node) => Tree.Nodes.DepthOf(node) - Tree.Nodes.DepthOf(Top);

    /// <summary>How many nodes were cut off directly at this one, with all below them.</summary>
    public int HiddenBelow(int node)
    {
        var pending = new Stack<int>(AllChildren(node).Where(child => !_children.ContainsKey(child)));
        int count = 0;
        for (; pending.TryPop(out int hidden); count++)
        {
            foreach (int child in AllChildren(hidden))
            {
                pending.Push(child);
            }
        }
        return count;
    }

    /// <summary>
    /// The node's context. A long one keeps its oldest symbols, in which it differs from its neighbours.
    /// </summary>
    public string LabelOf(int node, int width) =>
        node == TreeNodes.Root
            ? "(root)"
            : PlotStyle.Label(SymbolNames.OldestEnd(Tree.ContextSymbols, Tree.Nodes.ContextOf(node), width), width);

    public string CountOf(int node)
    {
        var hidden = HiddenBelow(node);
        string count = Tree.HasCounts ? Invariant($"n={Tree.Nodes.TotalOf(node):N0}") : "";
        return hidden > 0 ? Invariant($"{count}  +{hidden:N0} below").TrimStart() : count;
    }

    private IEnumerable<int> AllChildren(int node) =>
        Enumerable.Range(Tree.Nodes.FirstChildOf(node), Tree.Nodes.ChildCountOf(node));
}
