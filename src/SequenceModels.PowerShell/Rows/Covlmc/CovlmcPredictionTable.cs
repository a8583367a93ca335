using SequenceModels.Covlmc;

namespace SequenceModels.Rows;

/// <summary>A COVLMC's predictions under -Raw.</summary>
public sealed class CovlmcPredictionTable : PredictionTable
{
    private readonly Lazy<string[]> _contexts;
    private readonly Lazy<int[]> _depths;

    internal CovlmcPredictionTable(CovlmcPredictions source, Work work)
        : base(source, work, RowLayout.Of<CovlmcPredictionTable>())
    {
        IEnumerable<int> nodes = Enumerable.Range(0, source.Model.Nodes.Count);
        _contexts = new(() =>
            RawColumns.Gather<string, int>([.. nodes.Select(source.Model.ContextText)], source.Nodes)
        );
        _depths = new(() => RawColumns.Gather<int, int>([.. nodes.Select(source.Model.Nodes.DepthOf)], source.Nodes));
    }

    public string[] Context => _contexts.Value;

    public int[] Depth => _depths.Value;
}
