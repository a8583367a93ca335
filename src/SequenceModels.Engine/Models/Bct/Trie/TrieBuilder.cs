using System.Collections.Concurrent;
using System.Numerics;

namespace SequenceModels.Bct;

/// <summary>
/// Builds a <see cref="ContextTrie"/> from all its data at once: a subtree per bucket of keys, in parallel, and then
/// the forks above them.
/// </summary>
internal static class TrieBuilder
{
    /// <returns>The trie, and the scores of its root.</returns>
    public static (ContextTrie Trie, Subtree Root) Build(Alphabet alphabet, BctPrior prior, Windows windows, Work work)
    {
        using var keys = new WindowKeys(alphabet, prior.Depth, windows, work);
        var trie = new ContextTrie(prior, windows.Text, ExpectedCells(prior, windows));
        int[] buckets = [.. Enumerable.Range(0, keys.BucketCount).Where(bucket => !keys.Bucket(bucket).IsEmpty)];
        if (buckets.Length == 0)
        {
            return (trie, default);
        }

        // The depth of the fork at which each bucket parts from the one before it; -1 at both ends.
        var parted = new int[buckets.Length + 1];
        byte[] sharedLevels = keys.SharedLevels();
        parted[0] = -1;
        parted[^1] = -1;
        for (int i = 1; i < buckets.Length; i++)
        {
            parted[i] = sharedLevels[
                BitOperations.LeadingZeroCount(keys.Bucket(buckets[i - 1])[0] ^ keys.Bucket(buckets[i])[0])
            ];
        }

        var subtrees = new Subtree[buckets.Length];
        ConcurrentQueue<SubtreeBuilder> idle = [];
        work.For(buckets.Length, i =>
        {
            work.Report("Counting contexts", (double)i / buckets.Length);
            SubtreeBuilder builder = idle.TryDequeue(out SubtreeBuilder? spare)
                ? spare
                : new SubtreeBuilder(trie, keys, windows.Weights, work);
            subtrees[i] = builder.Grow(keys.Bucket(buckets[i]), Math.Max(parted[i], parted[i + 1]));
            idle.Enqueue(builder);
        });
        Subtree root = idle.First().Unite(subtrees, parted.AsSpan(1));
        trie.Root = root.Link;
        return (trie, root);
    }

    /// <summary>There is at most a node for each window, and for each context that the depth allows.</summary>
    private static long ExpectedCells(BctPrior prior, Windows windows)
    {
        const int CellsPerNode = 8;
        return CellsPerNode * (long)Math.Min(windows.Text.Length, Math.Pow(prior.SymbolCount, prior.Depth));
    }
}
