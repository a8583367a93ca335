using SequenceModels.Evaluation;
using SequenceModels.Models;
using SequenceModels.Numerics;

namespace SequenceModels.Rows;

/// <summary>The long run of a model: a P_ column per symbol, or for numbers a mean and a variance.</summary>
public sealed class LongRunRow : ColumnRow
{
    private readonly LongRunShares _shares;

    internal LongRunRow(ISequenceModel model, LongRunShares shares)
    {
        _shares = shares;
        string[] names;
        if (model.Symbols is { } symbols)
        {
            names = RowLayout.Names("P_", symbols.Texts);
            Predicted = symbols[Arrays.ArgMax(shares.Values)];
        }
        else if (model.Dimension == 1)
        {
            names = ["Mean", "Variance"];
            Predicted = ValueAt(0);
        }
        else
        {
            names =
            [
                .. RowLayout.Numbered("Mean", model.Dimension),
                .. RowLayout.Numbered("Variance", model.Dimension),
            ];
        }
        Layout = RowLayout
            .Of<LongRunRow>()
            .With(names, (LongRunRow row, int i) => row.ValueAt(i), after: nameof(Predicted));
    }

    /// <summary>The commonest symbol, or the mean; null for vectors.</summary>
    public object? Predicted { get; }

    /// <summary>False when the row comes from simulation, or had not settled.</summary>
    public bool IsExact => _shares.IsExact;

    public long? Seed => _shares.Seed;

    internal override RowLayout Layout { get; }

    private double? ValueAt(int index) => double.IsNaN(_shares.Values[index]) ? null : _shares.Values[index];
}
