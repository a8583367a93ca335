using SequenceModels.Baselines;
using SequenceModels.Bct;
using SequenceModels.Ngram;

namespace SequenceModels.Merging;

/// <summary>A model or baseline to be merged.</summary>
/// <param name="Name">What messages call it, such as "part 2 (from web2)".</param>
internal sealed record MergePart(object Model, string Name);

/// <summary>Makes the model of all the data from models of its parts, or says why they do not go together.</summary>
internal static class ModelMerger
{
    public static bool CanMerge(object? model) => model is BctModel or NgramModel or SequenceBaseline;

    /// <param name="parts">At least one, and each such as <see cref="CanMerge"/> accepts.</param>
    public static object Merge(IReadOnlyList<MergePart> parts, Work work)
    {
        RequireSame<object>(parts, "kind", KindOf, "Merge each kind by itself.");
        if (parts.Count == 1)
        {
            return parts[0].Model;
        }
        return parts[0].Model switch
        {
            BctModel => MergeBct(parts, work),
            NgramModel => MergeNgram(parts, work),
            _ => MergeBaselines(parts, work),
        };
    }

    private static BctModel MergeBct(IReadOnlyList<MergePart> parts, Work work)
    {
        RequireSameSetting<BctModel>(parts, "-Session", model => OnOrOff(model.IsSession));
        RequireSameSetting<BctModel>(parts, "-Depth", model => Symbol.Text(model.Depth));
        RequireSameSetting<BctModel>(parts, "-Beta", model => NumberOrDefault(model.GivenBeta));
        return BctMerger.Merge(ModelsOf<BctModel>(parts), work);
    }

    private static NgramModel MergeNgram(IReadOnlyList<MergePart> parts, Work work)
    {
        RequireSameSetting<NgramModel>(parts, "-Session", model => OnOrOff(model.IsSession));
        RequireSameSetting<NgramModel>(parts, "-Depth", model => Symbol.Text(model.Depth));
        return NgramMerger.Merge(ModelsOf<NgramModel>(parts), work);
    }

    private static SequenceBaseline MergeBaselines(IReadOnlyList<MergePart> parts, Work work)
    {
        RequireSame<SequenceBaseline>(
            parts,
            "-FalseAlarmRate",
            baseline => NumberOrDefault(baseline.AskedRate),
            "Give them one rate, with New-SequenceBaseline -Baseline $part -FalseAlarmRate."
        );
        if (parts.Where(part => ((SequenceBaseline)part.Model).Log is not null).ToArray() is [_, ..] learned)
        {
            RequireSame<SequenceBaseline>(
                learned,
                "how their files were read",
                baseline => baseline.Log!.Meaning,
                "Learn them all with the same -Column, -GroupBy and -Pattern."
            );
        }

        return SequenceBaseline.MergeWithLogs(ModelsOf<SequenceBaseline>(parts), work);
    }

    private static T[] ModelsOf<T>(IReadOnlyList<MergePart> parts) => [.. parts.Select(part => (T)part.Model)];

    private static void RequireSameSetting<T>(IReadOnlyList<MergePart> parts, string name, Func<T, string> describe) =>
        RequireSame(parts, name, describe, $"Fit them all with the same {name}.");

    private static void RequireSame<T>(
        IReadOnlyList<MergePart> parts,
        string what,
        Func<T, string> describe,
        string remedy
    )
    {
        string first = describe((T)parts[0].Model);
        MergePart? other = parts.FirstOrDefault(part => describe((T)part.Model) != first);
        if (other is not null)
        {
            throw Fault.Argument(
                "PartsDiffer",
                $"The parts differ in {what}: it is {first} for {parts[0].Name}, "
                    + $"and {describe((T)other.Model)} for {other.Name}. {remedy}"
            );
        }
    }

    private static string KindOf(object model) =>
        model switch
        {
            BctModel => "a BCT model",
            NgramModel => "an n-gram model",
            _ => "a baseline",
        };

    private static string OnOrOff(bool isOn) => isOn ? "on" : "off";

    private static string NumberOrDefault(double? number) => number is null ? "the default" : Symbol.Text(number);
}
