namespace SequenceModels.Reading;

/// <summary>Collects cells that each hold a whole path, and parts them once the rows are in order.</summary>
/// <param name="separator">The empty text parts characters.</param>
internal sealed class PathCells(string separator, ColumnOptions options, Work work)
{
    public KeyColumn Cells { get; } = new("");

    /// <summary>Adds the steps of each set of rows to a column.</summary>
    /// <returns>The sets as stretches of that column, and the row that each step came from.</returns>
    public (RowSet[] Sets, int[] Rows) Expand(RowSet[] sets, ValueColumn values)
    {
        var expanded = new List<RowSet>(sets.Length);
        var rows = new ChunkList<int>();
        bool hasWarned = false;
        foreach (RowSet set in sets)
        {
            work.Check();
            int start = values.Count;
            for (int i = set.Start; i < set.Start + set.Length; i++)
            {
                int row = set.Order?[i] ?? i;
                int code = Cells.Codes[row];
                string[] steps = StepsOf(Symbol.Text(Cells.Labels.Labels[code]));
                if (steps.Length == 0 && !hasWarned)
                {
                    work.Warn($"Rows without a path were left out, the first at {Cells.Labels.PlaceOf(code)}.");
                    hasWarned = true;
                }
                foreach (string step in steps)
                {
                    values.Add(step, Cells.Labels.PlaceOf(code));
                    rows.Add(row);
                }
            }
            expanded.Add(new RowSet(set.Id, start, values.Count - start));
        }
        return ([.. expanded], rows.Take(new RowSet(null, 0, rows.Count)));
    }

    /// <summary>A separator at either end is padding, and two together in the middle enclose a gap.</summary>
    private string[] StepsOf(string cell)
    {
        if (options.IsMissing(cell))
        {
            return [];
        }
        string[] steps = separator switch
        {
            "" => [.. cell.EnumerateRunes().Select(rune => rune.ToString())],
            " " => cell.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries),
            _ => cell.Split(separator, StringSplitOptions.TrimEntries),
        };
        int first = Array.FindIndex(steps, step => step.Length > 0);
        return first < 0 ? [] : steps[first..(Array.FindLastIndex(steps, step => step.Length > 0) + 1)];
    }
}
