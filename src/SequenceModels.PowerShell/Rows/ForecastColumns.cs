using SequenceModels.Hmm;
using SequenceModels.Models;
using SequenceModels.Numerics;

namespace SequenceModels.Rows;

/// <summary>The columns that describe the distribution of a value ahead.</summary>
internal static class ForecastColumns
{
    private const string Predicted = nameof(ForecastRow.Predicted);

    /// <summary>
    /// A P_ column per symbol, or for numbers a mean and a variance; a table has these for each column.
    /// </summary>
    /// <param name="values">A probability per symbol; for numbers what <see cref="INumberForecaster"/> gives.</param>
    public static RowLayout For<TRow>(ISequenceModel model, Func<TRow, double[]> values)
        where TRow : ColumnRow
    {
        string[] names = model switch
        {
            { Symbols: { } alphabet } => RowLayout.Names("P_", alphabet.Texts),
            { Dimension: 1 } => ["Mean", "Variance"],
            _ => [.. RowLayout.Numbered("Mean", model.Dimension), .. RowLayout.Numbered("Variance", model.Dimension)],
        };
        RowLayout layout = RowLayout
            .Of<TRow>()
            .With(names, (TRow row, int i) => OrNull(values(row)[i]), after: Predicted);
        return model is HmmModel { Columns: { } columns } ? WithColumns(layout.Hide(names), columns, values) : layout;
    }

    /// <summary>The likeliest symbol, or the mean; null for vectors.</summary>
    public static object? Likeliest(ISequenceModel model, double[] values)
    {
        if (model.Symbols is { } symbols)
        {
            return symbols[Arrays.ArgMax(values)];
        }
        return model.Dimension == 1 ? OrNull(values[0]) : null;
    }

    /// <summary>Adds Mean_ and Variance_ for each column of numbers, and Predicted_ and P_ for each of text.</summary>
    private static RowLayout WithColumns<TRow>(
        RowLayout layout,
        IReadOnlyList<SequenceColumn> columns,
        Func<TRow, double[]> values
    )
        where TRow : ColumnRow
    {
        string[] names = RowLayout.Names("", [.. columns.Select(column => column.Name)]);
        string last = Predicted;
        void Add<T>(string[] added, Func<TRow, int, T> read)
        {
            layout = layout.With(added, read, after: last);
            last = added[^1];
        }
        int nextLevel = 2 * columns.Count;
        foreach (var (index, name) in names.Index())
        {
            if (columns[index].Levels is not { } levels)
            {
                Add([$"Mean_{name}", $"Variance_{name}"], (row, moment) =>
                    OrNull(values(row)[moment * columns.Count + index])
                );
                continue;
            }
            int firstLevel = nextLevel;
            Add([$"Predicted_{name}"], (row, _) => levels[Arrays.ArgMax(values(row).AsSpan(firstLevel, levels.Count))]);
            Add(RowLayout.Names($"P_{name}_", levels.Texts), (row, code) => values(row)[firstLevel + code]);
            nextLevel += levels.Count;
        }
        return layout;
    }

    private static double? OrNull(double value) => double.IsNaN(value) ? null : value;
}
