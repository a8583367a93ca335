namespace SequenceModels.Bpho;

/// <summary>One feature fixed at one value. A pattern is a list of these, in the order of the features.</summary>
internal readonly record struct Condition(int Feature, ushort Value);

/// <summary>Writes patterns in the user's own column names and labels.</summary>
internal static class PatternText
{
    public const string Intercept = "(intercept)";

    public static string Of(Condition[] pattern, string[] names, Alphabet[] levels) =>
        pattern.Length == 0
            ? Intercept
            : string.Join(
                ", ",
                pattern.Select(condition =>
                    $"{names[condition.Feature]}={levels[condition.Feature].Texts[condition.Value]}"
                )
            );
}
