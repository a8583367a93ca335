using SequenceModels.Vlmc;

namespace SequenceModels.Rows;

/// <summary>The residual at one position: Residual, or for the classwise type an R_ column per symbol.</summary>
public sealed class ResidualRow : ColumnRow
{
    private readonly RowPlace _place;

    private ResidualRow(RowPlace place, ResidualType type)
    {
        _place = place;
        Type = type;
    }

    public object SequenceId => _place.SequenceId;

    public int Position => _place.Position;

    public object? Actual => Source.Alphabet[Source.Actual[Index]];

    public object? Predicted => Source.Alphabet[Source.Predicted(Index)];

    public string? Context => Source.ContextOf(Source.Nodes[Index]);

    public double? Residual => Type == ResidualType.Classwise ? null : OrNull(Residuals.Single(Source, Index, Type));

    internal ResidualType Type { get; }

    internal VlmcPredictions Source => (VlmcPredictions)_place.Source;

    internal int Index => _place.Index;

    internal override RowLayout Layout => _place.Layout;

    internal static IEnumerable<ResidualRow> All(VlmcPredictions source, ResidualType type)
    {
        RowLayout layout = RowLayout.Of<ResidualRow>();
        if (type == ResidualType.Classwise)
        {
            layout = layout
                .Without(nameof(Residual))
                .With(RowLayout.Names("R_", source.Alphabet.Texts), (ResidualRow row, int symbol) =>
                    OrNull(Residuals.Classwise(source, row.Index, symbol))
                );
        }
        return PredictionRow.Places(source, layout).Select(place => new ResidualRow(place, type));
    }

    private static double? OrNull(double value) => double.IsNaN(value) ? null : value;
}
