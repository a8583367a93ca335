namespace SequenceModels.Hmm;

/// <summary>Checks the parameters of a model, with errors that name the row or the state.</summary>
internal static class Checks
{
    public const int MostStates = 2_000;
    private const double SumTolerance = 1e-6;

    public static double[][] Copy(double[][] rows) => Array.ConvertAll(rows, row => (double[])[.. row]);

    public static T[] Pick<T>(T[] values, int[] order) => Array.ConvertAll(order, index => values[index]);

    public static void RequireStateCount(int count)
    {
        if (count < 1)
        {
            throw Fault.Argument("NoStates", $"A model needs at least one state.");
        }
        if (count > MostStates)
        {
            throw Fault.Limit("TooManyStates", $"{count:N0} states are more than the limit of {MostStates:N0}.");
        }
    }

    /// <summary>A value per state, of which each passes a test. A single value stands for all states.</summary>
    public static double[] PerState(
        double[] values,
        int states,
        string name,
        Func<double, bool> valid,
        string requirement
    )
    {
        RequireStateCount(states);
        if (values.Length != states && values.Length != 1)
        {
            throw SizeMismatch($"-{name} has {values.Length} values, for {states} states. Give one per state.");
        }
        int bad = Array.FindIndex(values, value => !double.IsFinite(value) || !valid(value));
        if (bad >= 0)
        {
            throw Fault.Argument(
                $"Invalid{name}",
                $"-{name} is {values[bad]} for state {bad + 1}, and must be {requirement}."
            );
        }
        return values.Length == states ? values : [.. Enumerable.Repeat(values[0], states)];
    }

    public static double[] Finite(double[] values, int states, string name) =>
        PerState(values, states, name, _ => true, "a finite number");

    public static double[] Positive(double[] values, int states, string name) =>
        PerState(values, states, name, value => value > 0, "a positive number");

    public static double[] NotNegative(double[] values, int states, string name) =>
        PerState(values, states, name, value => value >= 0, "0 or more");

    /// <summary>Probabilities that sum to 1. What they lack of it by rounding is spread over them.</summary>
    public static double[] Distribution(double[] values, string name, string advice = "Divide them by their sum.")
    {
        int bad = Array.FindIndex(values, value => !(value >= 0 && double.IsFinite(value)));
        if (bad >= 0)
        {
            throw Fault.Argument(
                "InvalidProbability",
                $"Value {bad + 1} of {name} is {values[bad]}, and a probability must be from 0 to 1."
            );
        }
        double sum = values.Sum();
        if (Math.Abs(sum - 1) > SumTolerance)
        {
            throw Fault.Argument(
                "InvalidProbability",
                $"The probabilities in {name} sum to {sum:G7}, and must sum to 1. {advice}"
            );
        }
        return Math.Abs(sum - 1) < 1e-11 ? values : Array.ConvertAll(values, value => value / sum);
    }

    /// <summary>A distribution per state, all of one length.</summary>
    /// <param name="columnsAre">What the columns stand for, for a message.</param>
    public static double[][] Distributions(double[][] rows, string name, int columns, string columnsAre)
    {
        bool transposed =
            rows.Length > 1
            && rows.All(row => row.Length == rows[0].Length)
            && Enumerable.Range(0, rows[0].Length).All(j => Math.Abs(rows.Sum(row => row[j]) - 1) <= SumTolerance);
        const string Transpose =
            "The columns sum to 1, so the matrix looks transposed: transpose it, to give a row per state.";
        int ragged = Array.FindIndex(rows, row => row.Length != columns);
        if (ragged >= 0)
        {
            throw SizeMismatch(
                $"The number of values in row {ragged + 1} of -{name} is {rows[ragged].Length}, "
                    + $"for {columns} {columnsAre}.{(transposed ? " " + Transpose : "")}"
            );
        }
        return
        [
            .. rows.Select(
                (row, i) =>
                    Distribution(
                        row,
                        Invariant($"row {i + 1} of -{name}"),
                        transposed ? Transpose : "Divide the row by its sum."
                    )
            ),
        ];
    }

    public static SequenceModelException SizeMismatch(InvariantText message) => Fault.Argument("SizeMismatch", message);

    /// <summary>Counts as probabilities; when there are none, the former probabilities.</summary>
    public static double[] Normalize(double[] counts, double[] former)
    {
        double total = counts.Sum();
        if (total > 1e-290)
        {
            return Array.ConvertAll(counts, count => count / total);
        }
        return former;
    }
}
