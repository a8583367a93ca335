using SequenceModels.Evaluation;

namespace SequenceModels.Rows;

/// <summary>The predictions of any model of symbols under -Raw.</summary>
public sealed class SequencePredictionTable : PredictionTable
{
    internal SequencePredictionTable(PredictionBatch source, Work work)
        : base(source, work, LayoutFor(source))
    {
        // These know the symbols that have no column.
        ActualLabels = new(Column(source, source.ActualLabel));
        PredictedLabels = new(Column(source, source.PredictedLabel));
        IsNew = Column(source, source.IsNew);
    }

    public bool[] IsNew { get; }

    private static T[] Column<T>(PredictionBatch source, Func<int, T> read) =>
        [.. Enumerable.Range(0, source.Count).Select(read)];

    private static RowLayout LayoutFor(PredictionBatch source)
    {
        int[] ranks = [.. Enumerable.Range(0, source.Top)];
        object?[][] labels = Array.ConvertAll(ranks, rank => Column(source, row => source.TopLabel(row, rank)));
        double[][] shares = Array.ConvertAll(ranks, rank => Column(source, row => source.TopProbability(row, rank)));
        return RowLayout
            .Of<SequencePredictionTable>()
            .With(RowLayout.Numbered("Symbol", source.Top), (SequencePredictionTable _, int rank) => labels[rank])
            .With(RowLayout.Numbered("Probability", source.Top), (SequencePredictionTable _, int rank) => shares[rank]);
    }
}
