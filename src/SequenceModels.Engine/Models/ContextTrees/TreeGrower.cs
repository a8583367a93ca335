using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace SequenceModels.ContextTrees;

/// <summary>Which nodes a growing tree has. A family narrows it to avoid building what it would prune.</summary>
internal class GrowthRule(int minSize, int maxDepth)
{
    public int MinSize => minSize;

    public int MaxDepth => maxDepth;

    /// <summary>Whether the user did not choose <see cref="MaxDepth"/>, and should hear when it binds.</summary>
    public bool IsDefaultDepth { get; init; }

    /// <summary>Whether any descendant of a node with these counts could be worth keeping.</summary>
    public virtual bool MayDescend(int total, int distinctSymbols) => true;

    /// <summary>
    /// False drops a node that has ended up as a leaf. The grower may keep such a node without asking.
    /// </summary>
    public virtual bool MayKeepLeaf(TreeBuilder nodes, int leaf, int parent) => true;
}

/// <summary>
/// Grows a context tree depth first, without recursion. Large subtrees are put off to the next round, and the
/// subtrees of a round grow in parallel.
/// </summary>
internal sealed class TreeGrower
{
    private readonly PastKeys _keys;
    private readonly GrowthRule _rule;
    private readonly Work _work;
    private readonly int _largeSubtree;
    private readonly ConcurrentBag<Tally> _tallies = [];
    private long _bytes;
    private long _settled;
    private volatile bool _wasCutShort;

    private TreeGrower(PastKeys keys, GrowthRule rule, Work work)
    {
        _keys = keys;
        _rule = rule;
        _work = work;
        _largeSubtree = Math.Max(4096, keys.All.Length / 64);
        _bytes = 18L * keys.All.Length;
    }

    public static TreeNodes Grow(Corpus corpus, GrowthRule rule, Work work) =>
        Grow(new PastKeys(corpus, work), rule, work);

    public static TreeNodes Grow(PastKeys keys, GrowthRule rule, Work work)
    {
        var grower = new TreeGrower(keys, rule, work);
        var tree = new TreeBuilder();
        for (List<PendingNode> round = [new PendingNode(grower._keys.All, -1, 0)]; round.Count > 0; )
        {
            PendingNode[] roots = [.. round.OrderByDescending(step => step.Range.Length)];
            var grown = new (TreeBuilder Nodes, List<PendingNode> PutOff)[roots.Length];
            work.For(roots.Length, i => grown[i] = grower.GrowSubtree(roots[i]));
            round = [];
            for (int i = 0; i < roots.Length; i++)
            {
                work.Check();
                int first = tree.Graft(roots[i].Parent, grown[i].Nodes);
                foreach (PendingNode step in grown[i].PutOff)
                {
                    round.Add(step with { Parent = first + step.Parent });
                }
            }
        }
        if (grower._wasCutShort)
        {
            string remedy = rule.MaxDepth < Limits.Depth ? "Raise -MaxDepth to find out." : "That is the limit.";
            work.Warn(
                $"The data has contexts that go on beyond the default -MaxDepth of {rule.MaxDepth}, "
                    + $"so a deeper tree may differ. {remedy}"
            );
        }
        return tree.Build();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (TreeBuilder, List<PendingNode>) GrowSubtree(PendingNode root)
    {
        Tally tally = _tallies.TryTake(out Tally? spare) ? spare : new Tally(_keys.NoPast);
        var nodes = new TreeBuilder();
        List<PendingNode> putOff = [];
        var pending = new Stack<PendingNode>([root with { Parent = -1 }]);
        long sinceCheck = 0;
        long counted = 0;
        while (pending.TryPop(out PendingNode step))
        {
            if (step.Closes > 0)
            {
                // A node is still the last one added exactly when none of its descendants was kept.
                if (step.Closes == nodes.Count - 1 && !_rule.MayKeepLeaf(nodes, step.Closes, step.Parent))
                {
                    nodes.RemoveLast();
                }
                continue;
            }
            KeyRange range = step.Range;
            sinceCheck += range.Length + 64;
            if (sinceCheck > 1 << 20)
            {
                sinceCheck = 0;
                counted = Account(nodes, counted);
            }
            _keys.CountNext(range, tally);
            int node = nodes.Add(step.Parent, step.Symbol, tally.Symbols, tally.Counts);
            if (node > 0)
            {
                pending.Push(step with { Closes = node });
            }
            bool isAtCap = range.Depth >= _rule.MaxDepth;
            bool watchesCap = _rule.IsDefaultDepth && !_wasCutShort;
            if ((isAtCap && !watchesCap) || !_rule.MayDescend(range.Length, tally.Symbols.Length))
            {
                continue;
            }

            _keys.Split(range, tally);
            for (int i = 0, start = range.Start; i < tally.Symbols.Length; start += tally.Counts[i++])
            {
                if (tally.Symbols[i] == _keys.NoPast || tally.Counts[i] < _rule.MinSize)
                {
                    continue;
                }
                if (isAtCap)
                {
                    _wasCutShort = true;
                    break;
                }
                var child = new PendingNode(
                    new KeyRange(start, tally.Counts[i], range.Depth + 1),
                    node,
                    tally.Symbols[i]
                );
                // Only a subtree's root has enough positions for a child this large, and a root is never dropped.
                if (child.Range.Length > _largeSubtree)
                {
                    putOff.Add(child);
                }
                else
                {
                    pending.Push(child);
                }
            }
        }
        Interlocked.Add(ref _settled, root.Range.Length - putOff.Sum(step => step.Range.Length));
        Account(nodes, counted);
        _tallies.Add(tally);
        return (nodes, putOff);
    }

    /// <summary>Reports progress and checks memory. Returns the bytes of this subtree that are now counted.</summary>
    private long Account(TreeBuilder nodes, long counted)
    {
        _work.Report("Growing the tree", (double)Interlocked.Read(ref _settled) / _keys.All.Length);
        Limits.RequireMemory(
            Interlocked.Add(ref _bytes, 2 * (nodes.Bytes - counted)),
            "Lower -MaxDepth or raise -MinSize."
        );
        return nodes.Bytes;
    }

    /// <summary>A node to add or, when <c>Closes</c> is set, the end of that node's subtree.</summary>
    private readonly record struct PendingNode(KeyRange Range, int Parent, ushort Symbol, int Closes = 0);
}
