namespace SequenceModels.Reading;

/// <summary>Tells which delimiter a file uses.</summary>
internal static class Delimiters
{
    /// <summary>In order of trust: a comma may be a decimal mark, and a space may stand inside a value.</summary>
    private static readonly string[] Marks = ["\t", ";", "|", ","];

    /// <summary>For rows of any length: the mark that most rows have, or else white space.</summary>
    public static string OfRagged(FileSample sample) =>
        Marks
            .Where(mark => 2 * SplitRows(sample, mark) >= sample.Rows(mark).Length && SplitRows(sample, mark) > 0)
            .MaxBy(mark => SplitRows(sample, mark))
        ?? Marks.FirstOrDefault(mark => SplitRows(sample, mark) > SplitRows(sample, CellReader.WhiteSpace))
        ?? CellReader.WhiteSpace;

    /// <summary>
    /// For a table: the delimiter under which the wanted names are a row, or else the most rows are equally wide.
    /// </summary>
    public static string OfTable(FileSample sample, ColumnOptions options)
    {
        string[] all = [.. Marks, CellReader.WhiteSpace];
        if (
            all.Where(mark =>
                    HeaderRow.FindNamed(sample.Rows(mark), options, leastCells: 2) >= 0
                    && (mark != CellReader.WhiteSpace || Evenness(sample, mark) > 0.5)
                )
                .MaxBy(mark => Evenness(sample, mark)) is
            { } named
        )
        {
            return named;
        }
        if (
            HeaderRow.FindNamed(sample.Rows(CellReader.None), options, leastCells: 1) >= 0
            || HasDecimalCommas(sample, options)
        )
        {
            return CellReader.None;
        }

        string best = Marks.MaxBy(mark => Evenness(sample, mark))!;
        if (Evenness(sample, best) >= 0.5 && !(best == "," && SpacesPartNumbers(sample)))
        {
            return best;
        }
        // Spaces part columns only on good evidence, as one column of phrases has them too.
        if (Evenness(sample, CellReader.WhiteSpace) >= 0.6 && (options.AllNames.Any() || SpacesPartNumbers(sample)))
        {
            return CellReader.WhiteSpace;
        }
        string mark = OfRagged(sample);
        if (mark != CellReader.WhiteSpace)
        {
            return mark;
        }
        return CellReader.None;
    }

    /// <summary>How a file was split, for -Verbose.</summary>
    public static string Describe(string delimiter, long? headerLine)
    {
        string split = delimiter switch
        {
            CellReader.None => "one column",
            CellReader.WhiteSpace => "split at white space",
            _ => $"split at '{SafeText.Escape(delimiter)}'",
        };
        return headerLine is null
            ? $", {split}, with no header"
            : Invariant($", {split}, with the header on line {headerLine}");
    }

    /// <summary>The most common number of cells in a row; of equally common ones, the later.</summary>
    public static int UsualWidth(SampleRow[] rows) =>
        rows.Length == 0 ? 0 : Enumerable.Reverse(rows).CountBy(row => row.Cells.Length).MaxBy(pair => pair.Value).Key;

    /// <summary>The share of rows that have the usual width; 0 when that is one cell.</summary>
    public static double Evenness(FileSample sample, string mark)
    {
        SampleRow[] rows = sample.Rows(mark);
        int width = UsualWidth(rows);
        if (width > 1)
        {
            return (double)rows.Count(row => row.Cells.Length == width) / rows.Length;
        }
        return 0;
    }

    /// <summary>Whether lines such as 1,5 are one column of numbers, and not two columns.</summary>
    public static bool HasDecimalCommas(FileSample sample, ColumnOptions options)
    {
        bool IsValue(string line) =>
            options.IsMissing(line) || (!line.Contains(' ') && NumberText.TryParse(line, ',', out _));
        string[] above = [.. sample.Lines.TakeWhile(line => !IsValue(line))];
        string[] values = sample.Lines[above.Length..];
        if (
            !values.All(IsValue)
            || !values.Any(line => line.Contains(','))
            || options.AllNames.Any(name => name != "1")
        )
        {
            return false;
        }
        if (above.Length > 0)
        {
            return !above[^1].Contains(',');
        }
        if (options.Culture is { } culture)
        {
            return NumberText.MarkOf(culture) == ',';
        }
        if (values.Any(line => !line.Contains(',') || line.Split(',')[1] is ['0', _, ..]))
        {
            return true;
        }
        return options.AllNames.Any()
            ? false
            : throw Fault.Data(
                "AmbiguousFormat",
                $"Lines such as '{values[0]}' in '{sample.Name}' may be one number with a decimal comma, "
                    + $"or two values. Give -Culture de-DE for one number, or else -Column or -Format Wide."
            );
    }

    private static bool SpacesPartNumbers(FileSample sample) =>
        sample.Rows(CellReader.WhiteSpace) is [.., { Cells.Length: > 1 } last]
        && Evenness(sample, CellReader.WhiteSpace) >= 0.6
        && last.Cells.Any(cell => NumberText.IsNumber(cell))
        && last.Cells.All(cell => !cell.Contains(',') || (cell[^1] != ',' && NumberText.IsNumber(cell)))
        && !sample
            .Rows(CellReader.None)
            .All(row =>
                row == sample.Rows(CellReader.None)[0]
                || NumberText.IsNumber(row.Cells[0])
                || TimeText.IsTime(row.Cells[0])
            );

    private static int SplitRows(FileSample sample, string mark) =>
        sample.Rows(mark).Count(row => row.Cells.Length > 1);
}
