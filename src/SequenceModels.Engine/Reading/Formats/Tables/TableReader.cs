using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>Reads the wanted columns of a long table, one observation to a row.</summary>
internal sealed class TableReader : RecordReader
{
    private readonly InputSource _source;
    private readonly TableLayout _layout;
    private readonly RecordSink _sink;
    private readonly Work _work;
    private readonly CellSource _cells;
    private readonly BlankRows _blanks;
    private readonly string[] _header;
    private readonly bool _mayHaveTotals;
    private readonly bool _hasKeys;

    // For each column of the table, the columns of the record that it fills.
    private readonly int[][] _uses;
    private DataRecord _record;
    private RowState _row;
    private readonly TotalRow _total = new();
    private bool _hasWarnedOfShortRow;
    private bool _hasWarnedOfFault;

    public TableReader(InputSource source, TableLayout layout, RecordStream stream)
    {
        _source = source;
        _layout = layout;
        _sink = stream.Sink;
        _work = stream.Work;
        ColumnOptions wanted = stream.Options.Cells.GuessFrom(layout.Names);
        int[] keys = [.. wanted.KeyNames.Select(layout.Find)];
        int[] values = wanted.Columns.Count > 0 ? [.. wanted.Columns.Select(layout.Find)] : [OnlyColumn(keys)];
        ILookup<int, int> uses = values.Concat(keys).Index().ToLookup(use => use.Item, use => use.Index);
        _uses = [.. layout.Names.Select((_, index) => uses[index].ToArray())];
        _record = new DataRecord(wanted.OrDefault(() => layout.Names[values[0]]));
        _header = layout.HasHeader ? layout.First!.Cells : [];
        _mayHaveTotals = !values.Contains(0);
        _hasKeys = keys.Length > 0;
        _blanks = new BlankRows(wanted, _work);
        WarnOfGuesses();

        source.SkipLines(layout.First!.Line - source.FirstLine);
        _cells = source.OpenCells(layout.Delimiter);
        _cells.Forgive = stream.Options.ForgivesRows ? WarnOfFault : null;
        for (int i = 0; i < layout.HeaderRows; i++)
        {
            _cells.NextRow();
        }
        _sink.BeginPart(source.Name);
    }

    public override string Layout =>
        Delimiters.Describe(_layout.Delimiter, _layout.HasHeader ? _layout.First!.Line : null);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void ReadAvailable()
    {
        while (_cells.IsWaiting || BeginRow())
        {
            ReadCells();
            if (_cells.IsWaiting)
            {
                return;
            }
            EndRow();
        }
    }

    public override void Finish()
    {
        if (_total.Held is { } last)
        {
            _work.Warn($"The last row, at {last.Place}, is labelled as a total and was left out.");
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool BeginRow()
    {
        _record.Clear();
        _row = new RowState { IsBlank = true, IsHeader = _header.Length > 1 };
        return _cells.NextRow();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadCells()
    {
        for (; _cells.NextCell(); _row.Count++)
        {
            int index = _row.Count;
            ReadOnlySpan<char> cell = _cells.Cell;
            _row.IsBlank &= cell.IsEmpty && !(_cells.WasQuoted && _uses.Length == 1);
            _row.IsTotal |= index == 0 && _total.IsLabel(cell);
            _row.IsHeader = _row.IsHeader && cell.SequenceEqual(index < _header.Length ? _header[index] : "");
            if (index < _uses.Length)
            {
                foreach (int column in _uses[index])
                {
                    _record.SetText(column, _cells.Value);
                }
            }
            else if (!cell.IsEmpty)
            {
                _cells.Complain(TooManyCells(_cells.Place));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EndRow()
    {
        Place place = _cells.Place;
        if (_row.IsBlank && !_hasKeys && _row.Count >= _uses.Length)
        {
            _blanks.Note(place);
        }
        // A row that repeats the header is where two files were joined.
        if (_row.IsBlank || (_row.IsHeader && _row.Count >= _header.Length))
        {
            return;
        }
        if (_row.Count < _uses.Length && !_hasWarnedOfShortRow)
        {
            CheckShortRow(place, _row.Count);
        }
        if (_total.Held is { } held)
        {
            _sink.Add(held);
            _total.Held = null;
        }
        _record.Place = place;
        _record.Origin = new Origin(null, _source.FullPath, _source.NumberOf(place.Number));
        for (long gaps = _blanks.TakeGaps(); gaps > 0; gaps--)
        {
            _sink.Add(new DataRecord(_record.Columns) { Place = place, Origin = _record.Origin });
        }
        if (_row.IsTotal && _mayHaveTotals)
        {
            _total.Held = _record;
            _record = new DataRecord(_record.Columns);
        }
        else
        {
            _sink.Add(_record);
        }
    }

    private void WarnOfFault(SequenceModelException fault)
    {
        if (!_hasWarnedOfFault)
        {
            _work.Warn($"{fault.Message} Such rows are read as far as they can be.");
        }
        _hasWarnedOfFault = true;
    }

    private int OnlyColumn(int[] keys)
    {
        int[] rest = Enumerable.Range(0, _layout.Names.Length).Except(keys).ToArray();
        if (rest is [var only])
        {
            return only;
        }
        if (Array.FindAll(rest, index => _layout.Names[index].Length > 0) is [var named])
        {
            return named;
        }
        throw Fault.Argument(
            "ColumnRequired",
            $"Choose a column of '{_source.Name}' with -Column, or give -Format Wide if each row is a sequence. "
                + $"{_layout.Describe()}"
        );
    }

    private void WarnOfGuesses()
    {
        if (_layout.IsHeaderGuessed)
        {
            _work.Warn(
                $"The row at {new Place(_source.Name, _layout.First!.Line)} "
                    + $"({SafeText.List(_layout.First.Cells, 4)}) was taken for a header. "
                    + $"Give -NoHeader if it is data, or -HasHeader to confirm."
            );
        }
        if (_layout.DoubtfulTitle is { } title)
        {
            _work.Warn(
                $"The row at {new Place(_source.Name, title.Line)} ({SafeText.List(title.Cells, 4)}) was taken "
                    + $"for a title and left out. Give -Skip 0 if it is data, "
                    + $"or -Skip {_layout.First!.Line - 1} to confirm."
            );
        }
    }

    private void CheckShortRow(Place place, int count)
    {
        // Spaces leave no trace of an empty cell, so the cells after it would land in the wrong columns.
        if (_layout.Delimiter == CellReader.WhiteSpace)
        {
            _cells.Complain(
                Fault.Data(
                    "RaggedRow",
                    $"The row at {place} has {count} of {_layout.Names.Length} cells, "
                        + $"and spaces do not show which is missing. "
                        + $"Write NA for a missing value, or give the right -Delimiter."
                )
            );
        }
        _work.Warn(
            $"Some rows are short, the first at {place} with {count} of {_layout.Names.Length} cells. "
                + $"Their last cells were taken as missing."
        );
        _hasWarnedOfShortRow = true;
    }

    private SequenceModelException TooManyCells(Place place) =>
        Fault.Data(
            "RaggedRow",
            $"The row at {place} has more than the table's {_layout.Names.Length} "
                + $"{(_layout.Names.Length == 1 ? "cell" : "cells")}. "
                + $"Put quotes around values that hold the delimiter, or give the right -Delimiter, "
                + $"-Skip or -Format."
        );

    /// <summary>What the cells of the present row have shown so far.</summary>
    private struct RowState
    {
        public int Count;
        public bool IsBlank;
        public bool IsHeader;
        public bool IsTotal;
    }
}
