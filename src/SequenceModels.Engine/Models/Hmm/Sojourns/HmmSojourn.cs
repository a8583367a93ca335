namespace SequenceModels.Hmm;

/// <summary>How long each state of a semi-Markov model lasts. A parameter that its family lacks is null.</summary>
public sealed class HmmSojourn
{
    internal const int LongestDuration = 100_000;
    private const int LongestAutomatic = 10_000;
    private readonly double[][] _probability;
    private readonly double[][] _logs;

    /// <summary>A table: for each state, the probabilities of lasting 1, 2... steps.</summary>
    internal HmmSojourn(double[][] probability)
    {
        Checks.RequireStateCount(probability.Length);
        RequireSize(probability.Length, probability[0].Length);
        _probability = Checks.Distributions(probability, nameof(Probability), probability[0].Length, "durations");
        _logs = Array.ConvertAll(_probability, Logs.Of);
        Laws = [];
        HasFixedCap = true;
    }

    /// <param name="maxDuration">Null to reach as far as the laws do.</param>
    /// <param name="fixedCap">Whether the user chose the cap, so that a fit may not raise it.</param>
    internal HmmSojourn(SojournLaw[] laws, int? maxDuration, bool fixedCap)
    {
        Laws = laws;
        HasFixedCap = fixedCap;
        int cap = maxDuration ?? laws.Max(law => law.Reach(LongestAutomatic));
        RequireSize(laws.Length, cap);
        _logs = Array.ConvertAll(laws, _ => new double[cap]);
        for (int j = 0; j < laws.Length; j++)
        {
            if (!laws[j].TryFill(_logs[j]))
            {
                throw NothingWithin(j, cap);
            }
        }
        _probability = Array.ConvertAll(_logs, row => Array.ConvertAll(row, Math.Exp));
    }

    public SojournFamily Family => Laws.Length == 0 ? SojournFamily.Table : Laws[0].Family;

    public int StateCount => _probability.Length;

    public int MaxDuration => _probability[0].Length;

    public double[]? Shape => Of(SojournFamily.Gamma, law => law.First);

    public double[]? Scale => Of(SojournFamily.Gamma, law => law.Second);

    public double[]? Lambda => Of(SojournFamily.Poisson, law => law.First);

    public double[]? MeanLog => Of(SojournFamily.LogNormal, law => law.First);

    public double[]? SdLog => Of(SojournFamily.LogNormal, law => law.Second);

    public double[]? Size => Of(SojournFamily.NegativeBinomial, law => law.First);

    /// <summary>The mean of the negative binomial count, before the shift.</summary>
    public double[]? Mean => Of(SojournFamily.NegativeBinomial, law => law.Second);

    public int[]? Shift => Laws is [{ IsShifted: true }, ..] ? Array.ConvertAll(Laws, law => law.Shift) : null;

    /// <summary>For each state, the probabilities of lasting 1 to <see cref="MaxDuration"/> steps.</summary>
    public double[][] Probability => Checks.Copy(_probability);

    public double[] MeanDuration => Array.ConvertAll(_probability, row => row.Select((p, d) => p * (d + 1)).Sum());

    /// <summary>A law per state; empty for a table. Never write to them.</summary>
    internal SojournLaw[] Laws { get; }

    internal bool HasFixedCap { get; }

    internal long ParameterCount =>
        StateCount
        * (
            Family switch
            {
                SojournFamily.Table => MaxDuration - 1L,
                SojournFamily.NegativeBinomial => 3,
                _ => 2,
            }
        );

    /// <summary>Checks a family's parameters, of which a single value stands for all states.</summary>
    internal static HmmSojourn Parametric(
        SojournFamily family,
        double[] first,
        double[] second,
        double[] shift,
        int? maxDuration,
        Work work
    )
    {
        int states = Math.Max(first.Length, Math.Max(second.Length, shift.Length));
        (first, second) = family switch
        {
            SojournFamily.Gamma => (
                Checks.Positive(first, states, nameof(Shape)),
                Checks.Positive(second, states, nameof(Scale))
            ),
            SojournFamily.LogNormal => (
                Checks.Finite(first, states, nameof(MeanLog)),
                Checks.Positive(second, states, nameof(SdLog))
            ),
            SojournFamily.Poisson => (Checks.NotNegative(first, states, nameof(Lambda)), new double[states]),
            _ => (Checks.Positive(first, states, nameof(Size)), Checks.NotNegative(second, states, nameof(Mean))),
        };
        int[] shifts = Shifts(shift, states);
        var sojourn = new HmmSojourn(
            [.. first.Select((value, j) => new SojournLaw(family, value, second[j], shifts[j]))],
            maxDuration,
            maxDuration is not null
        );
        sojourn.WarnOfCut(work);
        return sojourn;
    }

    /// <summary>Checks shifts, of which a single one stands for all states.</summary>
    internal static int[] Shifts(double[] shift, int states) =>
        Array.ConvertAll(
            Checks.PerState(
                shift,
                states,
                nameof(Shift),
                value => double.IsInteger(value) && value is >= 0 and <= LongestDuration,
                "a whole number from 0 to 100,000"
            ),
            value => (int)value
        );

    /// <summary>Pads short rows with zeros, and cuts or pads all to <paramref name="maxDuration"/>.</summary>
    internal static HmmSojourn Table(double[][] rows, int? maxDuration, Work work)
    {
        static double[][] Resize(double[][] rows, int length) =>
            Array.ConvertAll(rows, row =>
                (double[])[.. row.Take(length), .. new double[Math.Max(0, length - row.Length)]]
            );
        Checks.RequireStateCount(rows.Length);
        var whole = new HmmSojourn(Resize(rows, rows.Max(row => row.Length)));
        if (maxDuration is not int cap)
        {
            return whole;
        }
        RequireSize(rows.Length, cap);
        return new HmmSojourn([
            .. Resize(whole._probability, cap)
                .Select(
                    (row, j) =>
                    {
                        WarnOfCut(j, cap, 1 - row.Sum(), work);
                        return row.Sum() > 1e-290 ? Checks.Normalize(row, row) : throw NothingWithin(j, cap);
                    }
                ),
        ]);
    }

    internal double[] RowOf(int state) => _probability[state];

    internal double[] LogRowOf(int state) => _logs[state];

    /// <param name="isUnused">Tells the states whose sojourn does not matter.</param>
    internal void WarnOfCut(Work work, Func<int, bool>? isUnused = null)
    {
        foreach (int j in Enumerable.Range(0, Laws.Length).Where(state => isUnused?.Invoke(state) != true))
        {
            WarnOfCut(j, MaxDuration, Laws[j].Beyond(MaxDuration), work);
        }
    }

    internal HmmSojourn WithCap(int cap, bool fixedCap) =>
        Laws.Length > 0 ? new(Laws, cap, fixedCap) : Table(_probability, cap, new Work());

    internal HmmSojourn Reorder(int[] order) =>
        Laws.Length == 0
            ? new(Checks.Pick(_probability, order))
            : new(Checks.Pick(Laws, order), MaxDuration, HasFixedCap);

    private static void WarnOfCut(int state, int cap, double beyond, Work work)
    {
        if (beyond > 1e-3)
        {
            work.Warn(
                $"A MaxDuration of {cap} cuts off {100 * beyond:0.#}% of the sojourn distribution of state "
                    + $"{state + 1}; the rest is scaled to sum to 1. Raise -MaxDuration to keep it."
            );
        }
    }

    private static void RequireSize(int states, int cap)
    {
        if (cap > LongestDuration)
        {
            throw Fault.Limit(
                "DurationTooLong",
                $"Durations of up to {cap:N0} steps are more than the limit of {LongestDuration:N0}. "
                    + $"Lower -MaxDuration."
            );
        }
        Limits.RequireMemory(96.0 * states * cap, "Lower -MaxDuration.");
    }

    private static SequenceModelException NothingWithin(int state, int cap) =>
        Fault.Argument(
            "NoDuration",
            $"State {state + 1} gives no probability to any duration from 1 to {cap}. "
                + $"Raise -MaxDuration, or check its parameters."
        );

    private double[]? Of(SojournFamily family, Converter<SojournLaw, double> read) =>
        Family == family ? Array.ConvertAll(Laws, read) : null;
}
