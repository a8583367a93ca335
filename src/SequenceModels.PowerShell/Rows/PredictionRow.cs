using SequenceModels.Models;

namespace SequenceModels.Rows;

/// <summary>Which row of which result a <see cref="PredictionRow"/> shows.</summary>
internal readonly record struct RowPlace(
    Predictions Source,
    RowLayout Layout,
    object SequenceId,
    int Position,
    int Index
);

/// <summary>
/// The prediction for one position, with a P_ column per symbol. A family's own columns follow, from a derived type.
/// </summary>
public class PredictionRow : ColumnRow
{
    private readonly RowPlace _place;

    internal PredictionRow(RowPlace place) => _place = place;

    public object SequenceId => _place.SequenceId;

    public int Position => _place.Position;

    public object? Actual => Source.ActualLabel(Index);

    public object? Predicted => Source.PredictedLabel(Index);

    /// <summary>The probability that was given to the actual symbol.</summary>
    public double? Probability => NullIfMissing(Source.ProbabilityOfActual(Index));

    internal Predictions Source => _place.Source;

    internal int Index => _place.Index;

    internal override RowLayout Layout => _place.Layout;

    /// <summary>
    /// A probability per symbol, in alphabet order; empty when there is no prediction, or under -Top.
    /// </summary>
    public double[] GetProbabilities() =>
        Predicted is null || !Source.HasDistributions
            ? []
            : [.. Enumerable.Range(0, Source.Alphabet.Count).Select(symbol => Source.Probability(Index, symbol))];

    internal static IEnumerable<PredictionRow> All(Predictions source) =>
        All(source, place => new PredictionRow(place));

    internal static IEnumerable<TRow> All<TRow>(Predictions source, Func<RowPlace, TRow> create)
        where TRow : PredictionRow
    {
        RowLayout layout = RowLayout.For<TRow>(source.Alphabet, static (declared, alphabet) =>
            declared.With(
                RowLayout.Names("P_", alphabet.Texts),
                (PredictionRow row, int symbol) => NullIfMissing(row.Source.Probability(row.Index, symbol)),
                after: nameof(Probability)
            )
        );
        return Places(source, layout).Select(create);
    }

    internal static IEnumerable<RowPlace> Places(Predictions source, RowLayout layout)
    {
        int index = 0;
        foreach (RowRange range in source.Ranges)
        {
            for (int i = 0; i < range.Count; i++)
            {
                yield return new RowPlace(source, layout, range.SequenceId, range.FirstPosition + i, index++);
            }
        }
    }

    private static double? NullIfMissing(double probability) => double.IsNaN(probability) ? null : probability;
}
