using SequenceModels.Numerics;

namespace SequenceModels.Models;

/// <summary>
/// The steps of a <see cref="GapSum"/>. Read backwards, they tell what each gap held, given the symbols both before
/// and after it.
/// </summary>
internal sealed class GapHistory
{
    private readonly List<Step> _steps = [];

    /// <param name="targets">Beside the branches, the path that each leads to.</param>
    public void Add(int sourceCount, List<GapBranch> branches, int[] targets, bool isGap) =>
        _steps.Add(new Step(sourceCount, branches, targets, isGap));

    /// <summary>For each gap in order, the probability of each code.</summary>
    /// <param name="last">The paths that the sum ended with.</param>
    public double[][] Distributions(IReadOnlyList<GapPath> last, int symbolCount)
    {
        var distributions = new Stack<double[]>();
        double[] chances = [.. last.Select(path => path.Weight)];
        foreach (Step step in Enumerable.Reverse(_steps))
        {
            var arriving = new double[chances.Length];
            foreach (var (index, branch) in step.Branches.Index())
            {
                arriving[step.Targets[index]] += branch.Weight;
            }

            // A path's chance goes back along the branches that made it, in proportion to their weights.
            var earlier = new double[step.SourceCount];
            double[]? held = step.IsGap ? new double[symbolCount] : null;
            foreach (var (index, branch) in step.Branches.Index())
            {
                int target = step.Targets[index];
                double chance = branch.Weight > 0 ? chances[target] * (branch.Weight / arriving[target]) : 0;
                earlier[branch.Source] += chance;
                held?[branch.Code] += chance;
            }

            if (held is not null)
            {
                distributions.Push(held);
            }
            chances = earlier;
        }
        return [.. distributions];
    }

    /// <summary>A code for each gap in order, drawn together.</summary>
    /// <param name="last">The paths that the sum ended with.</param>
    public ushort[] Draw(IReadOnlyList<GapPath> last, Rng random)
    {
        var codes = new Stack<ushort>();
        int path = random.NextIndex([.. last.Select(one => one.Weight)]);
        foreach (Step step in Enumerable.Reverse(_steps))
        {
            GapBranch[] arriving = [.. step.Branches.Where((_, index) => step.Targets[index] == path)];
            GapBranch taken = arriving[random.NextIndex(Array.ConvertAll(arriving, branch => branch.Weight))];
            if (step.IsGap)
            {
                codes.Push((ushort)taken.Code);
            }
            path = taken.Source;
        }
        return [.. codes];
    }

    private sealed record Step(int SourceCount, List<GapBranch> Branches, int[] Targets, bool IsGap);
}
