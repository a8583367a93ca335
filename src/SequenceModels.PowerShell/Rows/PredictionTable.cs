using SequenceModels.Models;

namespace SequenceModels.Rows;

/// <summary>
/// Predictions under -Raw: an array per column. NaN stands where a row would have an empty probability.
/// </summary>
public class PredictionTable : ColumnRow
{
    internal PredictionTable(Predictions source, Work work)
        : this(source, work, RowLayout.Of<PredictionTable>()) { }

    /// <param name="declared">The layout of the derived type.</param>
    internal PredictionTable(Predictions source, Work work, RowLayout declared)
    {
        Source = source;
        IReadOnlyList<string> columns = source.HasDistributions ? source.Alphabet.Texts : [];
        Limits.RequireMemory(source.Count * (64.0 + 8.0 * columns.Count), Limits.RawRemedy);
        Probabilities = source.ToMatrix(work);
        ushort[] predicted = HugePages.Allocate<ushort>(source.Count);
        Probability = HugePages.Allocate<double>(source.Count);
        work.ForBlocks(source.Count, (start, end) =>
            source.Summarize(start, predicted.AsSpan(start..end), Probability.AsSpan(start..end))
        );
        work.All(
            () => Actual = RawColumns.Labels(source.Alphabet, source.Actual),
            () => Predicted = RawColumns.Labels(source.Alphabet, predicted),
            () => SequenceId = RawColumns.SequenceIds(source.Ranges),
            () => Position = RawColumns.Positions(source.Ranges)
        );
        // A P_ column repeats a column of the matrix, and is copied out when first read.
        var copies = new double[]?[source.Alphabet.Count];
        Layout = declared.With(
            RowLayout.Names("P_", columns),
            (PredictionTable table, int symbol) => copies[symbol] ??= RawColumns.ColumnOf(table.Probabilities, symbol),
            after: nameof(Probability)
        );
    }

    public Array SequenceId { get; private set; } = Array.Empty<int>();

    public int[] Position { get; private set; } = [];

    public object?[] Actual { get; private protected set; } = [];

    public object?[] Predicted { get; private protected set; } = [];

    public double[] Probability { get; }

    /// <summary>A row per position and a column per symbol of <see cref="Alphabet"/>.</summary>
    public double[,] Probabilities { get; }

    public object[] Alphabet => Source.Alphabet.ToArray();

    internal Predictions Source { get; }

    internal override RowLayout Layout { get; }
}
