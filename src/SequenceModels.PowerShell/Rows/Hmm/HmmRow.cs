using SequenceModels.Hmm;
using SequenceModels.Models;

namespace SequenceModels.Rows;

/// <summary>What the rows or the arrays of one result share.</summary>
/// <param name="States">One per offset, counted from 1.</param>
internal sealed record HmmResult(HmmModel Model, Observations Data, int[] States)
{
    public object? LabelAt(int offset) => Model.Labels?[States[offset] - 1];

    /// <summary>
    /// Adds Label for named states, and a column per component of vectors. Those have the names that they had in their
    /// table, and answer to Observation1, Observation2... as well.
    /// </summary>
    /// <param name="number">Reads a component, for text the code of its level.</param>
    /// <param name="text">Reads a component that is text.</param>
    public RowLayout Arrange<TRow, TLabel, TNumber, TText>(
        RowLayout declared,
        Func<TRow, int, TLabel> label,
        Func<TRow, int, TNumber> number,
        Func<TRow, int, TText> text
    )
        where TRow : ColumnRow
    {
        RowLayout layout = declared.With(
            Model.Labels is null ? [] : [nameof(HmmRow.Label)],
            label,
            after: nameof(HmmRow.State)
        );
        string[] numbered = RowLayout.Numbered(nameof(HmmRow.Observation), Data.Dimension > 1 ? Data.Dimension : 0);
        RowLayout WithComponents(RowLayout before, string[] names)
        {
            foreach (var (index, name) in names.Index().Reverse())
            {
                before = Data.Columns?[index].Levels is null
                    ? before.With([name], (TRow row, int _) => number(row, index), after: nameof(HmmRow.Observation))
                    : before.With([name], (TRow row, int _) => text(row, index), after: nameof(HmmRow.Observation));
            }
            return before;
        }
        layout = WithComponents(layout, numbered);
        return Data.Columns is null ? layout : WithComponents(layout.Hide(numbered), ColumnNames(Data.Columns));
    }

    /// <summary>A table's column gets a suffix where a row has one of its own by that name, as in State_2.</summary>
    private string[] ColumnNames(IReadOnlyList<SequenceColumn> columns)
    {
        string[] taken = [.. HmmRowColumns.Own, .. RowLayout.Numbered("P_", Model.StateCount)];
        return RowLayout.Names("", [.. taken, .. columns.Select(column => column.Name)])[taken.Length..];
    }
}

/// <summary>One position of a sequence, with its hidden state.</summary>
public abstract class HmmRow : ColumnRow
{
    private readonly RowSource _place;

    private protected HmmRow(RowSource place) => _place = place;

    public object SequenceId => _place.SequenceId;

    public int Position => _place.Position;

    /// <summary>
    /// A symbol or a number; null where it is missing, and for a vector, whose components have a column each.
    /// </summary>
    public object? Observation => Result.Data.Dimension == 1 ? Result.Data.ValueAt(Offset) : null;

    public int State => Result.States[Offset];

    /// <summary>What the state is called; a column only for a model estimated from named states.</summary>
    internal object? Label => Result.LabelAt(Offset);

    internal HmmResult Result => _place.Result;

    internal int Offset => _place.Offset;

    internal override RowLayout Layout => _place.Layout;

    /// <summary>
    /// The numbers observed, NaN where missing; empty for a symbol. A text in a table is the index of its level, from
    /// 0.
    /// </summary>
    public double[] GetVector() => Result.Data.Alphabet is null ? Result.Data.VectorAt(Offset).ToArray() : [];

    private protected static RowLayout Arrange(HmmResult result, RowLayout declared)
    {
        RowLayout layout = result.Arrange(
            declared,
            (HmmRow row, int _) => row.Label,
            (HmmRow row, int component) => (double?)result.Data.ValueAt(row.Offset, component),
            (HmmRow row, int component) => result.Data.ValueAt(row.Offset, component)
        );
        return result.Data.Dimension > 1 ? layout.Without(nameof(Observation)) : layout;
    }

    private protected static IEnumerable<RowSource> Places(HmmResult result, RowLayout layout)
    {
        int offset = 0;
        foreach (RowRange range in result.Data.Ranges)
        {
            for (int position = 1; position <= range.Count; position++)
            {
                yield return new RowSource(result, layout, range.SequenceId, position, offset++);
            }
        }
    }

    internal readonly record struct RowSource(
        HmmResult Result,
        RowLayout Layout,
        object SequenceId,
        int Position,
        int Offset
    );
}
