namespace SequenceModels.Reading;

/// <summary>Cells that were merged into one. Rows and columns count from 0, and the last are included.</summary>
internal readonly record struct MergedRange(int FirstRow, int LastRow, int FirstColumn, int LastColumn);

/// <summary>A workbook keeps a merged cell's value in its first cell only. This gives it to the others.</summary>
/// <param name="fillsAcross">
/// Whether a value also holds for the columns that it spans, as a spell does in a wide table. In a long table those
/// are other fields.
/// </param>
internal sealed class MergedCells(IEnumerable<MergedRange> ranges, bool fillsAcross)
{
    private readonly Queue<MergedRange> _ahead = new(ranges.OrderBy(range => range.FirstRow));

    /// <summary>By first column, since ranges do not overlap. That bounds the work where a file says they do.</summary>
    private readonly Dictionary<int, (MergedRange Range, string Value)> _open = [];
    private int _row = -1;

    /// <summary>Must be called for each row in turn.</summary>
    public void Fill(string[] cells)
    {
        _row++;
        while (_ahead.TryPeek(out MergedRange next) && next.FirstRow <= _row)
        {
            _ahead.Dequeue();
            if (next.FirstColumn >= 0 && next.FirstColumn < cells.Length)
            {
                _open[next.FirstColumn] = (next, cells[next.FirstColumn]);
            }
        }

        // A merged title stays one cell, and the row below it stays blank.
        int filled = _open.Count == 0 ? 0 : cells.Count(cell => cell.Length > 0);
        foreach (var (column, (range, value)) in _open)
        {
            if (range.LastRow < _row)
            {
                _open.Remove(column);
            }
            else if (filled > (range.FirstRow == _row ? 1 : 0))
            {
                int last = Math.Min(fillsAcross ? range.LastColumn : column, cells.Length - 1);
                for (int i = column; i <= last && (i == column || cells[i].Length == 0); i++)
                {
                    cells[i] = value;
                }
            }
        }
    }
}
