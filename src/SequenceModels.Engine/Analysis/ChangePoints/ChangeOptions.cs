namespace SequenceModels.ChangePoints;

/// <param name="Sensitivity">Divides the evidence that a change needs.</param>
/// <param name="MinLength">The fewest values in a segment, gaps not counted.</param>
/// <param name="MaxCount">The most changes to report of one sequence; null for all.</param>
/// <param name="AsText">Whether numbers are the names of symbols.</param>
internal sealed record ChangeOptions(
    double Sensitivity = 1,
    int MinLength = ChangeOptions.DefaultMinLength,
    int? MaxCount = null,
    bool AsText = false
)
{
    public const int DefaultMinLength = 3;

    // The logarithm of a smaller length would let chance pass for a change.
    private const int LeastLength = 30;

    /// <summary>What one more parameter costs among so many values, as twice a log-likelihood.</summary>
    public double ParameterPenalty(double valueCount) => Math.Log(Math.Max(LeastLength, valueCount)) / Sensitivity;
}
