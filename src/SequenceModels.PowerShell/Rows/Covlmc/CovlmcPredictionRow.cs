using SequenceModels.Covlmc;

namespace SequenceModels.Rows;

/// <summary>A prediction, with the context whose regression made it.</summary>
public sealed class CovlmcPredictionRow : PredictionRow
{
    internal CovlmcPredictionRow(RowPlace place)
        : base(place) { }

    public string Context => Covlmc.Model.ContextText(Covlmc.Nodes[Index]);

    public int Depth => Covlmc.Model.Nodes.DepthOf(Covlmc.Nodes[Index]);

    private CovlmcPredictions Covlmc => (CovlmcPredictions)Source;
}
