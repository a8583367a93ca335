using SequenceModels.Evaluation;

namespace SequenceModels.Rows;

/// <summary>A prediction under any model of symbols. Under -Top, the likeliest few replace the P_ columns.</summary>
public sealed class SequencePredictionRow : PredictionRow
{
    private SequencePredictionRow(RowPlace place)
        : base(place) { }

    /// <summary>Whether the model lacked the actual symbol.</summary>
    public bool IsNew => Batch.IsNew(Index);

    private PredictionBatch Batch => (PredictionBatch)Source;

    /// <param name="topLayout">From <see cref="LayoutForTop"/>, for a batch that keeps the likeliest few.</param>
    internal static IEnumerable<SequencePredictionRow> All(PredictionBatch batch, RowLayout? topLayout) =>
        topLayout is null
            ? All(batch, place => new SequencePredictionRow(place))
            : Places(batch, topLayout).Select(place => new SequencePredictionRow(place));

    internal static RowLayout LayoutForTop(int top) =>
        RowLayout
            .Of<SequencePredictionRow>()
            .With(
                RowLayout.Numbered("Probability", top),
                (SequencePredictionRow row, int rank) => row.Batch.TopProbability(row.Index, rank),
                after: nameof(Probability)
            )
            .With(
                RowLayout.Numbered("Symbol", top),
                (SequencePredictionRow row, int rank) => row.Batch.TopLabel(row.Index, rank),
                after: nameof(Probability)
            );
}
