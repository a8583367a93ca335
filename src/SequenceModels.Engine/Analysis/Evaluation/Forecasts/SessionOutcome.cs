namespace SequenceModels.Evaluation;

/// <summary>What will become of an unfinished session.</summary>
/// <param name="Probability">That the goal occurs before the end, or has occurred.</param>
/// <param name="RemainingSteps">The expected number of symbols still to come, the end not counted.</param>
/// <param name="IsExact">False when the row comes from simulation, or from a sample of what its gaps held.</param>
/// <param name="Seed">Of that simulation.</param>
public sealed record SessionOutcome(
    object SequenceId,
    double Probability,
    double RemainingSteps,
    bool IsExact,
    long? Seed
);
