using SequenceModels.ContextTrees;

namespace SequenceModels.Covlmc;

/// <summary>
/// The largest tree that the data can carry, in which a node has all its children or none, with each node's rows.
/// </summary>
internal sealed class FullTree
{
    private readonly Sample[] _samples;
    private readonly Sample _rootForFitting;
    private readonly Dictionary<string, Sample>?[] _pools;

    /// <summary>The nodes of a fitted model, under the same numbers, with their rows.</summary>
    public FullTree(CovlmcData data, TreeNodes shape, Work work)
        : this(data, minSize: 0, shape.Depth, work, shape) { }

    /// <param name="shape">A tree beyond whose leaves it must not grow.</param>
    public FullTree(CovlmcData data, int minSize, int maxDepth, Work work, TreeNodes? shape = null)
    {
        Data = data;
        var keys = new PastKeys(data.Corpus, work);
        var tally = new Tally(data.ClassCount);
        var builder = new TreeBuilder();
        // Laid out as the keys end up, so that every node's rows are one stretch.
        var rows = new int[keys.All.Length];
        var ranges = new List<KeyRange>();
        var pending = new Stack<(KeyRange Range, int Parent, ushort Symbol, int InShape)>([
            (keys.All, -1, 0, TreeNodes.Root),
        ]);
        while (pending.TryPop(out var step))
        {
            work.Check();
            KeyRange range = step.Range;
            KeyRange rest = range;
            keys.CountNext(range, tally);
            int node = builder.Add(step.Parent, step.Symbol, tally.Symbols, tally.Counts);
            ranges.Add(range);
            if (data.ClassCount > 1)
            {
                keys.Split(range, tally);
                bool canGrow = shape?.ChildCountOf(step.InShape) != 0 && HasEveryChild(tally, minSize, range.Depth + 1);
                IsCutShort |= canGrow && range.Depth == maxDepth;
                if (canGrow && range.Depth < maxDepth)
                {
                    rest = range with { Depth = range.Depth + 1 };
                    for (ushort symbol = 0; symbol < data.ClassCount; symbol++)
                    {
                        int inShape = shape?.ChildOf(step.InShape, symbol) ?? -1;
                        pending.Push((rest with { Length = tally.Counts[symbol] }, node, symbol, inShape));
                        rest = rest with
                        {
                            Start = rest.Start + tally.Counts[symbol],
                            Length = rest.Length - tally.Counts[symbol],
                        };
                    }
                }
            }
            for (int i = 0; i < rest.Length; i++)
            {
                rows[rest.Start + i] = data.RowAt(keys.OffsetOf(rest, i));
            }
        }
        Nodes = builder.Build(out int[] order);
        _samples = Array.ConvertAll(order, added => new Sample(
            data,
            rows.AsMemory(ranges[added].Start, ranges[added].Length)
        ));
        _rootForFitting = WithoutFirstPosition(_samples[TreeNodes.Root]);
        _pools = new Dictionary<string, Sample>?[Nodes.Count];
    }

    public CovlmcData Data { get; }

    public TreeNodes Nodes { get; }

    /// <summary>Whether the data could have carried a tree deeper than was allowed.</summary>
    public bool IsCutShort { get; }

    /// <summary>All the rows whose past reaches a node.</summary>
    public Sample SampleOf(int node) => _samples[node];

    /// <summary>The rows to which a node's own regression is fitted.</summary>
    public Sample FittingSampleOf(int node) => node == TreeNodes.Root ? _rootForFitting : _samples[node];

    /// <summary>The rows of some children of a node together; the node's own when they are all its children.</summary>
    public Sample Pool(int node, int[] children)
    {
        if (children.Length == Data.ClassCount)
        {
            return FittingSampleOf(node);
        }
        Dictionary<string, Sample> pools = _pools[node] ??= [];
        string key = string.Join(',', children);
        return pools.TryGetValue(key, out Sample? pool)
            ? pool
            : pools[key] = new Sample(Data, children.SelectMany(child => _samples[child].Rows.ToArray()).ToArray());
    }

    private bool HasEveryChild(Tally children, int minSize, int childDepth)
    {
        int count = Data.ClassCount;
        double needed = minSize * (count - 1.0) * Data.TermCount(childDepth);
        return children.Symbols.IndexOf((ushort)(count - 1)) == count - 1
            && children.Counts[..count].ToArray().Min() >= needed;
    }

    /// <summary>
    /// mixvlmc fits the root without the first position of its one sequence. Where there are several starts they all
    /// stay, since they are what the root predicts; so does a symbol that is seen nowhere else.
    /// </summary>
    private Sample WithoutFirstPosition(Sample root)
    {
        int[] rows = root.Rows.ToArray();
        int[] starts = Array.FindAll(rows, row => Data.Past[row] == 0);
        if (starts.Length > 1 || Nodes.CountOf(TreeNodes.Root, Data.Symbols[starts[0]]) == 1)
        {
            return root;
        }
        return new Sample(Data, Array.FindAll(rows, row => row != starts[0]));
    }
}
