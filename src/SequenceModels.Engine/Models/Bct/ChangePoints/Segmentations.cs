using System.Numerics;
using System.Runtime.CompilerServices;

namespace SequenceModels.Bct;

/// <summary>
/// Sums, over all ways to place up to so many changes on a grid, the product of the segments' lengths and evidence.
/// The posterior of the number of changes and of each one's place follow.
/// </summary>
internal sealed class Segmentations
{
    // [s][cell]: the log-sum over the ways to fill all before, or after, the cell's cut with s + 1 segments, times the
    // cell's width.
    private readonly double[][] _before;
    private readonly double[][] _after;
    private readonly double[] _logWidths;
    private readonly double[] _logSums;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Segmentations(CutGrid grid, int mostChanges, Work work)
    {
        Grid = grid;
        Limits.RequireMemory(8.0 * grid.Count * (3.0 * mostChanges + 6), "Lower -Count or -MaxCount.");
        int length = grid.Cuts[^1];
        double[] logLengths = LogsUpTo(length);
        _logWidths = new double[grid.Count];
        for (int cell = 0; cell < grid.Count; cell++)
        {
            _logWidths[cell] = logLengths[grid.WidthOf(cell)];
        }
        var sides = new double[2][][];
        work.For(2, side => sides[side] = Recurse(side == 0, Math.Max(1, mostChanges), logLengths, work));
        _before = sides[0];
        _after = sides[1];

        _logSums = new double[mostChanges + 1];
        LogEvidence = new double[mostChanges + 1];
        _logSums[0] = grid.FromStart[^1] + logLengths[length];
        LogEvidence[0] = grid.FromStart[^1];
        double[] last = [.. _after[0].Select((sum, cell) => sum - _logWidths[cell])];
        // The products of the lengths of k + 1 segments sum to the binomial coefficient of length + k over 2k + 1.
        double logProducts = logLengths[length];
        for (int changes = 1; changes <= mostChanges; changes++)
        {
            logProducts += Math.Log(
                ((double)length + changes) * (length - changes) / (2.0 * changes * (2 * changes + 1))
            );
            _logSums[changes] = LogSumOfProducts(_before[changes - 1], last);
            LogEvidence[changes] = _logSums[changes] - logProducts;
        }
    }

    public CutGrid Grid { get; }

    /// <summary>By number of changes: the log-probability of the data, averaged over their places.</summary>
    public double[] LogEvidence { get; }

    /// <summary>The posterior that one of so many changes, counted from 0, lies in each cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] PlaceOf(int change, int changes)
    {
        double[] before = _before[change];
        double[] after = _after[changes - 1 - change];
        var masses = new double[Grid.Count];
        for (int cell = 0; cell < masses.Length; cell++)
        {
            masses[cell] = Math.Min(1, Math.Exp(before[cell] + after[cell] - _logWidths[cell] - _logSums[changes]));
        }
        return masses;
    }

    /// <summary>The posterior that some change lies in each cell, given a weight per number of changes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] AnyChange(ReadOnlySpan<double> weights, Work work)
    {
        var total = new double[Grid.Count];
        for (int changes = 1; changes < weights.Length; changes++)
        {
            for (int change = 0; change < changes && weights[changes] > 0; change++)
            {
                work.Check();
                double[] masses = PlaceOf(change, changes);
                for (int cell = 0; cell < total.Length; cell++)
                {
                    total[cell] += weights[changes] * masses[cell];
                }
            }
        }
        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] LogsUpTo(int length)
    {
        var logs = new double[length + 1];
        for (int i = 0; i < logs.Length; i++)
        {
            logs[i] = Math.Log(i);
        }
        return logs;
    }

    /// <summary>The logarithm of the sum of exp(left + right).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double LogSumOfProducts(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        // Terms this far below the largest cannot change the sum, and most are.
        const double Negligible = -50;
        int step = Vector<double>.Count;
        int whole = left.Length - left.Length % step;
        Vector<double> largest = new(double.NegativeInfinity);
        Vector<double> sums = Vector<double>.Zero;
        for (int i = 0; i < whole; i += step)
        {
            largest = Vector.MaxNative(largest, new Vector<double>(left[i..]) + new Vector<double>(right[i..]));
        }
        double top = double.NegativeInfinity;
        for (int lane = 0; lane < step; lane++)
        {
            top = Math.Max(top, largest[lane]);
        }
        for (int i = whole; i < left.Length; i++)
        {
            top = Math.Max(top, left[i] + right[i]);
        }
        if (double.IsNegativeInfinity(top))
        {
            return top;
        }

        for (int i = 0; i < whole; i += step)
        {
            Vector<double> terms =
                new Vector<double>(left[i..]) + new Vector<double>(right[i..]) - new Vector<double>(top);
            if (Vector.GreaterThanAny(terms, new Vector<double>(Negligible)))
            {
                sums += Vector.Exp(Vector.MaxNative(terms, new Vector<double>(2 * Negligible)));
            }
        }
        double sum = Vector.Sum(sums);
        for (int i = whole; i < left.Length; i++)
        {
            sum += Math.Exp(left[i] + right[i] - top);
        }
        return top + Math.Log(sum);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[][] Recurse(bool forward, int layers, double[] logLengths, Work work)
    {
        int[] cuts = Grid.Cuts;
        int last = cuts.Length - 1;
        var sums = new double[layers][];
        for (int layer = 0; layer < layers; layer++)
        {
            sums[layer] = new double[cuts.Length];
            sums[layer][0] = double.NegativeInfinity;
            sums[layer][last] = double.NegativeInfinity;
        }
        var segments = new double[layers > 1 ? cuts.Length : 0];
        for (int done = 1; done < last; done++)
        {
            int cell = forward ? done : last - done;
            int first = forward ? 1 : cell + 1;
            sums[0][cell] =
                _logWidths[cell]
                + (
                    forward
                        ? Grid.FromStart[cell] + logLengths[cuts[cell]]
                        : Grid.ToEnd[cell] + logLengths[cuts[last] - cuts[cell]]
                );
            if (layers == 1)
            {
                continue;
            }
            work.Report("Summing over segmentations", Math.Pow((double)done / last, 2));
            for (int i = 0, other = first; i < done - 1; i++, other++)
            {
                segments[i] =
                    (forward ? Grid.Between(other, cell) : Grid.Between(cell, other))
                    + logLengths[Math.Abs(cuts[cell] - cuts[other])];
            }
            for (int layer = 1; layer < layers; layer++)
            {
                sums[layer][cell] =
                    _logWidths[cell] + LogSumOfProducts(sums[layer - 1].AsSpan(first, done - 1), segments);
            }
        }
        return sums;
    }
}
