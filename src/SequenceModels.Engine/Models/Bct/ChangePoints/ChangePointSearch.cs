using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Bct;

/// <param name="Count">The number of changes; null when it is unknown.</param>
/// <param name="MaxCount">The most that there may be; null for the default.</param>
/// <param name="ExactUpTo">The longest data in which every place is tried for several changes.</param>
internal sealed record ChangePointOptions(
    int Depth,
    double? Beta = null,
    int? Count = null,
    int? MaxCount = null,
    long Seed = 0,
    int ExactUpTo = 6000
)
{
    public const int DefaultMaxCount = 10;
    public const int MostChanges = 1000;
}

/// <summary>
/// Finds the posterior of a sequence's change points. Where trying every place is too slow, it starts from a coarse
/// grid and divides the cells that hold much of the posterior, until none does.
/// </summary>
internal static class ChangePointSearch
{
    // The share of one change's posterior that a cell may hold, and the same for the next larger numbers of changes.
    private const double FineShare = 1.0 / 200;
    private const double CoarseShare = 1.0 / 16;
    private const int MostParts = 8;
    private const int MostCells = 8000;

    public static ChangePointPosterior Run(Corpus corpus, int sequence, ChangePointOptions options, Work work)
    {
        var windows = new Windows(corpus.SequenceCount == 1 ? corpus.Codes : [.. corpus.CodesOf(sequence)]);
        Limits.RequireMemory(200.0 * windows.Text.Length, "Search a part of the data, taken with Slice().");
        int[] offsets = OffsetsOf([.. windows.Ends(corpus.Alphabet, options.Depth)]);
        int most = MostChanges(options, offsets.Length, corpus.IdOf(sequence), windows.Text.Length);
        ContextTrie trie = TrieBuilder
            .Build(corpus.Alphabet, new BctPrior(corpus.Alphabet.Count, options.Depth, options.Beta), windows, work)
            .Trie;
        var sweeper = new SegmentSweeper(trie, offsets, work);

        var random = new Rng(options.Seed);
        bool exact = most <= 1 || offsets.Length <= options.ExactUpTo;
        // The first grid is as fine as a fixed amount of work allows.
        int cells = exact
            ? int.MaxValue
            : Math.Max(
                4 * most,
                Math.Clamp(50_000_000 / offsets.Length, options.ExactUpTo / 20, options.ExactUpTo / 3)
            );
        CutGrid grid = CutGrid.Even(sweeper, Math.Min(cells, offsets.Length - 1), inner: most > 1, random, work);
        for (int round = 1; ; round++)
        {
            var posterior = new ChangePointPosterior(
                corpus.IdOf(sequence),
                offsets,
                new Segmentations(grid, most, work),
                options.Count is not null
            )
            {
                Seed = exact ? null : options.Seed,
            };
            if (!exact && PartsOfCells(posterior, work) is { } parts)
            {
                grid = grid.Divide(parts, random, Invariant($"Narrowing the changes down, round {round}"), work);
                continue;
            }
            if (options.Count is null && most > 0 && posterior.BestCount == most && most < offsets.Length - 1)
            {
                work.Warn(
                    $"The likeliest number of changes in sequence {posterior.SequenceId} is {most}, "
                        + $"the most that was allowed. Raise -MaxCount to look for more."
                );
            }
            return posterior;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] OffsetsOf((int Start, int Length)[] runs)
    {
        var offsets = new int[runs.Sum(run => run.Length)];
        int count = 0;
        foreach (var (start, length) in runs)
        {
            for (int i = 0; i < length; i++)
            {
                offsets[count++] = start + i;
            }
        }
        return offsets;
    }

    private static int MostChanges(ChangePointOptions options, int positions, object id, int length)
    {
        if (positions < 2)
        {
            throw length < 2
                ? Fault.Data("DataTooShort", $"A change needs two symbols, and sequence {id} has {length}.")
                : Fault.Argument(
                    "DataTooShort",
                    $"A change needs two positions with -Depth symbols before them, "
                        + $"and at depth {options.Depth} sequence {id} has {positions}. "
                        + $"Give more data, or a -Depth from 0 to {length - 2} (less where there are gaps)."
                );
        }
        if (options.Count >= positions)
        {
            throw Fault.Argument(
                "CountOutOfRange",
                $"-Count is {options.Count}, and for sequence {id} must be from 1 to {positions - 1}, "
                    + $"so that no segment is empty."
            );
        }
        return Math.Min(positions - 1, options.Count ?? options.MaxCount ?? ChangePointOptions.DefaultMaxCount);
    }

    /// <summary>Into how many parts each cell should go; null when the grid is fine enough.</summary>
    private static int[]? PartsOfCells(ChangePointPosterior posterior, Work work)
    {
        CutGrid grid = posterior.Sums.Grid;
        // A coarse grid undervalues a short or sharp segment, so counts above the best are followed up too.
        double[] weights =
        [
            .. posterior.OfCount.Select(
                (probability, count) =>
                    Math.Max(
                        probability / FineShare,
                        count > posterior.BestCount && count <= posterior.BestCount + 2 ? 1 / CoarseShare : 0
                    )
            ),
        ];
        double[] wanted = posterior.Sums.AnyChange(weights, work);
        int[] parts = [.. Enumerable.Repeat(1, grid.Count)];
        for (int cell = 1; cell < grid.Count - 1; cell++)
        {
            // A sharp peak may lie in the next cell, whose own cut is far from it.
            double nearby = Math.Max(wanted[cell], Math.Max(wanted[cell - 1], wanted[cell + 1]) / 2);
            parts[cell] = (int)Math.Clamp(Math.Ceiling(nearby), 1, Math.Min(MostParts, grid.WidthOf(cell)));
        }
        if (parts.Sum() <= MostCells)
        {
            return parts.Sum() > grid.Count ? parts : null;
        }
        work.Warn(
            $"Sequence {posterior.SequenceId} has too many likely changes to place them all finely, "
                + $"so positions and probabilities are rough. Search a part at a time, taken with Slice()."
        );
        return null;
    }
}
