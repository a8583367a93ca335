namespace SequenceModels.Hmm;

/// <summary>What rows of states and their pictures must agree on.</summary>
internal static class HmmRowColumns
{
    /// <summary>The names that such rows have themselves, as opposed to those of the user's table.</summary>
    public static IReadOnlyList<string> Own { get; } =
    ["SequenceId", "Position", "Observation", "State", "Label", "Seed", "Probabilities", "LogLikelihood", "Method"];
}
