using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Bct;

/// <summary>
/// The places where a change may stand, divided into cells, with the weight of every segment between two cells. A cell
/// is represented by one cut drawn from it. The first and last cells are the ends of the data. When every cell has
/// width 1, sums over the grid are exact.
/// </summary>
internal sealed class CutGrid
{
    private readonly SegmentSweeper _sweeper;

    // Cell i covers the cuts from _starts[i] up to _starts[i + 1].
    private readonly int[] _starts;

    // [i][j - i] is the log-evidence from cell i's cut to cell j's. Null when only segments that touch an end are
    // needed.
    private double[][]? _between;

    private CutGrid(SegmentSweeper sweeper, int[] starts, int[] cuts, Work work)
    {
        _sweeper = sweeper;
        _starts = starts;
        Cuts = cuts;
        FromStart = new double[Count];
        ToEnd = new double[Count];
        work.For(2, i =>
            sweeper.Sweep(cuts, i == 0 ? 0 : Count - 1, i == 0 ? 1 : -1, i == 0 ? FromStart : ToEnd, work)
        );
    }

    public int[] Cuts { get; }

    public int Count => Cuts.Length;

    /// <summary>The log-evidence of all before each cell's cut.</summary>
    public double[] FromStart { get; }

    /// <summary>The log-evidence of all after it.</summary>
    public double[] ToEnd { get; }

    /// <summary>A grid of about equal cells.</summary>
    /// <param name="cells">How many lie between the ends; at most one less than the positions.</param>
    /// <param name="inner">Whether segments between two changes are needed.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static CutGrid Even(SegmentSweeper sweeper, int cells, bool inner, Rng random, Work work)
    {
        int[] starts = new int[cells + 3];
        int[] cuts = new int[cells + 2];
        for (int i = 0; i <= cells; i++)
        {
            starts[i + 1] = 1 + (int)((sweeper.Length - 1L) * i / Math.Max(1, cells));
        }
        starts[^1] = sweeper.Length + 1;
        for (int i = 0; i < cuts.Length; i++)
        {
            cuts[i] = starts[i] + random.Next(starts[i + 1] - starts[i]);
        }
        var grid = new CutGrid(sweeper, starts, cuts, work);
        if (inner)
        {
            grid.Fill(null, "Weighing segments", work);
        }
        return grid;
    }

    public int StartOf(int cell) => _starts[cell];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int WidthOf(int cell) => _starts[cell + 1] - _starts[cell];

    /// <summary>The log-evidence of the segment between two cells' cuts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Between(int first, int last) => _between![first][last - first];

    /// <summary>A grid with each cell cut into so many parts. The part that holds a cell's cut keeps it.</summary>
    public CutGrid Divide(int[] parts, Rng random, string status, Work work)
    {
        List<int> starts = [];
        List<int> cuts = [];
        for (int cell = 0; cell < Count; cell++)
        {
            int Start(int part) => _starts[cell] + (int)((long)WidthOf(cell) * part / parts[cell]);
            for (int part = 0; part < parts[cell]; part++)
            {
                int start = Start(part);
                int end = Start(part + 1);
                starts.Add(start);
                cuts.Add(Cuts[cell] >= start && Cuts[cell] < end ? Cuts[cell] : start + random.Next(end - start));
            }
        }
        var grid = new CutGrid(_sweeper, [.. starts, _starts[^1]], [.. cuts], work);
        grid.Fill(this, status, work);
        return grid;
    }

    /// <summary>Sweeps from each cut that a coarser grid lacks, and copies the rest.</summary>
    private void Fill(CutGrid? coarser, string status, Work work)
    {
        Limits.RequireMemory(
            (coarser is null ? 4.0 : 8.0) * Count * Count + (double)work.Threads * _sweeper.Bytes,
            "Look for one change with -Count 1, or lower -Depth."
        );
        int[] before = Array.ConvertAll(Cuts, cut => coarser is null ? -1 : Array.BinarySearch(coarser.Cuts, cut));
        int[] kept = [.. Enumerable.Range(0, Count).Where(cell => before[cell] >= 0)];
        int[] added = [.. Enumerable.Range(0, Count).Where(cell => before[cell] < 0)];
        double[][] between = _between = [.. Enumerable.Range(0, Count).Select(cell => new double[Count - cell])];
        work.For(kept.Length, i =>
        {
            foreach (int last in kept.AsSpan(i))
            {
                between[kept[i]][last - kept[i]] = coarser!.Between(before[kept[i]], before[last]);
            }
        });
        work.For(added.Length, i =>
        {
            // Without backward sweeps, the later ones are shorter.
            work.Report(status, 1 - Math.Pow(1 - (double)i / added.Length, coarser is null ? 2 : 1));
            int cell = added[i];
            _sweeper.Sweep(Cuts.AsSpan(cell), 0, 1, between[cell], work);
            if (coarser is null)
            {
                return;
            }
            var back = new double[cell];
            _sweeper.Sweep(Cuts.AsSpan(0, cell + 1), cell, -1, back, work);
            foreach (int first in kept.TakeWhile(first => first < cell))
            {
                between[first][cell - first] = back[first];
            }
        });
    }
}
