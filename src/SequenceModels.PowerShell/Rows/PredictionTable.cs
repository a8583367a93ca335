using SequenceModels.Models;

namespace SequenceModels.Rows;

/// <summary>
/// Predictions under -Raw: an array per column. NaN stands where a row would have an empty probability. The
/// matrix is built in the call, and the columns when they are first read.
/// </summary>
public class PredictionTable : ColumnRow
{
    private readonly Lazy<Array> _sequenceIds;
    private readonly Lazy<int[]> _positions;
    private readonly Lazy<Summary> _summary;

    internal PredictionTable(Predictions source, Work work)
        : this(source, work, RowLayout.Of<PredictionTable>()) { }

    /// <param name="declared">The layout of the derived type.</param>
    internal PredictionTable(Predictions source, Work work, RowLayout declared)
    {
        Source = source;
        IReadOnlyList<string> columns = source.HasDistributions ? source.Alphabet.Texts : [];
        Limits.RequireMemory(source.Count * (64.0 + 8.0 * columns.Count), Limits.RawRemedy);
        Probabilities = source.ToMatrix(work);
        _sequenceIds = new(() => RawColumns.SequenceIds(source.Ranges));
        _positions = new(() => RawColumns.Positions(source.Ranges));
        // The caller may write to the matrix, so what is read from it cannot wait.
        _summary = source.SharesMatrix ? new(Summarize(source, work)) : new(() => Summarize(source, new Work(1)));
        ActualLabels = new(() => RawColumns.Labels(source.Alphabet, source.Actual));
        PredictedLabels = new(() => RawColumns.Labels(source.Alphabet, _summary.Value.Predicted));
        // A P_ column repeats a column of the matrix.
        var copies = new double[]?[source.Alphabet.Count];
        Layout = declared.With(
            RowLayout.Names("P_", columns),
            (PredictionTable table, int symbol) =>
                LazyInitializer.EnsureInitialized(ref copies[symbol], () =>
                    RawColumns.ColumnOf(table.Probabilities, symbol)
                ),
            after: nameof(Probability)
        );
    }

    public Array SequenceId => _sequenceIds.Value;

    public int[] Position => _positions.Value;

    public object?[] Actual => ActualLabels.Value;

    public object?[] Predicted => PredictedLabels.Value;

    public double[] Probability => _summary.Value.Probability;

    /// <summary>A row per position and a column per symbol of <see cref="Alphabet"/>.</summary>
    public double[,] Probabilities { get; }

    public object[] Alphabet => Source.Alphabet.ToArray();

    internal Predictions Source { get; }

    internal override RowLayout Layout { get; }

    private protected Lazy<object?[]> ActualLabels { get; init; }

    private protected Lazy<object?[]> PredictedLabels { get; init; }

    private static Summary Summarize(Predictions source, Work work)
    {
        ushort[] predicted = HugePages.Allocate<ushort>(source.Count);
        double[] probability = HugePages.Allocate<double>(source.Count);
        work.ForBlocks(source.Count, (start, end) =>
            source.Summarize(start, predicted.AsSpan(start..end), probability.AsSpan(start..end))
        );
        return new Summary(predicted, probability);
    }

    /// <summary>For each row, the code of the likeliest symbol and the probability of the actual one.</summary>
    private sealed record Summary(ushort[] Predicted, double[] Probability);
}
