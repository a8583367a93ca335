using static SequenceModels.Panels.PanelWords;

namespace SequenceModels.Panels;

/// <summary>Puts the result of a comparison of groups into words.</summary>
internal static class GroupWording
{
    // The usual level. It decides only the wording.
    private const double Level = 0.05;

    public static string Pattern(GroupFeature feature, Alphabet alphabet) =>
        feature.Aspect switch
        {
            GroupAspect.Share => Name(alphabet, feature.Code),
            GroupAspect.Timing => Invariant(
                $"{Name(alphabet, feature.Code)} in the first {100 * feature.Detail / GroupFeatures.Quarters}%"
            ),
            GroupAspect.Transition => Step(alphabet, feature.Code, feature.Detail),
            _ => "mean length",
        };

    public static string Value(GroupAspect aspect, double value) =>
        aspect == GroupAspect.Length ? Invariant($"{value:0.#}") : Percent(value);

    public static string Reason(GroupTest test)
    {
        if (test.Differences.Length == 0)
        {
            return "The sequences are all alike, so the groups do not differ.";
        }

        if (test.PValue > Level)
        {
            return "No difference is greater than chance would give.";
        }

        GroupAspect[] aspects =
        [
            .. Enum.GetValues<GroupAspect>().Where(aspect => test.AspectPValues[(int)aspect] <= Level),
        ];
        string[] names = Array.ConvertAll(aspects, Noun);
        string listed = names.Length == 1 ? names[0] : $"{string.Join(", ", names[..^1])} and {names[^1]}";

        GroupDifference clearest = test.Differences.First(difference => aspects.Contains(difference.Aspect));
        string lead = clearest.PValue <= Level ? "Clearest" : "No one difference is beyond chance; the nearest";
        string Side(int group) => $"{Value(clearest.Aspect, clearest.Values[group])} for '{Name(test.Groups, group)}'";
        return $"The groups differ in {listed}. {lead}: {Subject(clearest)} is {Side(clearest.Highest)} "
            + $"and {Side(clearest.Lowest)}.";
    }

    private static string Noun(GroupAspect aspect) =>
        aspect switch
        {
            GroupAspect.Share => "shares",
            GroupAspect.Timing => "timing",
            GroupAspect.Transition => "transitions",
            _ => "length",
        };

    private static string Subject(GroupDifference difference) =>
        difference.Aspect switch
        {
            GroupAspect.Share => $"the share of {difference.Pattern}",
            GroupAspect.Timing => $"the part of all {difference.Pattern} of a sequence",
            GroupAspect.Transition => $"the chance of the step {difference.Pattern}",
            _ => "the mean length",
        };
}
