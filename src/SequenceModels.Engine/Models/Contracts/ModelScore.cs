namespace SequenceModels.Models;

/// <summary>
/// How a likelihood treats the first symbols of a sequence, whose past is shorter than the model's depth.
/// </summary>
public enum InitialHandling
{
    /// <summary>They are not scored.</summary>
    Truncated,

    /// <summary>They are not scored, and each counts as a parameter.</summary>
    Specific,

    /// <summary>They are scored from the shorter past.</summary>
    Extended,
}

/// <summary>The information criterion that tuning minimises.</summary>
public enum Criterion
{
    BIC,
    AIC,
}

/// <param name="Sequences">Null for the training data.</param>
/// <param name="Initial">Null for the family's default.</param>
internal sealed record ScoreRequest(
    IReadOnlyList<Sequence>? Sequences = null,
    Table? Covariates = null,
    InitialHandling? Initial = null
);

/// <param name="Scored">The positions in the likelihood.</param>
/// <param name="OwnParameters">
/// Positions that count as a parameter each, under <see cref="InitialHandling.Specific"/>.
/// </param>
internal readonly record struct SequenceScore(object? Id, double LogLikelihood, long Scored, long OwnParameters = 0);

internal sealed record ModelScore(long ParameterCount, IReadOnlyList<SequenceScore> Sequences)
{
    public static double Aic(double logLikelihood, double parameters) => 2 * (parameters - logLikelihood);

    public static double Bic(double logLikelihood, double parameters, long count) =>
        parameters * Math.Log(Math.Max(1, count)) - 2 * logLikelihood;

    /// <summary>For a model that is asked about data which it does not hold.</summary>
    public static SequenceModelException NoTrainingData() =>
        Fault.Operation(
            "NoTrainingData",
            $"This needs training data, which the model does not hold. "
                + $"Give the data with -Sequence where the cmdlet takes it, "
                + $"or save the model with Export-SequenceModel -IncludeTrainingData."
        );
}
