using SequenceModels.Covlmc;

namespace SequenceModels.Rows;

/// <summary>A COVLMC's predictions under -Raw.</summary>
public sealed class CovlmcPredictionTable : PredictionTable
{
    internal CovlmcPredictionTable(CovlmcPredictions source, Work work)
        : base(source, work, RowLayout.Of<CovlmcPredictionTable>())
    {
        IEnumerable<int> nodes = Enumerable.Range(0, source.Model.Nodes.Count);
        Context = RawColumns.Gather<string, int>([.. nodes.Select(source.Model.ContextText)], source.Nodes);
        Depth = RawColumns.Gather<int, int>([.. nodes.Select(source.Model.Nodes.DepthOf)], source.Nodes);
    }

    public string[] Context { get; }

    public int[] Depth { get; }
}
