namespace SequenceModels.Models;

/// <summary>What the families that prune a tree by an information criterion have in common.</summary>
internal static class Tuning
{
    /// <summary>The index of the lowest value. Candidates come largest first, so a tie goes to the last.</summary>
    public static int Best<T>(T[] candidates, Func<T, double> value)
    {
        double lowest = candidates.Min(value);
        return Array.FindLastIndex(candidates, candidate => value(candidate) <= lowest + 1e-9);
    }

    /// <param name="depth">The depth of the largest tree tried.</param>
    public static void WarnAboutDepth(int depth, int maxDepth, InitialHandling initial, Corpus corpus, Work work)
    {
        if (depth == maxDepth && maxDepth > 0)
        {
            work.Warn(
                $"The largest tree tried reaches -MaxDepth {maxDepth}, so a deeper one may be better. "
                    + $"Raise -MaxDepth to find out."
            );
        }
        int skipped = initial == InitialHandling.Truncated ? corpus.CountFirst(depth) : 0;
        if (skipped > corpus.SymbolCount / 2)
        {
            work.Warn(
                $"The trees were compared on only {corpus.SymbolCount - skipped} of {corpus.SymbolCount} "
                    + $"positions, as the first {depth} of every sequence are left out. "
                    + $"Use -Initial Extended for short sequences."
            );
        }
    }
}
