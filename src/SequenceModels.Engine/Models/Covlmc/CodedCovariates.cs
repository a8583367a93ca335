namespace SequenceModels.Covlmc;

/// <summary>Covariates as numbers: a row per position of all the sequences, end to end.</summary>
internal sealed class CodedCovariates
{
    private readonly double[] _cells;
    private readonly bool[] _missing;

    /// <param name="rows">How many rows are needed, and read.</param>
    public CodedCovariates(IReadOnlyList<Covariate> covariates, Table? table, int rows)
    {
        if (table is null)
        {
            throw Fault.Argument(
                "CovariateNeeded",
                $"A Covlmc model needs -Covariate, with "
                    + $"{SafeText.List([.. covariates.Select(covariate => covariate.Name)])} for every position."
            );
        }
        if (table.RowCount < rows)
        {
            throw TooFewRows(table.RowCount, rows);
        }
        Width = covariates.Sum(covariate => covariate.Width);
        Limits.RequireMemory(8.0 * rows * Width, "Choose fewer covariates with -Property.");
        Limits.RequireLength((long)rows * Width);
        _cells = new double[rows * Width];
        _missing = new bool[rows];
        for (int i = 0, first = 0; i < covariates.Count && rows > 0; first += covariates[i++].Width)
        {
            covariates[i].Write(table[covariates[i].Name], _cells.AsSpan(first), Width, _missing);
        }
    }

    public int Width { get; }

    public int RowCount => _missing.Length;

    /// <summary>[row, column]</summary>
    public ReadOnlySpan<double> Cells => _cells;

    public static SequenceModelException TooFewRows(int rows, int needed) =>
        Fault.Data(
            "TooFewCovariates",
            $"-Covariate has {rows} rows, and {needed} are needed: one for each position, "
                + $"with the rows of several sequences end to end."
        );

    /// <summary>
    /// The covariates of some data. Spare rows are ignored with a warning, since they may mean that the two are not
    /// aligned.
    /// </summary>
    public static CodedCovariates For(Corpus corpus, IReadOnlyList<Covariate> covariates, Table? table, Work work)
    {
        int rows = corpus.Codes.Length - (corpus.SequenceCount - 1);
        if (table?.RowCount > rows)
        {
            work.Warn($"-Covariate has {table.RowCount} rows for {rows} positions. The first {rows} are used.");
        }
        return new CodedCovariates(covariates, table, rows);
    }

    public bool IsMissing(int row) => _missing[row];

    /// <summary>The data with a gap wherever a covariate is missing.</summary>
    public Corpus Mask(Corpus corpus)
    {
        if (!_missing.Contains(true))
        {
            return corpus;
        }
        int row = 0;
        return Corpus.Encode(
            [
                .. corpus
                    .ToSequences()
                    .Select(sequence => new Sequence(
                        sequence.Coded with
                        {
                            Codes = Array.ConvertAll(sequence.Coded.Codes, code => _missing[row++] ? Symbol.Gap : code),
                        },
                        sequence.Id
                    )),
            ],
            corpus.Alphabet
        );
    }
}
