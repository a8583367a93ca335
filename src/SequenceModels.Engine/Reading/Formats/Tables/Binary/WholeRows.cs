namespace SequenceModels.Reading;

/// <summary>The cells of an input that gives a row at a time.</summary>
internal sealed class WholeRows : CellSource
{
    private readonly Func<string[]?> _readRow;
    private string[] _row = [];
    private int _column;

    /// <param name="readRow">Gives null after the last row.</param>
    public WholeRows(InputSource source, Func<string[]?> readRow)
    {
        _readRow = readRow;
        Place = new Place(source.Name, source.FirstLine - 1);
    }

    public override bool NextRow()
    {
        string[]? row = _readRow();
        _row = row is [] ? [""] : row ?? [];
        _column = 0;
        Place = Place with { Number = Place.Number + 1 };
        return row is not null;
    }

    public override bool NextCell()
    {
        if (_column == _row.Length)
        {
            return false;
        }

        string cell = _row[_column++];
        if (cell.Length > Characters.Length)
        {
            Characters = new char[cell.Length];
        }
        cell.CopyTo(Characters);
        CellLength = cell.Length;
        // Such a cell has no padding, so even a lone space is its value.
        WasQuoted = CellLength > 0;
        return true;
    }
}
