using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>Reads the formats that have a value to a line, or a sequence to a line.</summary>
internal sealed class RowReader(InputSource file, ImportOptions options, SequenceAssembler target, Work work)
{
    private readonly ValueColumn _values = target.Values[0];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ReadLines()
    {
        bool header = options.HasHeader == true;
        CellSource reader = file.OpenCells(CellReader.None, strict: false);
        var blanks = new BlankRows(options.Cells, work);
        target.Begin(file.Name);
        while (reader.NextRow() && reader.NextCell())
        {
            ReadOnlySpan<char> cell = reader.Cell;
            if ((cell.IsEmpty && !reader.WasQuoted) || header)
            {
                blanks.Note(reader.Place);
                header &= cell.IsEmpty;
                continue;
            }
            for (long gaps = blanks.TakeGaps(); gaps > 0; gaps--)
            {
                target.Add(0, "", reader.Place);
            }
            target.Add(0, reader.Value, reader.Place);
            target.Lines.Record(target.RowCount, reader.Place.Number);
        }
    }

    /// <summary>
    /// Reads Token and Wide. Empty cells at the end of a row are padding; those before a value are gaps.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ReadRows(WideLayout layout)
    {
        file.SkipLines(layout.FirstLine - file.FirstLine);
        CellSource reader = file.OpenCells(layout.Delimiter, layout.IsTable);
        if (layout.HasHeader)
        {
            reader.NextRow();
        }
        while (reader.NextRow())
        {
            int empty = 0;
            int start = target.RowCount;
            string? id = null;
            var attributes = new string?[layout.Attributes.Length];
            for (int index = 0; reader.NextCell(); index++)
            {
                ReadOnlySpan<char> cell = reader.Cell;
                if (index == layout.IdColumn)
                {
                    id = cell.ToString();
                }

                if (Array.IndexOf(layout.Attributes, index) is >= 0 and var attribute)
                {
                    attributes[attribute] = cell.ToString();
                }

                if (!layout.IsValue(index))
                {
                    continue;
                }
                if (cell.IsEmpty)
                {
                    empty++;
                    continue;
                }
                for (; empty > 0; empty--)
                {
                    _values.AddGap();
                }
                _values.Add(cell, reader.Place);
                target.Lines.Record(target.RowCount, reader.Place.Number);
            }

            for (int attribute = 0; attribute < attributes.Length; attribute++)
            {
                for (int row = start; row < target.RowCount; row++)
                {
                    target.Attributes[attribute].Set(row, attributes[attribute], reader.Place);
                }
            }

            if (target.RowCount > start || id?.Length > 0)
            {
                target.Begin(id, start);
            }
        }
    }
}
