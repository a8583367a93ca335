using System.ComponentModel;
using System.Globalization;
using SequenceModels.Hmm;
using SequenceModels.Rows;

namespace SequenceModels.Views;

/// <summary>
/// What the views of hidden Markov models call. It is public only because views are scripts, and is not for users' own.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class HmmDisplay
{
    private const int MostRows = 12;
    private const int MostColumns = 8;
    private const int Width = 80;

    /// <summary>A list in aligned columns.</summary>
    public static string Row(double[]? values) => values is null ? "" : Matrix([values]);

    /// <summary>The top left of a matrix of probabilities, a row to a line.</summary>
    public static string Matrix(double[][] rows) =>
        Lines(
            rows.Length,
            i =>
                string.Join(
                    "  ",
                    rows[i].Take(MostColumns).Select(p => p.ToString("0.0000", CultureInfo.InvariantCulture))
                ) + (rows[i].Length > MostColumns ? "  ..." : ""),
            numbered: false
        );

    /// <summary>The family, and a line per state.</summary>
    public static string Emission(HmmEmission emission) =>
        emission is CategoricalEmission { ShowsState: true }
            ? "None: the states themselves are seen"
            : FamilyAndStates(emission);

    private static string FamilyAndStates(HmmEmission emission) =>
        emission switch
        {
            MultivariateNormalEmission { CovarianceType: not CovarianceType.Full } vectors =>
                $"{emission.Family}, {vectors.CovarianceType}",
            _ => emission.Family.ToString(),
        }
        + Environment.NewLine
        + States(emission);

    /// <summary>Each column's name and family, over a line per state.</summary>
    private static string Columns(MixedEmission emission) =>
        string.Join(
            Environment.NewLine,
            emission
                .Columns.Zip(emission.Parts, (column, part) =>
                    $"{NameShortener.FitAlone(Display.Text(column.Name), 40)}, "
                    + $"{Emission(part).ReplaceLineEndings(Environment.NewLine + "  ")}"
                )
                .Take(MostRows)
                .Concat(emission.Columns.Length > MostRows ? ["..."] : [])
        );

    private static string Lags(AutoregressiveEmission emission) =>
        Lines(emission.StateCount, j =>
            $"intercept {Number(emission.Intercept[j])}, coefficient ({List(emission.Coefficient[j])}), "
            + $"variance {Number(emission.Variance[j])}"
        );

    private static string Moments(MultivariateNormalEmission emission)
    {
        var moments = emission.Moments(new Work());
        return Lines(moments.Length, j => $"mean ({List(moments[j].Mean)}), variance ({List(moments[j].Variance)})");
    }

    public static string States(HmmEmission emission) =>
        emission switch
        {
            NormalEmission { Mean: var mean, Variance: var variance } => Lines(mean.Length, j =>
                $"mean {Number(mean[j])}, variance {Number(variance[j])}"
            ),
            PoissonEmission { Lambda: var lambda } => Lines(lambda.Length, j => $"lambda {Number(lambda[j])}"),
            MultivariateNormalEmission vectors => Moments(vectors),
            MixedEmission mixed => Columns(mixed),
            AutoregressiveEmission lagged => Lags(lagged),
            CategoricalEmission symbols => Lines(symbols.StateCount, j =>
                Likeliest(symbols.Symbols, symbols.RowOf(j).ToArray())
            ),
            CustomEmission { Parameter: System.Collections.IDictionary table } => string.Join(
                Environment.NewLine,
                table
                    .Keys.Cast<object>()
                    .Select(key => SafeText.Shorten($"{Display.Text(key)}: {Display.Text(table[key])}", Width))
                    .Order(StringComparer.Ordinal)
                    .Take(MostRows)
            ),
            _ => SafeText.Shorten(Display.Text(((CustomEmission)emission).Parameter), Width),
        };

    /// <summary>The family, and a line per state.</summary>
    public static string Sojourn(HmmSojourn? sojourn) =>
        sojourn is null
            ? ""
            : Invariant($"{sojourn.Family}, up to {sojourn.MaxDuration}{Environment.NewLine}{Durations(sojourn)}");

    /// <summary>The same for a model, which knows the states that last for ever.</summary>
    public static string SojournOf(HmmModel model) =>
        model.Sojourn is not { } sojourn
            ? ""
            : Invariant(
                $"{sojourn.Family}, up to "
                    + $"{sojourn.MaxDuration}{Environment.NewLine}{Durations(sojourn, model.Parameters.LastsForEver)}"
            );

    public static string Durations(HmmSojourn sojourn) => Durations(sojourn, _ => false);

    private static string Durations(HmmSojourn sojourn, Func<int, bool> lastsForEver)
    {
        double[] means = sojourn.MeanDuration;
        string Line(int j) =>
            $"lasts {Number(means[j])} on average" + (sojourn.Laws.Length == 0 ? "" : Law(sojourn.Laws[j]));
        return Lines(means.Length, j => lastsForEver(j) ? "lasts for ever" : Line(j));
    }

    public static string Observation(HmmRow row)
    {
        Observations data = row.Result.Data;
        if (data.Columns is null)
        {
            return data.Dimension > 1 || (data.Alphabet is null && row.Observation is double)
                ? List(row.GetVector())
                : Display.Text(row.Observation);
        }
        string Cell(SequenceColumn column, double stored) =>
            column.Levels is null || double.IsNaN(stored) ? Number(stored) : Display.Text(column.ValueOf(stored));
        // The probabilities leave no room for the names.
        string Name(SequenceColumn column) =>
            row is HmmProbabilityRow ? "" : NameShortener.FitAlone(Display.Text(column.Name), 12) + "=";
        return string.Join(
            ", ",
            data.Columns.Zip(row.GetVector(), (column, stored) => Name(column) + Cell(column, stored)).Take(MostColumns)
        );
    }

    /// <summary>The first few values of a column.</summary>
    public static string Preview(Array column) =>
        column is double[,] matrix
            ? Display.Size(matrix)
            : SafeText.Shorten(
                string.Join(
                    ", ",
                    column
                        .Cast<object?>()
                        .Take(MostColumns)
                        .Select(value => value is double number ? Number(number) : Display.Text(value))
                ) + (column.Length > MostColumns ? ", ..." : ""),
                Width
            );

    public static string State(HmmRow row) =>
        row.Label is null ? Display.Text(row.State) : $"{Display.Text(row.State)} {Display.Text(row.Label)}";

    private static string Law(SojournLaw law) =>
        law.Family switch
        {
            SojournFamily.Gamma => $"; shape {Number(law.First)}, scale {Number(law.Second)}",
            SojournFamily.LogNormal => $"; meanlog {Number(law.First)}, sdlog {Number(law.Second)}",
            SojournFamily.Poisson => $"; lambda {Number(law.First)}, shift {Number(law.Shift)}",
            _ => $"; size {Number(law.First)}, mean {Number(law.Second)}, shift {Number(law.Shift)}",
        };

    /// <summary>A few symbols in order; of many, the likeliest first.</summary>
    private static string Likeliest(Alphabet alphabet, double[] row) =>
        string.Join(
            ", ",
            Enumerable
                .Range(0, row.Length)
                .OrderByDescending(code => row.Length > 6 ? row[code] : 0)
                .Take(Width / 8)
                .Select(code =>
                    Invariant($"{SymbolNames.Of(alphabet).Fit(alphabet.Texts[code], 20)} {row[code]:0.000}")
                )
        );

    private static string Number(double value) =>
        double.IsNaN(value)
            ? "?"
            : value.ToString(Math.Abs(value) is >= 1e5 and < 1e9 ? "0" : "G5", CultureInfo.InvariantCulture);

    private static string List(double[] values) =>
        string.Join(", ", values.Take(MostColumns).Select(Number)) + (values.Length > MostColumns ? ", ..." : "");

    private static string Lines(int count, Func<int, string> line, bool numbered = true) =>
        string.Join(
            Environment.NewLine,
            Enumerable
                .Range(0, Math.Min(count, MostRows))
                .Select(i => SafeText.Shorten(numbered ? $"{Number(i + 1)}: {line(i)}" : line(i), Width))
                .Concat(count > MostRows ? ["..."] : [])
        );
}
