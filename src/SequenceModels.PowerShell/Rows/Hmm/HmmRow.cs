using SequenceModels.Hmm;
using SequenceModels.Models;

namespace SequenceModels.Rows;

/// <summary>What the rows or the arrays of one result share.</summary>
/// <param name="States">One per offset, counted from 1.</param>
internal sealed record HmmResult(HmmModel Model, Observations Data, int[] States)
{
    public object? LabelAt(int offset) => Model.Labels?[States[offset] - 1];

    /// <summary>Adds Label for named states, and Observation1, Observation2... for vectors.</summary>
    public RowLayout Arrange<TRow, TLabel, TValue>(
        RowLayout declared,
        Func<TRow, int, TLabel> label,
        Func<TRow, int, TValue> component
    )
        where TRow : ColumnRow =>
        declared
            .With(Model.Labels is null ? [] : [nameof(HmmRow.Label)], label, after: nameof(HmmRow.State))
            .With(
                RowLayout.Numbered(nameof(HmmRow.Observation), Data.Dimension > 1 ? Data.Dimension : 0),
                component,
                after: nameof(HmmRow.Observation)
            );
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

    /// <summary>The numbers observed, NaN where missing; empty for a symbol.</summary>
    public double[] GetVector() => Result.Data.Alphabet is null ? Result.Data.VectorAt(Offset).ToArray() : [];

    private protected static RowLayout Arrange(HmmResult result, RowLayout declared)
    {
        RowLayout layout = result.Arrange(
            declared,
            (HmmRow row, int _) => row.Label,
            (HmmRow row, int component) => (double?)result.Data.ValueAt(row.Offset, component)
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
