using System.Text.RegularExpressions;

namespace SequenceModels.Reading;

/// <summary>How a file with one sequence to a row is laid out.</summary>
/// <param name="FirstLine">The line of the header, or of the first sequence.</param>
/// <param name="IdColumn">The index of the cell that names each sequence, or -1.</param>
/// <param name="Columns">The indices of the cells that are values; null for all others.</param>
internal sealed partial record WideLayout(
    string Delimiter,
    long FirstLine = 1,
    bool IsTable = true,
    bool HasHeader = false,
    int IdColumn = -1,
    HashSet<int>? Columns = null
)
{
    /// <summary>For each -Attribute, the index of the cell that holds it for the whole row.</summary>
    public int[] Attributes { get; init; } = [];

    /// <summary>Whether the cell at an index is one of the sequence's values.</summary>
    public bool IsValue(int index) => index != IdColumn && (Columns?.Contains(index) ?? !Attributes.Contains(index));

    /// <summary>Lines of tokens have no title, and no header unless the user says so.</summary>
    public static WideLayout OfTokens(FileSample sample, ImportOptions options, string delimiter) =>
        new(
            delimiter,
            options.HasHeader == true ? sample.Rows(delimiter).FirstOrDefault()?.Line ?? 1 : 1,
            IsTable: false,
            options.HasHeader == true
        );

    public static WideLayout OfTable(FileSample sample, ImportOptions options, Work work)
    {
        ColumnOptions cells = options.Cells;
        if (cells.GroupBy.Count > 1)
        {
            throw Fault.Argument(
                "ConflictingParameters",
                $"With -Format Wide, -GroupBy names the one column that holds each row's Id."
            );
        }
        string delimiter = options.Delimiter ?? sample.Declared ?? Delimiters.OfRagged(sample);
        SampleRow[] rows = sample.Rows(delimiter);
        if (rows.Length == 0)
        {
            return new WideLayout(delimiter);
        }

        int named = options.HasHeader == false ? -1 : HeaderRow.FindNamed(rows, cells, leastCells: 2);
        int start;
        if (named >= 0)
        {
            start = named;
        }
        else if (options.Skip is null)
        {
            start = Titles(rows);
        }
        else
        {
            start = 0;
        }
        bool header = named >= 0 || (options.HasHeader ?? IsHeader(rows[start..], sample.Name, cells, work));
        if (start > 0 && !header)
        {
            work.Warn(
                $"The row at {new Place(sample.Name, rows[0].Line)} ({SafeText.List(rows[0].Cells[..1])}) was "
                    + $"taken for a title and left out. Give -Skip 0 if it is data."
            );
        }
        string[] names = header ? rows[start].Cells : [];
        int width = rows.Max(row => row.Cells.Length);
        int IndexOf(string name)
        {
            int index = Array.FindIndex(names, cell => HeaderRow.Matches(cell, name));
            bool isPosition = HeaderRow.IsPosition(name, out int position) && position <= width;
            return index < 0 && isPosition ? position - 1 : index;
        }
        SequenceModelException NotFound(string name) =>
            new(
                ErrorKind.ObjectNotFound,
                "ColumnNotFound",
                $"'{sample.Name}' has no column '{name}'. Its first row is {SafeText.List(rows[start].Cells, 30)}."
            );
        int Find(string name) => IndexOf(name) is >= 0 and var index ? index : throw NotFound(name);

        int[] columns =
        [
            .. cells.Columns.SelectMany(name => ColumnRange.Expand(name, IndexOf) ?? throw NotFound(name)),
        ];
        if (!columns.SequenceEqual(columns.Order().Distinct()))
        {
            throw Fault.Argument(
                "ConflictingParameters",
                $"With -Format Wide, a row is read from left to right. "
                    + $"Give -Column in the file's order, each column once."
            );
        }
        SampleRow[] data = rows[(header ? start + 1 : start)..];
        int id;
        if (cells.GroupBy is [var idName])
        {
            id = Find(idName);
        }
        else if (columns.Length == 0)
        {
            id = GuessId(names, data, sample.Name, work);
        }
        else
        {
            id = !columns.Contains(0) && IsIdBesideValues(names, data) ? 0 : -1;
        }
        int[] attributes = [.. cells.Attributes.Select(Find)];
        string[] others =
        [
            .. names.Where(
                (name, i) => i != id && !attributes.Contains(i) && name.Length > 0 && !Numbered().IsMatch(name)
            ),
        ];
        if (columns.Length == 0 && others.Length > 0 && 2 * others.Length < names.Length - 1)
        {
            work.Warn(
                $"In '{sample.Name}', {SafeText.List(others)} was read as part of each sequence, "
                    + $"beside numbered columns. If it is not, choose the columns with -Column, by name or position."
            );
        }
        return new WideLayout(delimiter, rows[start].Line, true, header, id, columns.Length > 0 ? [.. columns] : null)
        {
            Attributes = attributes,
        };
    }

    /// <summary>Whether names count up, as in t1, t2, t3 or 2001, 2002, 2003, after perhaps a few others.</summary>
    private static bool CountsUp(string[] names)
    {
        Match[] last =
        [
            .. names
                .Where(name => name.Length > 0)
                .TakeLast(Math.Max(2, names.Length - 2))
                .Select(name => Numbered().Match(name)),
        ];
        return last.Length > 1
            && last.All(match => match.Success && match.Groups[1].Value == last[0].Groups[1].Value)
            && last.Select(
                    (match, i) => NumberText.TryParseWhole(match.Groups[2].Value, out long number) ? number - i : -i
                )
                .Distinct()
                .Count() == 1;
    }

    /// <summary>A title is a lone phrase or comment that the rows below do not have as a value.</summary>
    private static int Titles(SampleRow[] rows) =>
        rows.SkipLast(1)
            .TakeWhile(
                (row, i) =>
                    row.Cells[0].StartsWith('#')
                    || (
                        row.Filled == 1
                        && !HeaderRow.IsValue(row.Cells[0])
                        && (row.Cells[0].Contains(' ') || CountsUp(rows[i + 1].Cells))
                        && !rows.Skip(i + 1).Any(below => below.Cells.Contains(row.Cells[0]))
                    )
            )
            .Count();

    private static bool IsHeader(SampleRow[] rows, string file, ColumnOptions options, Work work)
    {
        string[] first = [.. rows[0].Cells.Where(cell => cell.Length > 0)];
        HashSet<string> below = [.. rows.Skip(1).SelectMany(row => row.Cells)];
        if (rows.Length == 1)
        {
            return CountsUp(first) && IdName().IsMatch(first[0]);
        }
        if (first.Distinct().Count() < first.Length || rows.Any(row => row.Filled > rows[0].Cells.Length))
        {
            return false;
        }
        bool words = !first.Any(cell => NumberText.IsNumber(cell) || options.IsMissing(cell));
        bool foreign = !first.Any(below.Contains);
        bool countsUp = CountsUp(rows[0].Cells);
        if (
            countsUp
            && (foreign || (!NumberText.IsNumber(first[0]) && !below.Contains(first[0]) && IdName().IsMatch(first[0])))
        )
        {
            return true;
        }
        if (words && foreign && (IdName().IsMatch(first[0]) || HeaderRow.Judge(rows, options) == true))
        {
            return true;
        }
        if (words && foreign && first.Length > 1)
        {
            throw Fault.Data(
                "AmbiguousHeader",
                $"The row at {new Place(file, rows[0].Line)} ({SafeText.List(first, 4)}) shares no value with "
                    + $"the rows below, so it may be a header. Give -HasHeader or -NoHeader."
            );
        }
        if (countsUp && first.Length > 3)
        {
            work.Warn(
                $"The row at {new Place(file, rows[0].Line)} counts up like a header, and was read as data. "
                    + $"Give -HasHeader, or -NoHeader to confirm."
            );
        }
        return false;
    }

    /// <summary>Beside chosen values, the first column may be a trait such as sex, which repeats as no Id does.</summary>
    private static bool IsIdBesideValues(string[] names, SampleRow[] rows) =>
        StartsWithId(names)
        && (IdName().IsMatch(names[0]) || rows.DistinctBy(row => row.Cells[0]).Count() == rows.Length);

    /// <summary>The first column is the Id when its name says so, or stands apart from names that count up.</summary>
    private static bool StartsWithId(string[] names) =>
        names is [var name, _, ..] && (IdName().IsMatch(name) || (CountsUp(names) && !Numbered().IsMatch(name)));

    private static int GuessId(string[] names, SampleRow[] rows, string file, Work work)
    {
        if (StartsWithId(names))
        {
            return 0;
        }
        HashSet<string> rest = [.. rows.SelectMany(row => row.Cells.Skip(1))];
        if (
            rows.Length > 2
            && rest.Count > 0
            && rest.Count <= rows.Sum(row => row.Filled - 1) / 2
            && rows.All(row => rest.Add(row.Cells[0]))
        )
        {
            work.Warn(
                $"The first cell of each row of '{file}' occurs nowhere else, and was read as a value. "
                    + $"If it is the row's Id, give -GroupBy 1."
            );
        }
        return -1;
    }

    [GeneratedRegex("^([^0-9]*)([0-9]{1,9})$")]
    private static partial Regex Numbered();

    [GeneratedRegex("^$|(^|[ _.-])(?i:id)$|[a-z]I[dD]$")]
    private static partial Regex IdName();
}
