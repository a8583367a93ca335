using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>
/// One row, entry or object of any input, reduced to the wanted columns: those of the values, and then the keys. A
/// reader fills the same record again and again, so a sink must copy what it keeps.
/// </summary>
/// <param name="columns">With the columns of the values named, even where the user left them out.</param>
internal sealed class DataRecord(ColumnOptions columns)
{
    private readonly Cell[] _cells = new Cell[columns.AllNames.Count()];
    private char[] _text = new char[256];
    private int _textLength;

    public ColumnOptions Columns => columns;

    public int Count => _cells.Length;

    /// <summary>The columns that have no cell, because they stand for the event of <see cref="Entry"/>.</summary>
    public int[] EventColumns { get; init; } = [];

    /// <summary>Whether the format dates its records, as a log does and a table does not.</summary>
    public bool HasOwnTimes { get; init; }

    /// <summary>The entry of a log with all its fields, or the message of an object.</summary>
    public LogEntry? Entry { get; set; }

    /// <summary>All the fields of a record that has named ones, whether they are wanted or not.</summary>
    public FieldSet? Fields
    {
        get => field ?? Entry?.Fields;
        set;
    }

    public Origin Origin { get; set; }

    /// <summary>What messages call the record.</summary>
    public Place Place { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<char> TextAt(int column) => _text.AsSpan(_cells[column].Start, _cells[column].Length);

    /// <summary>The value of a cell that is no text, such as an object's number or time; else null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public object? ValueAt(int column) => _cells[column].Value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clear()
    {
        _cells.AsSpan().Clear();
        _textLength = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetText(int column, ReadOnlySpan<char> text)
    {
        if (_textLength + text.Length > _text.Length)
        {
            Array.Resize(ref _text, 2 * (_textLength + text.Length));
        }
        text.CopyTo(_text.AsSpan(_textLength));
        _cells[column].Start = _textLength;
        _cells[column].Length = text.Length;
        _textLength += text.Length;
    }

    public void SetValue(int column, object? value) => _cells[column].Value = value;

    private struct Cell
    {
        public int Start;
        public int Length;
        public object? Value;
    }
}
