using System.Globalization;

namespace SequenceModels.Reading;

/// <summary>Tells a header from a title above it and from the data below it.</summary>
internal static class HeaderRow
{
    public static bool IsPosition(string name, out int position) =>
        int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out position);

    /// <summary>
    /// Names match in any case, and without padding or the # of a header that is written as a comment.
    /// </summary>
    public static bool Matches(string cell, string name)
    {
        string wanted = TextCoder.Compose(name).Trim();
        return (
            cell.Equals(wanted, StringComparison.OrdinalIgnoreCase)
            || (cell is ['#', _, ..] && cell[1..].Trim().Equals(wanted, StringComparison.OrdinalIgnoreCase))
        );
    }

    /// <summary>Whether the row is the dashes that Format-Table and Markdown put below a header.</summary>
    public static bool IsUnderline(SampleRow row) =>
        row.Cells.Any(cell => cell.Length > 2) && !row.Cells.Any(cell => cell.AsSpan().ContainsAnyExcept("-=:"));

    /// <summary>
    /// The first row that holds every column asked for by name, unless data stands above it; else -1.
    /// </summary>
    public static int FindNamed(SampleRow[] rows, ColumnOptions options, int leastCells)
    {
        // A number beyond the last column can only be a name, such as a year.
        bool IsName(string name) => !IsPosition(name, out int position) || rows.All(row => row.Cells.Length < position);
        bool IsNamed(string name) =>
            IsName(name) && ColumnRange.Readings(name).All(ends => IsName(ends.First) || IsName(ends.Last));
        string[] names = [.. options.AllNames.Where(IsNamed)];
        if (names.Length == 0)
        {
            return -1;
        }
        bool Has(SampleRow row, string name) => row.Cells.Any(cell => Matches(cell, name));
        bool HasRange(SampleRow row, string name) =>
            ColumnRange.Readings(name).Any(ends => Has(row, ends.First) && Has(row, ends.Last));
        bool Holds(SampleRow row) =>
            row.Cells.Length >= leastCells && names.All(name => Has(row, name) || HasRange(row, name));
        int found = Array.FindIndex(rows, Holds);
        if (found < 0)
        {
            return -1;
        }
        // A title may be the very name that is asked for.
        if (rows[found].Filled == 1 && found + 1 < rows.Length && Holds(rows[found + 1]) && rows[found + 1].Filled > 1)
        {
            found++;
        }
        // Below a header that lacks the name, it is a value. Several names in one row are no such chance.
        bool isUnlikeData = names.Distinct().Count() > 1 || (found > 0 && IsSetApart(rows, found));
        return found <= FindStart(rows) || (found <= 20 && isUnlikeData && Judge(rows.AsSpan(found), options) != false)
            ? found
            : -1;
    }

    /// <summary>The first row that is not a title or comment.</summary>
    public static int FindStart(SampleRow[] rows)
    {
        int width = Delimiters.UsualWidth(rows);
        int start = 0;
        for (; start + 1 < rows.Length; start++)
        {
            SampleRow row = rows[start];
            SampleRow next = rows[start + 1];
            if (IsValue(row.Cells[0]) || (IsUnderline(next) && row.Cells.Length == width))
            {
                break;
            }
            bool comment = row.Cells[0].StartsWith('#') && (row.Cells.Length != width || width == 1 || AreWords(next));
            bool narrow = width > 1 && (row.Filled == 1 || row.Cells.Length < width - 1);
            bool aboveHeader =
                AreWords(next)
                && (
                    width > 1
                        ? row.Filled != next.Filled && next.Cells.Length == width
                        : next.Line > row.Line + 1 && start == 0
                );
            bool aboveNumbers =
                AreWords(next)
                && !LabelWarnings.IsMissingMarker(next.Cells[0])
                && !next.Cells[0].Any(char.IsDigit)
                && start + 2 < rows.Length
                && start < 5
                && width == 1
                && rows[(start + 2)..].All(below => IsValue(below.Cells[0]));
            if (
                !comment
                && !narrow
                && !aboveNumbers
                && !(
                    aboveHeader
                    && (
                        next.Line > row.Line + 1
                        || row.Filled < next.Filled
                        || Judge(rows.AsSpan(start + 1), new()) == true
                    )
                )
            )
            {
                break;
            }
        }
        return start;
    }

    /// <summary>
    /// Whether the first row is a header: true if it has a word above numbers, false if it is like the rows below, else
    /// null.
    /// </summary>
    public static bool? Judge(ReadOnlySpan<SampleRow> rows, ColumnOptions options)
    {
        if (rows.Length > 1 && IsUnderline(rows[1]))
        {
            return true;
        }
        string[] first = rows[0].Cells;
        SampleRow[] below =
        [
            .. rows[1..].ToArray().Where(row => first.Length == 1 || !row.Cells.SequenceEqual(first)).Take(200),
        ];
        bool alike = below.Length == 0 && rows.Length > 1;
        bool apart = false;
        for (int j = 0; j < first.Length; j++)
        {
            string[] column =
            [
                .. below
                    .Where(row => j < row.Cells.Length)
                    .Select(row => row.Cells[j])
                    .Where(cell => !options.IsMissing(cell) && !LabelWarnings.IsMissingMarker(cell)),
            ];
            if (first[j].Length == 0)
            {
                continue;
            }
            if (
                options.IsMissing(first[j])
                || LabelWarnings.IsMissingMarker(first[j])
                || IsValue(first[j])
                || column.Contains(first[j])
            )
            {
                alike = true;
            }
            else if (column.Length > 0 && column.Count(IsValue) >= 0.9 * column.Length)
            {
                return true;
            }
            else
            {
                apart |= column.Length >= 10 && 4 * column.Distinct().Count() <= column.Length;
            }
        }
        // One name may also be a value, while another stands apart from values that come again and again.
        if (apart && !first.Any(IsValue))
        {
            return null;
        }
        return alike ? false : null;
    }

    /// <summary>Whether a file that is split at a delimiter is a table below a header.</summary>
    public static bool IsShown(FileSample sample, ColumnOptions options, string delimiter)
    {
        SampleRow[] rows = sample.Rows(delimiter);
        if (rows.Length <= 1 || !(Delimiters.Evenness(sample, delimiter) >= 0.6))
        {
            return false;
        }
        SampleRow[] table = rows[FindStart(rows)..];
        string[] first = table[0].Cells;
        if (first.Length < Delimiters.UsualWidth(rows) - 1)
        {
            return false;
        }
        if (Judge(table, options) is { } judged)
        {
            return judged;
        }
        bool isEven = table.All(row => row.Cells.Length == first.Length);
        bool firstRowRecurs = table.Skip(1).Any(row => row.Cells.Intersect(first).Any());
        return delimiter != CellReader.WhiteSpace && table.Length > 3 && isEven && !firstRowRecurs;
    }

    public static bool IsValue(string cell) => NumberText.IsNumber(cell) || TimeText.IsTime(cell);

    private static bool AreWords(SampleRow row) =>
        row.Cells.Take(row.Filled).All(cell => cell.Length > 0 && !IsValue(cell) && cell is not ("NA" or "NaN"));

    /// <summary>Whether the rows above one differ from it in shape, as lines of notes do.</summary>
    private static bool IsSetApart(SampleRow[] rows, int index) =>
        rows[index].Line > rows[index - 1].Line + 1
        || rows[index - 1].Filled != rows[index].Filled
        || rows[index - 1].Cells[0].StartsWith('#')
        || Judge(rows.AsSpan(index), new()) == true
        || (index == 1 && rows[0].Cells[0].Contains(' '));
}
