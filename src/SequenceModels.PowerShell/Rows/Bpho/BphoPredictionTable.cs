using SequenceModels.Bpho;

namespace SequenceModels.Rows;

/// <summary>Predictions under -Raw, with the model that was trained for them.</summary>
public sealed class BphoPredictionTable : PredictionTable
{
    internal BphoPredictionTable(BphoResult result, BphoFiles files, Work work)
        : base(result.Predictions, work, RowLayout.Of<BphoPredictionTable>())
    {
        Model = result.Model!;
        Times = result.Times;
        Files = files;
    }

    public BphoModel Model { get; }

    public BphoTimes Times { get; }

    public BphoFiles Files { get; }
}

/// <summary>Cross-validated predictions under -Raw.</summary>
public sealed class BphoFoldTable : PredictionTable
{
    internal BphoFoldTable(BphoResult result, BphoFiles files, int folds, Work work)
        : base(result.Predictions, work, RowLayout.Of<BphoFoldTable>())
    {
        Fold = Array.ConvertAll(Position, position => BphoRun.FoldOf(position, folds));
        Times = result.Times;
        Files = files;
        Seed = result.Seed;
    }

    public int[] Fold { get; }

    /// <summary>Summed over the folds, which may have run side by side.</summary>
    public BphoTimes Times { get; }

    /// <summary>
    /// As they were named; each fold's own pattern and chain files have its number before the extension.
    /// </summary>
    public BphoFiles Files { get; }

    public long Seed { get; }
}
