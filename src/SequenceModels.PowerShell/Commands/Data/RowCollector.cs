using System.Runtime.CompilerServices;
using System.Text;

namespace SequenceModels.Commands.Data;

/// <summary>
/// Takes the wanted properties off objects as they arrive, so that the objects themselves need not be kept.
/// </summary>
internal sealed class RowCollector(ColumnOptions options, Work work)
{
    private readonly SequenceAssembler _target = new(options, Math.Max(1, options.Columns.Count), work);
    private string[]? _names;
    private int _count;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(object? row)
    {
        var place = new Place(null, ++_count);
        if (Values.Unwrap(row) is null)
        {
            if (_target.Keys.Length > 0)
            {
                throw Fault.Data(
                    "ColumnNotFound",
                    $"Row {_count} is $null, so it cannot be grouped or sorted. Leave it out."
                );
            }
            foreach (ValueColumn column in _target.Values)
            {
                column.AddGap();
            }
            return;
        }
        _names ??= Resolve(row);
        int values = _target.Values.Length;
        for (int j = 0; j < _names.Length; j++)
        {
            object? cell = Cell(row, _names[j], place);
            if (j < values)
            {
                AddValue(_target.Values[j], cell, place, _names[j]);
            }
            else if (cell is string text)
            {
                _target.Keys[j - values].Add(Clean(text), place);
            }
            else
            {
                _target
                    .Keys[j - values]
                    .AddTyped(cell is IFormattable or IComparable ? cell : Scalar(cell, place, _names[j]), place);
            }
        }
    }

    /// <summary>Adds values that are not rows, as one sequence.</summary>
    public void AddValues(Sequence sequence)
    {
        _target.Begin(sequence.Id);
        // A space is a symbol among characters, and padding around a word.
        bool characters = !sequence.IsNumeric && sequence.Coded.Alphabet.IsCharacters;
        for (int i = 0; i < sequence.Length; i++)
        {
            if ((i & 0xFFFF) == 0)
            {
                work.Check();
            }
            object? value = sequence.ValueAt(i);
            if (characters && value is string character)
            {
                _target.Values[0].Add(character, new Place(null, i + 1));
            }
            else
            {
                AddValue(_target.Values[0], value, new Place(null, i + 1), "InputObject");
            }
        }
    }

    public Sequence[] Build()
    {
        if (_count > 0)
        {
            _target.Begin(null, start: 0);
        }
        return _target.Build();
    }

    private static object? Cell(object? row, string name, Place place)
    {
        try
        {
            return Values.Unwrap(TableInput.Cell(row, name, (int)place.Number - 1));
        }
        catch (GetValueException error)
        {
            throw Fault.Data("CannotRead", $"'{name}' of {place} could not be read: {error.Message}");
        }
    }

    private static ReadOnlySpan<char> Clean(string text) =>
        (Ascii.IsValid(text) ? text : TextCoder.Compose(text)).AsSpan().Trim();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddValue(ValueColumn column, object? cell, Place place, string name)
    {
        if (cell is not string)
        {
            cell = Scalar(cell, place, name);
        }
        if (cell is string text)
        {
            column.Add(Clean(text), place);
        }
        else
        {
            column.AddTyped(cell, place);
        }
    }

    private static object? Scalar(object? cell, Place place, string name) =>
        Values.TryScalar(cell, out object? scalar)
            ? scalar
            : throw Fault.Data(
                "NotASymbol",
                $"'{name}' of {place} is a {Values.TypeName(cell)}, where a single value is needed. "
                    + $"Compute one first, with Select-Object."
            );

    /// <summary>The properties' own names: those of the values, then those of the keys.</summary>
    private string[] Resolve(object? row)
    {
        string[] all = TableInput.NamesOf(row);
        string Find(string name) => all[Table.Find(all, name)];
        string[] keys = [.. options.GroupBy.Concat(options.SortBy).Select(Find)];
        string[] values;
        if (options.Columns.Count > 0)
        {
            values = [.. options.Columns.Select(Find)];
        }
        else if (all.Except(keys).ToArray() is [var only])
        {
            values = [only];
        }
        else
        {
            throw Fault.Argument(
                "ColumnRequired",
                $"Choose a property of the rows with -Property. They have {SafeText.List(all, 30)}."
            );
        }
        return [.. values, .. keys];
    }
}
