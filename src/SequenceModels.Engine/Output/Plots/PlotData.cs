namespace SequenceModels.Plots;

/// <summary>
/// Named columns, read only when a picture asks for them. Their cells may be text, as from a CSV file.
/// </summary>
/// <param name="sample">Some of the rows, where reading all of them for thousands of columns would take long.</param>
internal sealed class PlotData(IReadOnlyList<string> names, Func<string, Array> read, PlotData? sample = null)
{
    private readonly Dictionary<string, Array> _columns = [];

    public IReadOnlyList<string> Names => names;

    public static SequenceModelException NoData() =>
        Fault.Argument(
            "NoData",
            $"There is nothing to draw: the input is empty. Check that the command before gives any rows."
        );

    public PlotData Rows(int[] rows) => new(names, name => Array.ConvertAll(rows, Column(name).GetValue));

    public bool Has(params string[] wanted) =>
        wanted.All(name => names.Contains(name, StringComparer.OrdinalIgnoreCase));

    public string[] StartingWith(string prefix) =>
        [.. names.Where(name => name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))];

    /// <summary>For vectors the columns name1, name2 and so on; else the column of the name, if there is one.</summary>
    public string[] Spread(string name) =>
        [
            .. StartingWith(name)
                .Where(column =>
                    column.Skip(name.Length).All(char.IsAsciiDigit) && (column.Length > name.Length || !Has(name + "1"))
                ),
        ];

    /// <summary>Of some columns, those with the largest values, in their own order.</summary>
    public string[] Largest(IReadOnlyList<string> columns, int most) =>
        columns.Count <= most
            ? [.. columns]
            :
            [
                .. columns.Intersect(
                    columns
                        .OrderByDescending(name =>
                            (sample ?? this).Numbers(name).Sum(value => double.IsNaN(value) ? 0 : Math.Abs(value))
                        )
                        .Take(most)
                ),
            ];

    /// <summary>A column as text, empty where a value is missing.</summary>
    public string[] Texts(string name)
    {
        Array cells = Column(name);
        var texts = new string[cells.Length];
        object? last = null;
        for (int i = 0; i < texts.Length; i++)
        {
            if (cells is int[] integers && i > 0 && integers[i] == integers[i - 1])
            {
                texts[i] = texts[i - 1];
                continue;
            }
            object? cell = cells.GetValue(i);
            if (Symbol.IsGap(cell))
            {
                texts[i] = "";
            }
            else if (cell!.Equals(last))
            {
                texts[i] = texts[i - 1];
            }
            else
            {
                texts[i] = Symbol.Text(cell);
            }
            last = cell;
        }
        return texts;
    }

    /// <summary>A column as numbers, NaN where a value is missing or infinite.</summary>
    public double[] Numbers(string name) =>
        ReadNumbers(name, out int row)
        ?? throw Fault.Data(
            "NotANumber",
            $"{name} in row {row + 1} is '{SafeText.Shorten(Texts(name)[row])}', which is not a number. "
                + $"Correct the row, or leave it out."
        );

    /// <summary>Null when a cell is not a number.</summary>
    public double[]? TryNumbers(string name) => ReadNumbers(name, out _);

    private double[]? ReadNumbers(string name, out int row)
    {
        Array cells = Column(name);
        var numbers = new double[cells.Length];
        for (row = 0; row < numbers.Length; row++)
        {
            double number;
            if (cells is double[] doubles)
            {
                number = doubles[row];
            }
            else if (cells is int[] integers)
            {
                number = integers[row];
            }
            else if (!TryRead(cells.GetValue(row), out number))
            {
                return null;
            }
            // An axis divides by the range of its values, which must neither overflow nor vanish.
            if (double.IsFinite(number) && Math.Abs(number) > 1e300)
            {
                throw Fault.Data(
                    "CannotDraw",
                    $"{name} in row {row + 1} is {number}, which is too large to put on an axis. "
                        + $"Rescale the values, or leave the row out."
                );
            }
            if (!double.IsFinite(number))
            {
                numbers[row] = double.NaN;
            }
            else if (Math.Abs(number) < 1e-290)
            {
                numbers[row] = 0;
            }
            else
            {
                numbers[row] = number;
            }
        }
        return numbers;
    }

    // Export-Csv writes a decimal comma and a sign for infinity in some cultures.
    private static bool TryRead(object? cell, out double number) =>
        Symbol.TryReadNumber(
            cell is string text
                ? text.Replace(',', '.').Replace('\u2212', '-').Replace("∞", "Infinity", StringComparison.Ordinal)
                : cell ?? "",
            out number
        );

    private Array Column(string name)
    {
        string exact = names[Table.Find(names, name)];
        if (_columns.TryGetValue(exact, out Array? cells))
        {
            return cells;
        }
        cells = read(exact);
        if (cells.Length == 0)
        {
            throw NoData();
        }
        if (_columns.FirstOrDefault() is { Value: { } other } first && other.Length != cells.Length)
        {
            throw Fault.Data(
                "RaggedColumns",
                $"'{exact}' has {cells.Length} values and '{first.Key}' has {other.Length}. "
                    + $"Give columns of equal length."
            );
        }
        return _columns[exact] = cells;
    }
}
