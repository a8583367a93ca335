using SequenceModels.Numerics;

namespace SequenceModels.Models;

/// <summary>Cuts a list of weighted branches down, so that every sum over them keeps its expected value.</summary>
internal static class BranchSampler
{
    /// <summary>
    /// The heavy branches stay as they are. The places that are left go to the light ones by evenly spaced picks along
    /// their weights, and each that is picked weighs as much as the space between two picks.
    /// </summary>
    /// <param name="branches">More than <paramref name="count"/>, all with some weight.</param>
    public static List<GapBranch> Thin(List<GapBranch> branches, int count, Rng random)
    {
        double spacing = Spacing(branches, count);
        var kept = new List<GapBranch>(count + 1);
        double toNextPick = random.NextDouble() * spacing;
        foreach (GapBranch branch in branches)
        {
            if (branch.Weight >= spacing)
            {
                kept.Add(branch);
                continue;
            }

            toNextPick -= branch.Weight;
            if (toNextPick < 0)
            {
                kept.Add(branch with { Weight = spacing });
                toNextPick += spacing;
            }
        }
        return kept;
    }

    /// <summary>The weight at which the heavier branches and the picks among the others fill all the places.</summary>
    private static double Spacing(List<GapBranch> branches, int count)
    {
        double[] weights = [.. branches.Select(branch => branch.Weight)];
        Array.Sort(weights);

        // Summed from the lightest up, as taking the heavy ones off the total would lose the digits of the rest.
        int lightCount = weights.Length - count + 1;
        double light = weights.Take(lightCount).Sum();
        int places = 1;
        while (lightCount < weights.Length && weights[lightCount] * places < light)
        {
            light += weights[lightCount++];
            places++;
        }
        return light / places;
    }
}
