namespace SequenceModels.Hmm;

/// <summary>
/// How a table of covariates becomes <i>terms</i>: numbers with mean 0 and variance 1 in the training data.
/// </summary>
/// <param name="Centres">The training mean of each term.</param>
/// <param name="Scales">The training standard deviation of each term.</param>
internal sealed record CovariateCoding(Covariate[] Columns, double[] Centres, double[] Scales)
{
    private const int MostTerms = 200;

    public int Width => Centres.Length;

    public string[] Names => Array.ConvertAll(Columns, column => column.Name);

    public string[] Terms => [.. Columns.SelectMany(column => column.Terms)];

    /// <param name="rows">The number of positions in the training data.</param>
    public static CovariateCoding Learn(Table table, int rows)
    {
        RequireRows(table, rows);
        Covariate[] columns = [.. table.Names.Zip(table.Columns, Covariate.Learn)];
        int width = columns.Sum(column => column.Width);
        if (width > MostTerms)
        {
            Covariate widest = columns.MaxBy(column => column.Width)!;
            throw Fault.Limit(
                "TooManyLevels",
                $"The covariates make {width} terms, and the limit is {MostTerms}; '{widest.Name}' makes "
                    + $"{widest.Width}. Choose fewer with -Property, and leave out times and ids."
            );
        }
        double[] cells = ReadCells(columns, table, rows);
        var centres = new double[width];
        var scales = new double[width];
        int term = 0;
        foreach (Covariate column in columns)
        {
            bool varies = false;
            for (int end = term + column.Width; term < end; term++)
            {
                double[] known =
                [
                    .. Enumerable.Range(0, rows).Select(row => cells[row * width + term]).Where(double.IsFinite),
                ];
                bool isConstant = known.All(value => value == known[0]);
                double centre = known.DefaultIfEmpty().Average();
                centres[term] = centre;
                scales[term] = isConstant
                    ? 1
                    : Math.Max(1e-150, Math.Sqrt(known.Average(value => Math.Pow(value - centre, 2))));
                varies |= !isConstant;
            }
            if (!varies)
            {
                throw Fault.Data(
                    "ConstantCovariate",
                    $"The covariate '{column.Name}' never changes, so its effect cannot be estimated. "
                        + $"Leave it out with -Property."
                );
            }
        }
        return new CovariateCoding(columns, centres, scales);
    }

    /// <summary>
    /// The terms of data. Spare rows get a warning, since the table may not be aligned with the data.
    /// </summary>
    /// <param name="rows">The number of positions in the data.</param>
    public CovariateRows Code(Table? table, int rows, Work work)
    {
        if (table is null)
        {
            throw Fault.Argument(
                "CovariateNeeded",
                $"The transitions of this model depend on {SafeText.List(Names)}. "
                    + $"Give -Covariate, with a row for every position."
            );
        }
        RequireRows(table, rows);
        if (table.RowCount > rows)
        {
            work.Warn($"-Covariate has {table.RowCount} rows for {rows} positions. The first {rows} are used.");
        }
        double[] cells = ReadCells(Columns, table, rows);
        int firstMissing = Array.FindIndex(cells, double.IsNaN);
        if (firstMissing >= 0)
        {
            work.Warn(
                $"-Covariate has missing values, the first in row {firstMissing / Width + 1}. "
                    + $"Each counts as its column's mean in the training data."
            );
        }
        for (int i = 0; i < cells.Length; i++)
        {
            double standard = (cells[i] - Centres[i % Width]) / Scales[i % Width];
            cells[i] = double.IsNaN(standard) ? 0 : Math.Clamp(standard, -1e100, 1e100);
        }
        return new CovariateRows(table, cells, Width);
    }

    public static SequenceModelException TooFewRows(int rows, int needed) =>
        Fault.Data(
            "TooFewCovariates",
            $"-Covariate has {rows} rows, and at least {needed} are needed: one for each position, "
                + $"with the rows of several sequences end to end."
        );

    private static void RequireRows(Table table, int rows)
    {
        if (table.RowCount < rows)
        {
            throw TooFewRows(table.RowCount, rows);
        }
    }

    /// <summary>[row, term], with NaN in the terms of a missing value.</summary>
    private static double[] ReadCells(Covariate[] columns, Table table, int rows)
    {
        int width = columns.Sum(column => column.Width);
        Limits.RequireMemory(8.0 * rows * width, "Choose fewer covariates with -Property.");
        Limits.RequireLength((long)rows * width);
        var cells = new double[rows * width];
        for (int i = 0, first = 0; i < columns.Length && rows > 0; first += columns[i++].Width)
        {
            var missing = new bool[rows];
            columns[i].Write(table[columns[i].Name], cells.AsSpan(first), width, missing);
            foreach (int row in Enumerable.Range(0, rows).Where(row => missing[row]))
            {
                cells.AsSpan(row * width + first, columns[i].Width).Fill(double.NaN);
            }
        }
        return cells;
    }
}

/// <summary>The terms of the covariates at each offset of some data.</summary>
/// <param name="Table">The covariates as they were given.</param>
/// <param name="Cells">[offset, term]</param>
internal sealed record CovariateRows(Table Table, double[] Cells, int Width)
{
    public int Count => Cells.Length / Width;

    public ReadOnlySpan<double> this[int offset] =>
        offset < Count ? Cells.AsSpan(offset * Width, Width) : throw CovariateCoding.TooFewRows(Count, offset + 1);
}
