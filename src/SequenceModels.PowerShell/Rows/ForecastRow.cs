using SequenceModels.Evaluation;
using SequenceModels.Models;
using SequenceModels.Numerics;

namespace SequenceModels.Rows;

/// <summary>
/// The distribution of one value ahead: a P_ column per symbol, or for numbers a mean and a variance.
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
        string[] names;
        if (model.Symbols is { } alphabet)
        {
            names = RowLayout.Names("P_", alphabet.Texts);
        }
        else if (model.Dimension == 1)
        {
            names = ["Mean", "Variance"];
        }
        else
        {
            names =
            [
                .. RowLayout.Numbered("Mean", model.Dimension),
                .. RowLayout.Numbered("Variance", model.Dimension),
            ];
        }
        RowLayout layout = RowLayout
            .Of<ForecastRow>()
            .With(
                names,
                (ForecastRow row, int i) => double.IsNaN(row._step.Values[i]) ? (double?)null : row._step.Values[i],
                after: nameof(Predicted)
            );
        return steps.Select(step => new ForecastRow(
            step,
            model.Symbols is { } symbols
                ? symbols[Arrays.ArgMax(step.Values)]
                : new Sequence(step.Values[..model.Dimension], model.Dimension).ValueAt(0) as double?,
            layout
        ));
    }
}
