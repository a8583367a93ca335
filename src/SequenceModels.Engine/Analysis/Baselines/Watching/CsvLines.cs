using System.Text;

namespace SequenceModels.Baselines.Watching;

/// <summary>
/// Splits lines into cells as they arrive. It never waits for more, as a reader of whole files would.
/// </summary>
internal sealed class CsvLines(char delimiter)
{
    // A quote that is never closed may hold back no more than this.
    private const int LongestRow = 1 << 16;
    private readonly List<string> _cells = [];
    private readonly StringBuilder _cell = new();
    private int _rowLength;

    /// <summary>Whether the last line ended inside a quoted cell.</summary>
    public bool IsInsideQuotes { get; private set; }

    /// <summary>The cells of the row that a line ends, or null if the row goes on.</summary>
    public string[]? Read(string line)
    {
        if (!IsInsideQuotes && !line.Contains('"'))
        {
            return line.Split(delimiter, StringSplitOptions.TrimEntries);
        }
        for (int i = 0; i < line.Length; i++)
        {
            if (IsInsideQuotes && line.AsSpan(i).StartsWith("\"\""))
            {
                _cell.Append(line[i++]);
            }
            else if (line[i] == '"' && (IsInsideQuotes || _cell.Length == 0))
            {
                IsInsideQuotes = !IsInsideQuotes;
            }
            else if (line[i] == delimiter && !IsInsideQuotes)
            {
                EndCell();
            }
            else if (line[i] != ' ' || _cell.Length > 0)
            {
                _cell.Append(line[i]);
            }
        }
        _rowLength += line.Length + 1;
        if (IsInsideQuotes && _rowLength < LongestRow)
        {
            _cell.Append('\n');
            return null;
        }
        EndCell();
        string[] row = [.. _cells];
        _cells.Clear();
        _rowLength = 0;
        IsInsideQuotes = false;
        return row;
    }

    private void EndCell()
    {
        _cells.Add(_cell.ToString().Trim());
        _cell.Clear();
    }
}
