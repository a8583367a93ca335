using System.Runtime.CompilerServices;
using SequenceModels.Vlmc;

namespace SequenceModels.Rows;

/// <summary>A VLMC's predictions under -Raw.</summary>
public sealed class VlmcPredictionTable : PredictionTable
{
    internal VlmcPredictionTable(VlmcPredictions source, Work work)
        : base(source, work, RowLayout.Of<VlmcPredictionTable>())
    {
        bool[] used = UsedNodes(source);
        T[] Column<T>(Func<int, T> read) =>
            RawColumns.Gather<T, int>([.. used.Select((isUsed, node) => isUsed ? read(node) : default!)], source.Nodes);
        work.All(
            () => Context = Column(source.ContextOf),
            () => ContextId = Column(source.IdOf),
            () => Depth = Column(source.DepthOf)
        );
    }

    public string?[] Context { get; private set; } = [];

    public int?[] Depth { get; private set; } = [];

    public object?[] ContextId { get; private set; } = [];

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
