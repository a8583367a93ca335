using SequenceModels.ContextTrees;

namespace SequenceModels.Tests.ContextTrees;

/// <summary>A context tree straight from its definition: a dictionary from context to counts.</summary>
internal static class NaiveTree
{
    /// <summary>Contexts are strings with a char per code, oldest first.</summary>
    public static Dictionary<string, int[]> Count(Corpus corpus, int minSize, int maxDepth)
    {
        var counts = new Dictionary<string, int[]>();
        foreach (var (start, length) in corpus.Runs())
        {
            string run = Key(corpus.Codes.AsSpan(start, length));
            for (int i = 0; i < length; i++)
            {
                for (int depth = 0; depth <= Math.Min(i, maxDepth); depth++)
                {
                    counts.TryAdd(run[(i - depth)..i], new int[corpus.Alphabet.Count]);
                    counts[run[(i - depth)..i]][run[i]]++;
                }
            }
        }
        return counts.Where(node => node.Key == "" || node.Value.Sum() >= minSize).ToDictionary();
    }

    public static string Key(ReadOnlySpan<ushort> codes) => new([.. codes.ToArray().Select(code => (char)code)]);

    public static void AssertSame(Dictionary<string, int[]> expected, TreeNodes nodes)
    {
        Assert.Equal(expected.Count, nodes.Count);
        for (int node = 0; node < nodes.Count; node++)
        {
            int[] counts = expected[Key(nodes.ContextOf(node))];
            Assert.Equal(counts, Enumerable.Range(0, counts.Length).Select(symbol => nodes.CountOf(node, symbol)));
        }
    }
}
