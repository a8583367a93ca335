using System.Runtime.CompilerServices;
using SequenceModels.Vlmc;

namespace SequenceModels.Rows;

/// <summary>A VLMC's predictions under -Raw.</summary>
public sealed class VlmcPredictionTable : PredictionTable
{
    private readonly Lazy<string?[]> _contexts;
    private readonly Lazy<int?[]> _depths;
    private readonly Lazy<object?[]> _contextIds;

    internal VlmcPredictionTable(VlmcPredictions source, Work work)
        : base(source, work, RowLayout.Of<VlmcPredictionTable>())
    {
        _contexts = new(() => Column(source, source.ContextOf));
        _depths = new(() => Column(source, source.DepthOf));
        _contextIds = new(() => Column(source, source.IdOf));
    }

    public string?[] Context => _contexts.Value;

    public int?[] Depth => _depths.Value;

    public object?[] ContextId => _contextIds.Value;

    /// <summary>Reads each node that predicts a row once.</summary>
    private static T[] Column<T>(VlmcPredictions source, Func<int, T> read)
    {
        T[] byNode = [.. UsedNodes(source).Select((isUsed, node) => isUsed ? read(node) : default!)];
        return RawColumns.Gather<T, int>(byNode, source.Nodes);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool[] UsedNodes(VlmcPredictions source)
    {
        var used = new bool[source.NoNode + 1];
        foreach (int node in source.Nodes)
        {
            used[node] = true;
        }
        return used;
    }
}
