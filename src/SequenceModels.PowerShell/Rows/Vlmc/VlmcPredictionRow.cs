using SequenceModels.Vlmc;

namespace SequenceModels.Rows;

/// <summary>A prediction, with the context that made it.</summary>
public sealed class VlmcPredictionRow : PredictionRow
{
    internal VlmcPredictionRow(RowPlace place)
        : base(place) { }

    public string? Context => Vlmc.ContextOf(Vlmc.Nodes[Index]);

    public int? Depth => Vlmc.DepthOf(Vlmc.Nodes[Index]);

    /// <summary>A long, or a BigInteger once it outgrows that.</summary>
    public object? ContextId => Vlmc.IdOf(Vlmc.Nodes[Index]);

    private VlmcPredictions Vlmc => (VlmcPredictions)Source;
}
