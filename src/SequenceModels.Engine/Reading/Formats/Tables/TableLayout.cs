using System.Globalization;

namespace SequenceModels.Reading;

/// <summary>Where a table starts in its file, what parts its cells, and what its columns are called.</summary>
internal sealed class TableLayout
{
    private readonly string _file;

    public TableLayout(FileSample sample, ImportOptions options)
    {
        _file = sample.Name;
        Delimiter = options.Delimiter ?? sample.Declared ?? Delimiters.OfTable(sample, options.Cells);
        SampleRow[] rows = sample.Rows(Delimiter);
        if (rows.Length == 0)
        {
            return;
        }
        int viewerHeader = sample.HasSchema || options.HasHeader == false ? -1 : EventViewerTable.FindHeader(rows);
        IsEventViewer = viewerHeader >= 0;
        if (sample.HasSchema || IsEventViewer)
        {
            HasHeader = true;
            HeaderRows = 1;
            First = rows[Math.Max(0, viewerHeader)];
            Names = sample.HasSchema ? First.Cells : [.. First.Cells[..First.Filled], LogField.Message];
            return;
        }

        int named =
            options.HasHeader == false
                ? -1
                : HeaderRow.FindNamed(rows, options.Cells, leastCells: Math.Min(2, Delimiters.UsualWidth(rows)));
        int start;
        if (named >= 0)
        {
            start = named;
        }
        else if (options.Skip is null)
        {
            start = HeaderRow.FindStart(rows);
        }
        else
        {
            start = 0;
        }
        bool? header =
            named >= 0
                ? true
                : options.HasHeader
                    ?? (
                        sample.IsDeclaredTable && sample.Declared is null
                            ? true
                            : HeaderRow.Judge(rows.AsSpan(start), options.Cells)
                    );
        HasHeader = header != false;
        IsHeaderGuessed = header is null;
        First = rows[start];
        // Above a sure header anything is a title, except in one column, where a stray word below it looks the same.
        bool sure =
            named >= 0
            || (header == true && start > 0 && (First.Cells.Length > 1 || First.Line > rows[start - 1].Line + 1));
        if (!sure)
        {
            DoubtfulTitle = Array.Find(rows[..start], row => !row.Cells[0].StartsWith("# ", StringComparison.Ordinal));
        }

        SampleRow[] data = rows[(start + 1)..];
        if (!HasHeader)
        {
            HeaderRows = 0;
        }
        else if (data is [var below, ..] && below.Line == First.Line + 1 && HeaderRow.IsUnderline(below))
        {
            HeaderRows = 2;
        }
        else
        {
            HeaderRows = 1;
        }
        int width = Math.Max(First.Cells.Length, Delimiters.UsualWidth(data));
        // R's write.table names every column but the first, which holds the row names in quotes.
        bool rowNames =
            HasHeader && data.Length > 0 && data.All(row => row.StartsQuoted && row.Filled == First.Cells.Length + 1);
        if (!HasHeader)
        {
            Names =
            [
                .. Enumerable
                    .Range(
                        1,
                        Math.Max(First.Filled, Math.Min(width, data.Select(row => row.Filled).DefaultIfEmpty().Max()))
                    )
                    .Select(Position),
            ];
        }
        else if (rowNames)
        {
            Names = ["", .. First.Cells];
        }
        else if (First.Cells is ["#" or "#Fields:", .. var fields] && fields.Length == Delimiters.UsualWidth(data))
        {
            Names = fields;
        }
        else
        {
            Names = First.Cells[..(data.Any(row => row.Filled > First.Filled) ? First.Cells.Length : First.Filled)];
        }
    }

    public string Delimiter { get; }

    public bool HasHeader { get; }

    /// <summary>Whether it is an <see cref="EventViewerTable"/>.</summary>
    public bool IsEventViewer { get; }

    /// <summary>The number of rows that the header takes, with its underline.</summary>
    public int HeaderRows { get; }

    /// <summary>Whether nothing but custom says that the first row is a header.</summary>
    public bool IsHeaderGuessed { get; }

    /// <summary>The header, or the first row of data; null when the sample has no readable row.</summary>
    public SampleRow? First { get; }

    /// <summary>A row above <see cref="First"/> that was left out as a title, and might be data.</summary>
    public SampleRow? DoubtfulTitle { get; }

    /// <summary>The header's cells; without a header, the positions from 1.</summary>
    public string[] Names { get; } = [];

    /// <summary>The index of a column given by name, in any case, or by position.</summary>
    public int Find(string name)
    {
        int[] matches = [.. Enumerable.Range(0, Names.Length).Where(i => HeaderRow.Matches(Names[i], name))];
        if (matches.Length > 1 && Array.FindAll(matches, i => Names[i] == name.Trim()) is { Length: > 0 } exact)
        {
            matches = exact;
        }
        if (matches.Length > 1)
        {
            throw Fault.Data(
                "AmbiguousColumn",
                $"Columns {matches[0] + 1} and {matches[1] + 1} of '{_file}' are both called '{name}'. "
                    + $"Give the position of the one you mean."
            );
        }
        if (matches.Length == 1)
        {
            return matches[0];
        }
        if (HeaderRow.IsPosition(name, out int position) && position >= 1 && position <= Names.Length)
        {
            return position - 1;
        }
        string hint = ColumnRange.Readings(name).Any() ? " A range of columns needs -Format Wide." : "";
        throw new SequenceModelException(
            ErrorKind.ObjectNotFound,
            "ColumnNotFound",
            $"'{_file}' has no column '{name}'.{hint} {Describe()}"
        );
    }

    /// <summary>A sentence that lists the columns.</summary>
    public string Describe() =>
        HasHeader
            ? $"The columns are {SafeText.List(Names, 30)}."
            : Invariant(
                $"It seems to have no header, so its columns go by position, from 1 to {Names.Length}; "
                    + $"its first row is {SafeText.List(First?.Cells ?? [])}."
            );

    private static string Position(int position) => position.ToString(CultureInfo.InvariantCulture);
}
