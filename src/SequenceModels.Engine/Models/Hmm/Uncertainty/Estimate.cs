using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>The values that a parameter can take, which shape its interval.</summary>
internal enum EstimateRange
{
    Real,
    Positive,
    Probability,
}

/// <summary>One number of a model, in the flat list that standard errors are worked out on.</summary>
/// <param name="State">From 0; null for a parameter that the states share.</param>
/// <param name="Scale">About how far it can move before the likelihood changes its shape.</param>
internal sealed record Estimate(HmmParameterKind Kind, int? State, string Term, double Value, double Scale)
{
    public EstimateRange Range { get; init; }

    /// <summary>False for one that is a whole number, is locked, or only follows others.</summary>
    public bool IsFree { get; init; } = true;

    /// <summary>
    /// Where in the list, counted from here, another estimate stands that moves with this one: the probability that
    /// keeps a sum at 1, or the intercept that keeps a slope from shifting the level. 0 for none.
    /// </summary>
    public int PartnerOffset { get; init; }

    /// <summary>How far the partner moves when this one moves by 1.</summary>
    public double PartnerRate { get; init; }

    /// <summary>The column of a mixed emission that it belongs to.</summary>
    public int Column { get; init; }

    public static Estimate Positive(HmmParameterKind kind, int? state, string term, double value) =>
        new(kind, state, term, value, value) { Range = EstimateRange.Positive };

    /// <summary>Probabilities that sum to 1. The largest follows the others.</summary>
    public static IEnumerable<Estimate> Distribution(
        HmmParameterKind kind,
        int state,
        double[] values,
        Func<int, string> term
    )
    {
        int largest = Arrays.ArgMax(values);
        return values.Select(
            (value, i) =>
                new Estimate(kind, state, term(i), value, value)
                {
                    Range = EstimateRange.Probability,
                    IsFree = i != largest,
                    PartnerOffset = largest - i,
                    PartnerRate = -1,
                }
        );
    }

    /// <summary>The derivatives of the log-likelihood of counts by each of their probabilities.</summary>
    public static IEnumerable<double> Gradient(IEnumerable<double> counts, double[] probabilities) =>
        counts.Zip(probabilities, (count, probability) => probability > 0 ? count / probability : 0);
}

/// <summary>Takes values in the order in which their estimates are listed.</summary>
internal static class EstimateValues
{
    public static double[] Next(this Queue<double> values, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => values.Dequeue())];

    public static double[][] Next(this Queue<double> values, int rows, int columns) =>
        [.. Enumerable.Range(0, rows).Select(_ => values.Next(columns))];
}
