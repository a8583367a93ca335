using System.Numerics;
using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Panels;

/// <summary>
/// How far each of some rows belongs to each cluster, and the log-likelihood that this was reached with.
/// </summary>
internal sealed record Memberships(double[,] Weights, double LogLikelihood = 0)
{
    public int ClusterCount => Weights.GetLength(1);

    /// <summary>Memberships of 0 and 1.</summary>
    public static Memberships Of(int[] labels, int clusterCount)
    {
        var weights = new double[labels.Length, clusterCount];
        for (int i = 0; i < labels.Length; i++)
        {
            weights[i, labels[i]] = 1;
        }

        return new Memberships(weights);
    }

    /// <summary>The cluster that each row likes best.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] Labels()
    {
        var labels = new int[Weights.GetLength(0)];
        for (int i = 0; i < labels.Length; i++)
        {
            labels[i] = Arrays.ArgMax(Weights.Row(i));
        }

        return labels;
    }
}

/// <summary>
/// A smoothed Markov model of depth 2 for each cluster. A sequence is scored with its own counts left out, or it would
/// always like the cluster that it is in. The lanes of a vector hold neighbouring clusters.
/// </summary>
internal sealed class Mixture(StepBags bags, Work work)
{
    // The part of a context's prior that comes from all the data, and not from the cluster's own shorter context.
    // Without it, clusters that are alike tend to merge.
    private const double Sharing = 0.3;

    // Refining ends when the memberships move by less than this for each sequence.
    private const double Settled = 0.002;

    // So many probabilities can be multiplied before the product might underflow.
    private const int LongestProduct = 8;

    private const int RowsPerBlock = 512;

    private readonly List<Vector<double>[]> _counts = [];
    private double[] _logPriors = [];

    private static int Lanes => Vector<double>.Count;

    /// <summary>Runs expectation-maximisation on some rows. Afterwards <see cref="Assign"/> uses the result.</summary>
    public Memberships Refine(int[] rows, Memberships start, int mostSteps)
    {
        double copies = rows.Sum(row => (double)bags.Members[row].Copies);
        Memberships current = start;
        for (int step = 0; step < mostSteps; step++)
        {
            Memberships before = current;
            Count(rows, before.Weights);
            current = Score(bags, rows, before.Weights);
            if (Movement(rows, before.Weights, current.Weights) < Settled * copies)
            {
                break;
            }
        }

        return current;
    }

    /// <summary>Sets the clusters' models from memberships.</summary>
    public void Count(int[] rows, double[,] weights)
    {
        int clusterCount = weights.GetLength(1);
        int vectorCount = (clusterCount + Lanes - 1) / Lanes;
        while (_counts.Count < vectorCount)
        {
            Limits.RequireMemory(8.0 * Lanes * vectorCount * bags.NodeCount, "Lower -Count.");
            _counts.Add(new Vector<double>[bags.NodeCount]);
        }

        work.For(vectorCount, vector => CountLanes(rows, weights, vector));
        _logPriors = LogPriors(rows, weights);
    }

    /// <summary>The memberships of sequences that were not counted.</summary>
    public Memberships Assign(StepBags others) =>
        Score(
            others,
            [.. Enumerable.Range(0, others.Members.Length)],
            new double[others.Members.Length, _logPriors.Length]
        );

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] LogPriors(int[] rows, double[,] weights)
    {
        var sizes = new double[weights.GetLength(1)];
        Array.Fill(sizes, 1);
        for (int i = 0; i < rows.Length; i++)
        {
            for (int cluster = 0; cluster < sizes.Length; cluster++)
            {
                sizes[cluster] += bags.Members[rows[i]].Copies * weights[i, cluster];
            }
        }

        double total = sizes.Sum();
        return Array.ConvertAll(sizes, size => Math.Log(size / total));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Movement(int[] rows, double[,] before, double[,] after)
    {
        double movement = 0;
        for (int i = 0; i < rows.Length; i++)
        {
            for (int cluster = 0; cluster < before.GetLength(1); cluster++)
            {
                movement += bags.Members[rows[i]].Copies * Math.Abs(after[i, cluster] - before[i, cluster]);
            }
        }

        return movement;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> LanesOf(double[,] weights, int row, int vector)
    {
        Vector<double> lanes = Vector<double>.Zero;
        int used = Math.Min(Lanes, weights.GetLength(1) - vector * Lanes);
        for (int lane = 0; lane < used; lane++)
        {
            lanes = lanes.WithElement(lane, weights[row, vector * Lanes + lane]);
        }

        return lanes;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountLanes(int[] rows, double[,] weights, int vector)
    {
        Vector<double>[] counts = _counts[vector];
        Array.Clear(counts);
        for (int i = 0; i < rows.Length; i++)
        {
            Vector<double> weight = LanesOf(weights, i, vector) * bags.Members[rows[i]].Copies;
            if (weight == Vector<double>.Zero)
            {
                continue;
            }

            counts[StepBags.Root] += weight * bags.Sizes[rows[i]];
            foreach (ref BagStep step in bags[rows[i]].AsSpan())
            {
                Vector<double> added = weight * step.Count;
                counts[step.Gram0] += added;
                counts[step.Gram1] += added;
                counts[step.Gram2] += added;
                counts[step.Context1] += added;
                counts[step.Context2] += added;
            }
        }
    }

    /// <param name="counted">The weights with which the rows are in the counts.</param>
    private Memberships Score(StepBags scored, int[] rows, double[,] counted)
    {
        var weights = new double[rows.Length, _logPriors.Length];
        var logLikelihoods = new double[rows.Length];

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        void ScoreBlock(int start, int end)
        {
            for (int i = start; i < end; i++)
            {
                Span<double> logs = weights.Row(i);
                for (int first = 0; first < logs.Length; first += Lanes)
                {
                    Vector<double> own = LanesOf(counted, i, first / Lanes);
                    Vector<double> lanes = ScoreLanes(
                        scored[rows[i]],
                        scored.Sizes[rows[i]],
                        _counts[first / Lanes],
                        own
                    );
                    for (int cluster = first; cluster < Math.Min(logs.Length, first + Lanes); cluster++)
                    {
                        logs[cluster] = _logPriors[cluster] + lanes[cluster - first];
                    }
                }

                logLikelihoods[i] = scored.Members[rows[i]].Copies * Normalize(logs);
            }
        }

        work.ForBlocks(rows.Length, ScoreBlock, RowsPerBlock);
        return new Memberships(weights, logLikelihoods.Sum());
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Vector<double> ScoreLanes(Span<BagStep> bag, double size, Vector<double>[] counts, Vector<double> own)
    {
        double[] strengths = bags.Strengths;
        Vector<double> root = counts[StepBags.Root] - own * size;
        Vector<double> sum = Vector<double>.Zero;
        Vector<double> product = Vector<double>.One;
        int factors = 0;
        foreach (ref BagStep step in bag)
        {
            var chance = new Vector<double>(step.Share);
            chance = Smooth(counts[step.Gram0] - own * step.OwnGram0, root, chance, step.Pooled0, strengths[0]);
            chance = Smooth(
                counts[step.Gram1] - own * step.OwnGram1,
                counts[step.Context1] - own * step.OwnContext1,
                chance,
                step.Pooled1,
                strengths[1]
            );
            chance = Smooth(
                counts[step.Gram2] - own * step.Count,
                counts[step.Context2] - own * step.OwnContext2,
                chance,
                step.Pooled2,
                strengths[2]
            );

            if (step.Count != 1)
            {
                sum += Vector.Log(chance) * step.Count;
                continue;
            }

            product *= chance;
            factors++;
            if (factors == LongestProduct)
            {
                sum += Vector.Log(product);
                product = Vector<double>.One;
                factors = 0;
            }
        }

        return sum + Vector.Log(product);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Smooth(
        Vector<double> gram,
        Vector<double> context,
        Vector<double> shorter,
        double pooled,
        double strength
    )
    {
        Vector<double> prior = shorter * (strength * (1 - Sharing)) + new Vector<double>(strength * Sharing * pooled);
        return (Vector.MaxNative(gram, Vector<double>.Zero) + prior) / (context + new Vector<double>(strength));
    }

    /// <summary>
    /// Turns logarithms into probabilities that sum to 1, and returns the logarithm of their former sum.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Normalize(Span<double> logs)
    {
        // A weight below e to this power changes no count, and arithmetic on the tiniest numbers is slow.
        const double Negligible = -40;

        double largest = logs[Arrays.ArgMax(logs)];
        double total = 0;
        foreach (ref double cell in logs)
        {
            cell = cell - largest < Negligible ? 0 : Math.Exp(cell - largest);
            total += cell;
        }

        foreach (ref double cell in logs)
        {
            cell /= total;
        }

        return largest + Math.Log(total);
    }
}
