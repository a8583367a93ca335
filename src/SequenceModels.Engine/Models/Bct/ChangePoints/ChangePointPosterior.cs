using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Bct;

/// <summary>One change of the likeliest number of changes.</summary>
/// <param name="Position">The first position of the new segment.</param>
/// <param name="Posterior">The probability that this change is at exactly that position, given their number.</param>
/// <param name="Lower">With <paramref name="Upper"/>, the central 95% interval.</param>
/// <param name="CountPosterior">The probability of their number.</param>
/// <param name="Seed">Null when the result is exact.</param>
public sealed record ChangePoint(
    object SequenceId,
    int Position,
    double Posterior,
    int Lower,
    int Upper,
    double CountPosterior,
    long? Seed
);

/// <summary>How probable one number of changes is.</summary>
/// <param name="LogEvidence">The log-probability of the data, given that number.</param>
public sealed record ChangeCount(object SequenceId, int Count, double Posterior, double LogEvidence, long? Seed);

/// <summary>What the data of one sequence says about its changes.</summary>
internal sealed class ChangePointPosterior
{
    private const double Tail = 0.025;
    private readonly int[] _offsets;
    private readonly bool _countIsKnown;

    /// <param name="offsets">The offset in the sequence of the position after each cut.</param>
    /// <param name="countIsKnown">Whether there are exactly as many changes as the sums allow at most.</param>
    public ChangePointPosterior(object sequenceId, int[] offsets, Segmentations sums, bool countIsKnown)
    {
        SequenceId = sequenceId;
        _offsets = offsets;
        Sums = sums;
        _countIsKnown = countIsKnown;
        double[] evidence = sums.LogEvidence;
        // Rounding may not decide a tie, which goes to fewer changes.
        double enough = evidence.Max() - 1e-9;
        BestCount = countIsKnown ? evidence.Length - 1 : Array.FindIndex(evidence, log => log >= enough);
        double[] weights =
        [
            .. evidence.Select(
                (log, count) => countIsKnown && count != BestCount ? 0 : Math.Exp(log - evidence[BestCount])
            ),
        ];
        double total = weights.Sum();
        OfCount = Array.ConvertAll(weights, weight => weight / total);
    }

    public object SequenceId { get; }

    public Segmentations Sums { get; }

    /// <summary>What the grid was drawn with; null when it holds every place.</summary>
    public long? Seed { get; init; }

    public int BestCount { get; }

    /// <summary>The posterior by number of changes.</summary>
    public double[] OfCount { get; }

    public IEnumerable<ChangeCount> Counts() =>
        OfCount
            .Select(
                (probability, count) => new ChangeCount(SequenceId, count, probability, Sums.LogEvidence[count], Seed)
            )
            .Skip(_countIsKnown ? BestCount : 0);

    public ChangePoint[] Changes()
    {
        double[][] masses = [.. Enumerable.Range(0, BestCount).Select(change => Sums.PlaceOf(change, BestCount))];
        return
        [
            .. LikeliestCells(masses)
                .Select(
                    (cell, change) =>
                    {
                        int cut = Sums.Grid.Cuts[cell];
                        int lower = Math.Min(cut, Quantile(masses[change], Tail));
                        int upper = Math.Max(cut, Quantile(masses[change], 1 - Tail));
                        return new ChangePoint(
                            SequenceId,
                            PositionOf(cut),
                            masses[change][cell] / Sums.Grid.WidthOf(cell),
                            PositionOf(lower),
                            PositionOf(upper),
                            OfCount[BestCount],
                            Seed
                        );
                    }
                ),
        ];
    }

    /// <summary>
    /// For each position that can start a segment, the posterior that one does, and for one known change the evidence
    /// of the two segments.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int[] Positions, double[] Posterior, double[]? LogEvidence) Profile(Work work)
    {
        CutGrid grid = Sums.Grid;
        double[] masses = Sums.AnyChange(OfCount, work);
        double[] posterior = new double[_offsets.Length - 1];
        double[]? evidence = _countIsKnown && BestCount == 1 ? new double[posterior.Length] : null;
        var positions = new int[posterior.Length];
        for (int cell = 1, row = 0; cell < grid.Count - 1; cell++)
        {
            evidence?[row] = grid.FromStart[cell] + grid.ToEnd[cell];
            for (int i = 0; i < grid.WidthOf(cell); i++, row++)
            {
                positions[row] = PositionOf(row + 1);
                posterior[row] = Math.Min(1, masses[cell] / grid.WidthOf(cell));
            }
        }
        return (positions, posterior, evidence);
    }

    private int PositionOf(int cut) => _offsets[cut] + 1;

    /// <summary>
    /// The mode of each change, or where those would not ascend, the ascending cells with the largest sum of
    /// probabilities.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] LikeliestCells(double[][] masses)
    {
        CutGrid grid = Sums.Grid;
        // [change][cell]: the best sum with this change at the cell, and the earlier ones before it.
        var sums = new double[masses.Length][];
        for (int change = 0; change < masses.Length; change++)
        {
            sums[change] = new double[grid.Count - 1];
            double earlier = change == 0 ? 0 : double.NegativeInfinity;
            sums[change][0] = double.NegativeInfinity;
            for (int cell = 1; cell < grid.Count - 1; cell++)
            {
                if (change > 0)
                {
                    earlier = Math.Max(earlier, sums[change - 1][cell - 1]);
                }
                sums[change][cell] = earlier + masses[change][cell] / grid.WidthOf(cell);
            }
        }
        var cells = new int[masses.Length];
        for (int change = masses.Length - 1, limit = grid.Count - 1; change >= 0; change--)
        {
            limit = cells[change] = Arrays.ArgMax(sums[change].AsSpan(0, limit));
        }
        return cells;
    }

    /// <summary>The first cut up to which the posterior reaches a level, with a cell's mass spread evenly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Quantile(double[] masses, double level)
    {
        int cell = 1;
        for (; cell < masses.Length - 2 && masses[cell] < level; cell++)
        {
            level -= masses[cell];
        }
        int width = Sums.Grid.WidthOf(cell);
        return Sums.Grid.StartOf(cell) + (int)Math.Clamp(Math.Ceiling(level / masses[cell] * width) - 1, 0, width - 1);
    }
}
