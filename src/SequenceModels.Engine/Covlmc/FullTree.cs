using SequenceModels.ContextTrees;

namespace SequenceModels.Covlmc;

/// <summary>
/// The largest tree that the data can carry, in which a node has all its children or none, with each node's rows.
/// </summary>
internal sealed class FullTree
{
    private readonly Sample[] _samples;
    private readonly Dictionary<string, Sample>?[] _pools;

    public FullTree(CovlmcData data, int minSize, int maxDepth, Work work)
    {
        Data = data;
        var keys = new PastKeys(data.Corpus, work);
        var tally = new Tally(data.ClassCount);
        var builder = new TreeBuilder();
        // Laid out as the keys end up, so that every node's rows are one stretch.
        var rows = new int[keys.All.Length];
        var ranges = new List<KeyRange>();
        var pending = new Stack<(KeyRange Range, int Parent, ushort Symbol)>([(keys.All, -1, 0)]);
        while (pending.TryPop(out var step))
        {
            work.Check();
            KeyRange range = step.Range;
            KeyRange rest = range;
            keys.CountNext(range, tally);
            int node = builder.Add(step.Parent, step.Symbol, tally.Symbols, tally.Counts);
            ranges.Add(range);
            if (range.Depth < maxDepth && data.ClassCount > 1)
            {
                keys.Split(range, tally);
                double needed = minSize * (data.ClassCount - 1.0) * data.TermCount(range.Depth + 1);
                if (
                    tally.Symbols.IndexOf((ushort)(data.ClassCount - 1)) == data.ClassCount - 1
                    && tally.Counts[..data.ClassCount].ToArray().Min() >= needed
                )
                {
                    rest = range with { Depth = range.Depth + 1 };
                    for (ushort symbol = 0; symbol < data.ClassCount; symbol++)
                    {
                        pending.Push((rest with { Length = tally.Counts[symbol] }, node, symbol));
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
        _pools = new Dictionary<string, Sample>?[Nodes.Count];
    }

    public CovlmcData Data { get; }

    public TreeNodes Nodes { get; }

    public Sample SampleOf(int node) => _samples[node];

    /// <summary>The rows of some children of a node together; the node's own when they are all its children.</summary>
    public Sample Pool(int node, int[] children)
    {
        if (children.Length == Data.ClassCount)
        {
            return _samples[node];
        }
        Dictionary<string, Sample> pools = _pools[node] ??= [];
        string key = string.Join(',', children);
        return pools.TryGetValue(key, out Sample? pool)
            ? pool
            : pools[key] = new Sample(Data, children.SelectMany(child => _samples[child].Rows.ToArray()).ToArray());
    }
}
