using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Covlmc;

/// <summary>Symbols and covariates by row, and the standard scale on which regressions are fitted.</summary>
internal sealed class CovlmcData
{
    // Within these, the probabilities of a node that saw one symbol stay apart from 0, from 1 and from each other.
    public const double LeastPseudoCount = 1e-6;
    public const double MostPseudoCount = 1e6;

    private readonly double[] _mean;
    private readonly double[] _scale;

    public CovlmcData(Corpus corpus, Table table, double pseudoCount, Work work)
    {
        if (pseudoCount is not (>= LeastPseudoCount and <= MostPseudoCount))
        {
            throw Fault.Argument(
                "PseudoCountOutOfRange",
                $"-PseudoCount is {pseudoCount}, and must be from {LeastPseudoCount} to {MostPseudoCount}."
            );
        }

        PseudoCount = pseudoCount;
        Table = table;
        Covariates = [.. table.Names.Select((name, i) => Covariate.Learn(name, table.Columns[i]))];
        Coded = CodedCovariates.For(corpus, Covariates, table, work);
        Corpus = Coded.Mask(corpus);
        if (Corpus.SymbolCount == 0)
        {
            throw Fault.Data(
                "NoData",
                $"No position has both a symbol and all of its covariates. Leave out an empty column with -Property."
            );
        }

        Symbols = new ushort[Coded.RowCount];
        Past = new int[Coded.RowCount];
        foreach (var (start, length) in Corpus.Runs())
        {
            for (int i = 0, row = RowAt(start); i < length; i++)
            {
                Symbols[row + i] = Corpus.Codes[start + i];
                Past[row + i] = i;
            }
        }
        _mean = new double[Coded.Width];
        _scale = new double[Coded.Width];
        int[] rows = [.. Enumerable.Range(0, Coded.RowCount).Where(row => !Coded.IsMissing(row))];
        for (int column = 0; column < Coded.Width; column++)
        {
            Standardize(column, rows);
        }
        WarnIfDependent(rows, work);
    }

    public Table Table { get; }

    /// <summary>What is added to each count of a node that saw only one symbol.</summary>
    public double PseudoCount { get; }

    public Covariate[] Covariates { get; }

    public CodedCovariates Coded { get; }

    /// <summary>With a gap wherever a covariate is missing.</summary>
    public Corpus Corpus { get; }

    public ushort[] Symbols { get; }

    /// <summary>How many symbols precede each row since the last start or gap.</summary>
    public int[] Past { get; }

    public int ClassCount => Corpus.Alphabet.Count;

    public int RowAt(int offset) => offset - Corpus.SequenceAt(offset);

    public int TermCount(int lags) => 1 + lags * Coded.Width;

    /// <summary>
    /// A regression of some rows' symbols on an intercept and the standardised covariates from
    /// <paramref name="firstLag"/> back.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LogisticRegression Design(ReadOnlySpan<int> rows, int lags, int firstLag = 1)
    {
        double parameters = (ClassCount - 1.0) * TermCount(lags);
        Limits.RequireMemory(
            8.0 * rows.Length * (TermCount(lags) + 2.0 * ClassCount) + 8 * parameters * parameters,
            "Lower -MaxDepth, or choose fewer covariates with -Property."
        );
        var columns = new double[TermCount(lags)][];
        Array.Fill(columns[0] = LogisticRegression.NewColumn(rows.Length), 1, 0, rows.Length);
        ReadOnlySpan<double> cells = Coded.Cells;
        for (int term = 1, width = Coded.Width; term < columns.Length; term++)
        {
            var (lag, column) = Math.DivRem(term - 1, width);
            double[] values = columns[term] = LogisticRegression.NewColumn(rows.Length);
            double mean = _mean[column];
            double scale = _scale[column];
            for (int i = 0; i < rows.Length; i++)
            {
                values[i] = (cells[(rows[i] - firstLag - lag) * width + column] - mean) * scale;
            }
        }
        var outcomes = new double[ClassCount][];
        foreach (ref double[] outcome in outcomes.AsSpan())
        {
            outcome = LogisticRegression.NewColumn(rows.Length);
        }
        for (int i = 0; i < rows.Length; i++)
        {
            outcomes[Symbols[rows[i]]][i] = 1;
        }
        return new LogisticRegression(columns, outcomes[1..]);
    }

    /// <summary>A fit on the standard scale, in the covariates' own units.</summary>
    public Regression Unscale(LogisticFit fit, int lags)
    {
        int size = fit.Coefficients.Length;
        int terms = TermCount(lags);
        double[] coefficients = new double[size];
        double[] errors = new double[size];
        for (int i = 0; i < size; i++)
        {
            // Each coefficient is a linear function of the fitted ones.
            var weights = new double[size];
            weights[i] = i % terms == 0 ? 1 : _scale[(i % terms - 1) % Coded.Width];
            for (int term = 1; i % terms == 0 && term < terms; term++)
            {
                weights[i + term] = -_mean[(term - 1) % Coded.Width] * _scale[(term - 1) % Coded.Width];
            }
            double Apply(double[] values) => values.Select((value, j) => value * weights[j]).Sum();
            double[] solved = [.. weights];
            if (fit.Information is not null)
            {
                SymmetricSystem.Solve(fit.Information, solved);
            }
            coefficients[i] = Apply(fit.Coefficients);
            errors[i] = fit.Information is null ? double.NaN : Math.Sqrt(Apply(solved));
        }
        return new Regression(lags, coefficients, errors);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Standardize(int column, int[] rows)
    {
        ReadOnlySpan<double> cells = Coded.Cells[column..];
        // Measured from the first value, a constant column has exactly no spread.
        double first = cells[rows[0] * Coded.Width];
        double mean = 0;
        double variance = 0;
        foreach (int row in rows)
        {
            mean += (cells[row * Coded.Width] - first) / rows.Length;
        }
        mean += first;
        foreach (int row in rows)
        {
            variance += (cells[row * Coded.Width] - mean) * (cells[row * Coded.Width] - mean) / rows.Length;
        }
        _mean[column] = mean;
        _scale[column] = variance > 0 ? 1 / Math.Sqrt(variance) : 1;
    }

    private void WarnIfDependent(int[] rows, Work work)
    {
        // Unless the data could fill two contexts, no regression will have a covariate.
        if (rows.Length < (long)ClassCount * (ClassCount - 1) * TermCount(1))
        {
            return;
        }
        int independent = Design(rows, 1, firstLag: 0).IndependentColumns();
        if (independent <= Coded.Width)
        {
            work.Warn(
                $"The covariate "
                    + $"'{Covariates.SelectMany(covariate => covariate.Terms).ElementAt(independent - 1)}' is "
                    + $"constant or a combination of the others, so no context can use covariates. "
                    + $"Leave it out with -Property."
            );
        }
    }
}
