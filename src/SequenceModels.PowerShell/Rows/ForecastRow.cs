using SequenceModels.Evaluation;
using SequenceModels.Models;

namespace SequenceModels.Rows;

/// <summary>
/// The distribution of one value ahead: a P_ column per symbol, or for numbers a mean and a variance. A table has
/// these for each of its columns, under their names.
/// </summary>
public sealed class ForecastRow : ColumnRow
{
    private readonly ForecastStep _step;

    private ForecastRow(ForecastStep step, object? predicted, RowLayout layout)
    {
        _step = step;
        Predicted = predicted;
        Layout = layout;
    }

    public object SequenceId => _step.SequenceId;

    public int Step => _step.Step;

    /// <summary>The likeliest symbol, or the mean; null for vectors.</summary>
    public object? Predicted { get; }

    /// <summary>False when the row comes from simulation.</summary>
    public bool IsExact => Seed is null;

    public long? Seed => _step.Seed;

    internal override RowLayout Layout { get; }

    internal static IEnumerable<ForecastRow> All(ISequenceModel model, IEnumerable<ForecastStep> steps)
    {
        RowLayout layout = ForecastColumns.For(model, (ForecastRow row) => row._step.Values);
        return steps.Select(step => new ForecastRow(step, ForecastColumns.Likeliest(model, step.Values), layout));
    }
}
