namespace SequenceModels.Sequences;

internal enum CovariateKind
{
    Number,
    Boolean,
    Factor,
}

/// <summary>One column of covariates, and how it becomes columns of numbers.</summary>
/// <param name="Levels">A factor's levels, the reference first; empty for the other kinds.</param>
internal sealed record Covariate(string Name, CovariateKind Kind, string[] Levels)
{
    private const int MostLevels = 1000;
    private const int FewLevels = 20;

    /// <summary>The names of its coded columns.</summary>
    public IEnumerable<string> Terms =>
        Kind == CovariateKind.Factor ? Levels.Skip(1).Select(level => $"{Name}={level}") : [Name];

    public int Width => Kind == CovariateKind.Factor ? Levels.Length - 1 : 1;

    /// <summary>Decides the kind from the training values. Numbers and booleans are known in text too.</summary>
    public static Covariate Learn(string name, Sequence column)
    {
        if (column.Dimension > 1)
        {
            throw Fault.Data(
                "InvalidCovariate",
                $"The covariate '{name}' holds vectors. Give each component as a column."
            );
        }
        if (column.MayBeMeasurements)
        {
            return new Covariate(name, CovariateKind.Number, []);
        }
        string[] levels = [.. column.Coded.Alphabet.Texts.Where(text => !IsMissing(text))];
        if (levels.All(text => bool.TryParse(text, out _)))
        {
            return new Covariate(name, CovariateKind.Boolean, []);
        }

        static bool LooksNumeric(string text) => Symbol.TryReadNumber(text.Replace(',', '.'), out _);
        if (levels.Length > FewLevels && levels.Count(LooksNumeric) > levels.Length / 2)
        {
            throw Fault.Data(
                "InvalidCovariate",
                $"The covariate '{name}' looks numeric, but holds "
                    + $"'{SafeText.Shorten(levels.First(text => !Symbol.TryReadNumber(text, out _)))}'. "
                    + $"Write numbers with a decimal point, and a missing value as NA or an empty cell."
            );
        }
        return levels.Length <= MostLevels
            ? new Covariate(name, CovariateKind.Factor, levels)
            : throw Fault.Limit(
                "TooManyLevels",
                $"The covariate '{name}' is text with {levels.Length} levels, and the limit is {MostLevels}. "
                    + $"If it is a time or an id, leave it out with -Property."
            );
    }

    /// <summary>
    /// Writes its columns of the first rows, starting at <paramref name="cells"/>[0] with a row every
    /// <paramref name="stride"/>.
    /// </summary>
    public void Write(Sequence column, Span<double> cells, int stride, Span<bool> missing)
    {
        // A number per label: its value, or for a factor its level; infinite when it cannot be read.
        double[]? byCode =
            column.IsNumeric && Kind == CovariateKind.Number
                ? null
                : Array.ConvertAll(column.Coded.Alphabet.ToArray(), Read);
        for (int row = 0; row < missing.Length; row++)
        {
            double value;
            if (byCode is null)
            {
                value = column.Numbers[row];
            }
            else if (column.Coded.Codes[row] != Symbol.Gap)
            {
                value = byCode[column.Coded.Codes[row]];
            }
            else
            {
                value = double.NaN;
            }
            if (double.IsNaN(value))
            {
                missing[row] = true;
            }
            else if (Math.Abs(value) > 1e150)
            {
                throw Unreadable(Symbol.Text(column.ValueAt(row)!), row);
            }
            else if (Kind != CovariateKind.Factor)
            {
                cells[row * stride] = value;
            }
            else if (value > 0)
            {
                cells[row * stride + (int)value - 1] = 1;
            }
        }
    }

    private static bool IsMissing(string text) => Symbol.TryReadNumber(text, out double number) && double.IsNaN(number);

    private double Read(object label)
    {
        string text = Symbol.Text(label);
        if (IsMissing(text))
        {
            return double.NaN;
        }
        if (Kind == CovariateKind.Factor)
        {
            int level = Array.IndexOf(Levels, text);
            if (level >= 0)
            {
                return level;
            }
            return double.PositiveInfinity;
        }
        if (Kind == CovariateKind.Boolean && bool.TryParse(text, out bool flag))
        {
            return flag ? 1 : 0;
        }
        return Symbol.TryReadNumber(label, out double number) && (Kind == CovariateKind.Number || number is 0 or 1)
            ? number
            : double.PositiveInfinity;
    }

    private SequenceModelException Unreadable(string text, int row) =>
        Kind == CovariateKind.Factor
            ? Fault.Data(
                "UnknownLevel",
                $"The covariate '{Name}' is '{SafeText.Shorten(text)}' in row {row + 1}, "
                    + $"a level unseen in training. Its levels are {SafeText.List(Levels)}."
            )
            : Fault.Data(
                "InvalidCovariate",
                $"The covariate '{Name}' is '{SafeText.Shorten(text)}' in row {row + 1}, "
                    + $"and must be {(Kind == CovariateKind.Number ? "a finite number" : "true or false")}."
            );
}
