using System.Runtime.CompilerServices;
using SequenceModels.ContextTrees;

namespace SequenceModels.Vlmc;

/// <summary>Steps through every tree that raising the cutoff gives, from one sorted list of gains.</summary>
internal sealed class PruningPath
{
    private const double EqualGains = 1e-8;
    private readonly TreeNodes _nodes;
    private readonly int _alphabetSize;
    private readonly double[] _thresholds;
    private readonly int[] _order;
    private readonly int[] _childrenLeft;
    private readonly int[] _nodesAtDepth;
    private int _removed;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PruningPath(VlmcModel model)
    {
        _nodes = model.Nodes;
        _alphabetSize = model.Symbols.Count;
        _thresholds = Gain.Thresholds(model.NodesAsPruned);
        Cutoff = model.Cutoff;
        Depth = model.Depth;
        ContextCount = model.ContextCount;
        // Among equal thresholds the higher number goes first, so a child never outlives its parent.
        double[] fromLast = [.. _thresholds];
        Array.Reverse(fromLast);
        _order = RadixSort.Order(fromLast);
        _childrenLeft = new int[_nodes.Count];
        _nodesAtDepth = new int[Depth + 1];
        for (int node = 0; node < _nodes.Count; node++)
        {
            _order[node] = _nodes.Count - 1 - _order[node];
            _childrenLeft[node] = _nodes.ChildCountOf(node);
            _nodesAtDepth[_nodes.DepthOf(node)]++;
        }
    }

    /// <summary>A cutoff that gives the present tree, well clear of the gains on either side.</summary>
    public double Cutoff { get; private set; }

    public int Depth { get; private set; }

    public int ContextCount { get; private set; }

    public int NodeCount => _nodes.Count - _removed;

    public static List<VlmcCutoff> Cutoffs(VlmcModel model, Work work)
    {
        var path = new PruningPath(model);
        var cutoffs = new List<VlmcCutoff>();
        for (; path.TryShrink(out _); work.Check())
        {
            cutoffs.Add(
                new VlmcCutoff(
                    path.Cutoff,
                    Gain.AlphaFor(path.Cutoff, model.Symbols.Count),
                    path.Depth,
                    path.ContextCount
                )
            );
        }
        return cutoffs;
    }

    /// <summary>Whether a node is in the tree of a cutoff on this path.</summary>
    public bool Keeps(int node, double cutoff) => _thresholds[node] >= cutoff;

    /// <summary>Moves to the next smaller tree; false at the root alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryShrink(out ReadOnlySpan<int> removed)
    {
        removed = default;
        if (NodeCount == 1)
        {
            return false;
        }
        int first = _removed;
        double gain = _thresholds[_order[first]];
        for (; _thresholds[_order[_removed]] <= gain + EqualGains; _removed++)
        {
            int node = _order[_removed];
            gain = _thresholds[node];
            // The leaf was a context, and its parent becomes one if it was complete.
            if (_childrenLeft[_nodes.ParentOf(node)]-- < _alphabetSize)
            {
                ContextCount--;
            }
            _nodesAtDepth[_nodes.DepthOf(node)]--;
        }
        while (_nodesAtDepth[Depth] == 0)
        {
            Depth--;
        }
        Cutoff = NodeCount > 1 ? (gain + _thresholds[_order[_removed]]) / 2 : 1.01 * gain + 0.01;
        removed = _order.AsSpan(first.._removed);
        return true;
    }
}
