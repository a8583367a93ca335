using SequenceModels.Bpho;

namespace SequenceModels.Rows;

/// <summary>The prediction for a case by the model that was trained without its fold.</summary>
public sealed class BphoFoldRow : PredictionRow
{
    internal BphoFoldRow(RowPlace place, int folds)
        : base(place) => Fold = BphoRun.FoldOf(place.Position, folds);

    public int Fold { get; }
}
