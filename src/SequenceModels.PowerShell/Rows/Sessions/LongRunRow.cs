using SequenceModels.Evaluation;
using SequenceModels.Models;

namespace SequenceModels.Rows;

/// <summary>The long run of a model: a P_ column per symbol, or for numbers a mean and a variance.</summary>
public sealed class LongRunRow : ColumnRow
{
    private readonly LongRunShares _shares;

    internal LongRunRow(ISequenceModel model, LongRunShares shares)
    {
        _shares = shares;
        Predicted = ForecastColumns.Likeliest(model, shares.Values);
        Layout = ForecastColumns.For(model, (LongRunRow row) => row._shares.Values);
    }

    /// <summary>The commonest symbol, or the mean; null for vectors.</summary>
    public object? Predicted { get; }

    /// <summary>False when the row comes from simulation, or had not settled.</summary>
    public bool IsExact => _shares.IsExact;

    public long? Seed => _shares.Seed;

    internal override RowLayout Layout { get; }
}
