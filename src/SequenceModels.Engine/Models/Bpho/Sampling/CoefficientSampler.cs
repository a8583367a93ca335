using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Bpho;

/// <summary>
/// Updates the groups' coefficients, a class at a time. With the other classes held, a class is a two-class problem
/// in each row's log-odds, so that an update costs the same for any number of classes.
/// </summary>
internal sealed class CoefficientSampler(TrainingSet data, GroupShapes shapes, ChainHeader header, Work work)
{
    // Both are [class][row]: the scores, and the log of the summed exponentials of the later classes' scores.
    private readonly double[][] _scores = data.NewPerClass(header.Width);
    private readonly double[][] _later = data.NewPerClass(header.Width);
    private readonly double[] _earlier = PerRow(data);
    private readonly double[] _rivals = PerRow(data);
    private readonly double[] _oddsBuffer = PerRow(data);
    private readonly double[] _sizeBuffer = PerRow(data);

    /// <summary>[class][row]. Whoever else changes a coefficient keeps these in step.</summary>
    public double[][] Scores => _scores;

    /// <summary>
    /// Works the scores out afresh, so that an iteration depends on nothing but the state that a file holds.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(double[] betas)
    {
        for (int k = 0, width = _scores.Length; k < width; k++)
        {
            work.Check();
            Array.Clear(_scores[k]);
            for (int group = 0; group < header.GroupCount; group++)
            {
                data.Rows.Add(group, _scores[k], betas[group * width + k]);
            }
        }
    }

    /// <param name="spreads">The prior's spread for each shape.</param>
    /// <returns>The number of points tried.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Sweep(double[] betas, double[] spreads, Rng random)
    {
        if (_scores.Length <= 1)
        {
            return _scores.Length == 0 ? 0 : SweepClass(0, _scores[0], betas, spreads, random);
        }
        long evaluations = 0;
        Array.Fill(_earlier, double.NegativeInfinity);
        Array.Fill(_later[^1], double.NegativeInfinity);
        for (int k = _scores.Length - 1; k > 0; k--)
        {
            LogisticKernels.LogAdd(_later[k], _scores[k], _later[k - 1]);
        }
        for (int k = 0; k < _scores.Length; k++)
        {
            double[] scores = _scores[k];
            LogisticKernels.LogAdd(_earlier, _later[k], _rivals);
            for (int row = 0; row < scores.Length; row++)
            {
                scores[row] -= _rivals[row];
            }
            evaluations += SweepClass(k, scores, betas, spreads, random);
            for (int row = 0; row < scores.Length; row++)
            {
                scores[row] += _rivals[row];
            }
            LogisticKernels.LogAdd(_earlier, scores, _earlier);
        }
        return evaluations;
    }

    public double LogLikelihood(double[] betas)
    {
        if (_scores.Length == 0)
        {
            return 0;
        }
        // Of two classes the first scores 0.
        Array.Fill(_earlier, _scores.Length == 1 ? 0 : double.NegativeInfinity);
        foreach (double[] scores in _scores)
        {
            LogisticKernels.LogAdd(_earlier, scores, _earlier);
        }
        return Math.Min(0, TensorPrimitives.Dot(data.Hits, betas) - TensorPrimitives.Dot(data.Sizes, _earlier));
    }

    private static double[] PerRow(TrainingSet data) => new double[data.Rows.RowCount];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long SweepClass(int k, double[] logOdds, double[] betas, double[] spreads, Rng random)
    {
        RowSets rows = data.Rows;
        int[] shapeOf = shapes.IndexOf;
        BphoPrior prior = header.Settings.Prior;
        SweepPlan plan = header.Settings.Beta;
        long evaluations = 0;
        for (int group = 0, at = k; group < shapeOf.Length; group++, at += _scores.Length)
        {
            work.Check();
            double current = betas[at];
            double reach = prior.DrawReach(current, spreads[shapeOf[group]], random);
            var slice = new CoefficientSlice(
                rows.Gather(group, logOdds, _oddsBuffer),
                rows.Gather(group, data.Sizes, _sizeBuffer),
                data.GroupSizes[group],
                data.Hits[at],
                current,
                reach,
                random.NextOpen()
            );
            // Most priors are far narrower than a step, and then their own slice is the best interval to start from.
            betas[at] =
                reach <= plan.Step
                    ? Slice.Shrink(ref slice, current, -reach, reach, random, ref evaluations)
                    : Slice.Draw(ref slice, current, plan.Step, plan.MaxSteps, random, ref evaluations);
            rows.Add(group, logOdds, betas[at] - current);
        }
        return evaluations;
    }
}
