using SequenceModels.Evaluation;
using SequenceModels.Hmm;
using SequenceModels.Models;
using SequenceModels.Numerics;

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
            .With(names, (ForecastRow row, int i) => row.ValueAt(i), after: nameof(Predicted));
        if (model is HmmModel { Columns: { } columns })
        {
            layout = WithColumns(layout.Hide(names), columns);
        }
        return steps.Select(step => new ForecastRow(
            step,
            model.Symbols is { } symbols
                ? symbols[Arrays.ArgMax(step.Values)]
                : new Sequence(step.Values[..model.Dimension], model.Dimension).ValueAt(0) as double?,
            layout
        ));
    }

    /// <summary>Adds Mean_ and Variance_ for each column of numbers, and Predicted_ and P_ for each of text.</summary>
    private static RowLayout WithColumns(RowLayout layout, IReadOnlyList<SequenceColumn> columns)
    {
        string[] names = RowLayout.Names("", [.. columns.Select(column => column.Name)]);
        string last = nameof(Predicted);
        void Add<T>(string[] added, Func<ForecastRow, int, T> read)
        {
            layout = layout.With(added, read, after: last);
            last = added[^1];
        }
        int nextLevel = 2 * columns.Count;
        foreach (var (index, name) in names.Index())
        {
            if (columns[index].Levels is not { } levels)
            {
                Add([$"Mean_{name}", $"Variance_{name}"], (row, moment) => row.ValueAt(moment * columns.Count + index));
                continue;
            }
            int firstLevel = nextLevel;
            Add([$"Predicted_{name}"], (row, _) => columns[index].ValueOf(row._step.Values[index]));
            Add(RowLayout.Names($"P_{name}_", levels.Texts), (row, code) => row.ValueAt(firstLevel + code));
            nextLevel += levels.Count;
        }
        return layout;
    }

    private double? ValueAt(int index) => double.IsNaN(_step.Values[index]) ? null : _step.Values[index];
}
