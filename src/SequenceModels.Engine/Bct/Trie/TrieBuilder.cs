using System.Collections.Concurrent;
using SequenceModels.ContextTrees;

namespace SequenceModels.Bct;

/// <summary>Builds a <see cref="ContextTrie"/> from all its data at once: large ranges are split in rounds, and the subtrees below them grow in parallel.</summary>
internal static class TrieBuilder
{
    /// <returns>The trie, and the scores of its root.</returns>
    public static (ContextTrie Trie, Subtree Root) Build(Alphabet alphabet, BctPrior prior, Windows windows, Work work)
    {
        var keys = new PastKeys(windows.AsCorpus(alphabet), work, prior.Depth);
        var trie = new ContextTrie(prior, windows.Text);
        if (keys.All.Length == 0) return (trie, default);

        int large = Math.Max(4096, keys.All.Length / 16);
        long settled = 0;
        ConcurrentBag<SubtreeBuilder> idle = [];
        List<Branch> all = [new Branch(keys.All, 0)];
        for (int start = 0, end; start < all.Count; start = end)
        {
            end = all.Count;
            work.For(end - start, i =>
            {
                SubtreeBuilder builder = idle.TryTake(out SubtreeBuilder? spare) ? spare : new SubtreeBuilder(trie, keys, windows.Weights, work);
                Branch branch = all[start + i];
                if (branch.Range.Length <= large) branch.Built = builder.Grow(branch.Range, branch.Symbol);
                else branch.Open(builder);
                if (branch.Children.Count == 0) work.Report("Counting contexts", (double)Interlocked.Add(ref settled, branch.Range.Length) / keys.All.Length);
                idle.Add(builder);
            });
            for (int i = start; i < end; i++) all.AddRange(all[i].Children);
        }

        SubtreeBuilder joiner = idle.First();
        for (int i = all.Count - 1; i >= 0; i--)
        {
            if (all[i] is { Children.Count: > 0 } branch)
                branch.Built = joiner.Join(branch.Range.Depth, branch.ForkDepth, branch.Symbol, [.. branch.Children.Select(child => child.Built)]);
        }
        trie.Root = all[0].Built.Link;
        return (trie, all[0].Built);
    }

    private sealed class Branch(KeyRange range, ushort symbol)
    {
        public KeyRange Range => range;

        public ushort Symbol => symbol;

        public int ForkDepth { get; private set; }

        public List<Branch> Children { get; } = [];

        public Subtree Built { get; set; }

        public void Open(SubtreeBuilder builder)
        {
            KeyRange fork = range;
            if (!builder.SplitAtFork(ref fork))
            {
                Built = builder.Leaf(fork, range.Depth, symbol);
                return;
            }
            ForkDepth = fork.Depth;
            Tally parts = builder.Parts;
            for (int i = 0, start = range.Start; i < parts.Symbols.Length; start += parts.Counts[i++])
                Children.Add(new Branch(new KeyRange(start, parts.Counts[i], ForkDepth + 1), parts.Symbols[i]));
        }
    }
}
