using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>Reads the wanted columns of a long table, one observation to a row.</summary>
internal sealed class TableReader(
    TextFile file,
    TableLayout layout,
    ColumnOptions options,
    SequenceAssembler target,
    Work work
)
{
    private readonly Range[] _cells = new Range[layout.Names.Length];
    private readonly bool[] _wanted = new bool[layout.Names.Length];
    private readonly string[] _header = layout.HasHeader ? layout.First!.Cells : [];
    private readonly TotalRow _total = new();

    // The wanted cells of the present row, end to end.
    private char[] _text = new char[256];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read()
    {
        int[] keys = [.. options.KeyNames.Select(layout.Find)];
        int[] values = options.Columns.Count > 0 ? [.. options.Columns.Select(layout.Find)] : [OnlyColumn(keys)];
        int[] columns = [.. values, .. keys];
        foreach (int index in columns)
        {
            _wanted[index] = true;
        }
        bool mayHaveTotals = !values.Contains(0);
        WarnOfGuesses();
        file.SkipLines(layout.First!.Line - file.FirstLine);
        var reader = new CellReader(file, layout.Delimiter, new Place(file.Name, file.FirstLine));
        for (int i = 0; i < layout.HeaderRows; i++)
        {
            reader.NextRow();
        }

        var blanks = new BlankRows(options, work);
        bool warned = false;
        target.Begin(file.Name);
        while (reader.NextRow())
        {
            var (count, blank, header, total) = ReadRow(reader);
            if (blank && keys.Length == 0 && count >= _cells.Length)
            {
                blanks.Note(reader.Place);
            }
            if (blank || header)
            {
                continue;
            }
            if (count < _cells.Length && !warned)
            {
                warned = CheckShortRow(reader.Place, count);
            }
            if (_total.Held is { } heldRow)
            {
                var (held, place) = heldRow;
                for (int j = 0; j < held.Length; j++)
                {
                    Add(j, held[j], place);
                }
                _total.Held = null;
            }
            for (long gaps = blanks.TakeGaps(); gaps > 0; gaps--)
            {
                for (int j = 0; j < values.Length; j++)
                {
                    target.Add(j, "", reader.Place);
                }
            }
            if (total && mayHaveTotals)
            {
                Hold(columns, count, reader.Place);
            }
            else
            {
                for (int j = 0; j < columns.Length; j++)
                {
                    Add(j, Cell(columns[j], count), reader.Place);
                }
            }
        }
        if (_total.Held is { } last)
        {
            work.Warn($"The last row, at {last.Place}, is labelled as a total and was left out.");
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<char> Cell(int index, int count) => index < count ? _text.AsSpan()[_cells[index]] : "";

    /// <param name="column">Counts through the values, then the keys.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(int column, ReadOnlySpan<char> cell, Place place)
    {
        target.Add(column, cell, place);
        target.Lines.Record(target.RowCount, place.Number);
    }

    private void Hold(int[] columns, int count, Place place) =>
        _total.Held = (Array.ConvertAll(columns, index => Cell(index, count).ToString()), place);

    /// <summary>Keeps the wanted cells. A row that repeats the header is where two files were joined.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Count, bool Blank, bool Header, bool Total) ReadRow(CellReader reader)
    {
        int textLength = 0;
        int count = 0;
        bool blank = true;
        bool header = _header.Length > 1;
        bool total = false;
        for (; reader.NextCell(); count++)
        {
            ReadOnlySpan<char> cell = reader.Cell;
            blank &= cell.IsEmpty && !(reader.WasQuoted && _cells.Length == 1);
            total |= count == 0 && _total.IsLabel(cell);
            header = header && cell.SequenceEqual(count < _header.Length ? _header[count] : "");
            if (count >= _cells.Length)
            {
                if (!cell.IsEmpty)
                {
                    throw TooManyCells(reader.Place);
                }
            }
            else if (_wanted[count])
            {
                cell = reader.Value;
                if (textLength + cell.Length > _text.Length)
                {
                    Array.Resize(ref _text, 2 * (textLength + cell.Length));
                }
                cell.CopyTo(_text.AsSpan(textLength));
                _cells[count] = textLength..(textLength + cell.Length);
                textLength += cell.Length;
            }
        }
        return (count, blank, header && count >= _header.Length, total);
    }

    private int OnlyColumn(int[] keys)
    {
        int[] rest = Enumerable.Range(0, _cells.Length).Except(keys).ToArray();
        if (rest is [var only])
        {
            return only;
        }
        if (Array.FindAll(rest, index => layout.Names[index].Length > 0) is [var named])
        {
            return named;
        }
        throw Fault.Argument(
            "ColumnRequired",
            $"Choose a column of '{file.Name}' with -Column, or give -Format Wide if each row is a sequence. "
                + $"{layout.Describe()}"
        );
    }

    private void WarnOfGuesses()
    {
        if (layout.IsHeaderGuessed)
        {
            work.Warn(
                $"The row at {new Place(file.Name, layout.First!.Line)} "
                    + $"({SafeText.List(layout.First.Cells, 4)}) was taken for a header. "
                    + $"Give -NoHeader if it is data, or -HasHeader to confirm."
            );
        }
        if (layout.DoubtfulTitle is { } title)
        {
            work.Warn(
                $"The row at {new Place(file.Name, title.Line)} ({SafeText.List(title.Cells, 4)}) was taken "
                    + $"for a title and left out. Give -Skip 0 if it is data, "
                    + $"or -Skip {layout.First!.Line - 1} to confirm."
            );
        }
    }

    private bool CheckShortRow(Place place, int count)
    {
        // Spaces leave no trace of an empty cell, so the cells after it would land in the wrong columns.
        if (layout.Delimiter == CellReader.WhiteSpace)
        {
            throw Fault.Data(
                "RaggedRow",
                $"The row at {place} has {count} of {_cells.Length} cells, "
                    + $"and spaces do not show which is missing. "
                    + $"Write NA for a missing value, or give the right -Delimiter."
            );
        }
        work.Warn(
            $"Some rows are short, the first at {place} with {count} of {_cells.Length} cells. "
                + $"Their last cells were taken as missing."
        );
        return true;
    }

    private SequenceModelException TooManyCells(Place place) =>
        Fault.Data(
            "RaggedRow",
            $"The row at {place} has more than the table's {_cells.Length} "
                + $"{(_cells.Length == 1 ? "cell" : "cells")}. "
                + $"Put quotes around values that hold the delimiter, or give the right -Delimiter, "
                + $"-Skip or -Format."
        );
}
