using SequenceModels.Ngram;

namespace SequenceModels.Tests;

public sealed class NgramPreloadTests
{
    [Fact]
    public void A_trie_large_enough_to_be_preloaded_has_the_counts_of_the_text()
    {
        const int Depth = 6;
        var random = new Random(1);
        ushort[] codes = [Symbol.Gap, .. Enumerable.Range(0, 200_000).Select(_ => Draw(random))];
        int[] weights = Array.ConvertAll(codes, code => code == Symbol.Gap ? 0 : 1);
        NgramTrie trie = NgramTrie.Of(new NgramText(codes, weights), Depth, new Work());
        Assert.True(trie.CountCells > 100_000);

        var path = new NgramPath(trie);
        for (int end = 1000; end < codes.Length; end += 1999)
        {
            ushort[] window = codes[(end - Depth)..(end + 1)];
            if (window.Contains(Symbol.Gap))
            {
                continue;
            }
            path.Follow(window.AsSpan(0, Depth));
            path.CountSymbol(window[Depth]);
            int Occurrences(int order) =>
                Enumerable
                    .Range(0, codes.Length)
                    .Count(at => codes.AsSpan(at).StartsWith(window.AsSpan(Depth - order)));
            int[] counted = [.. path.Levels.ToArray().Select(level => level.Count)];
            Assert.Equal(Enumerable.Range(0, Depth + 1).Select(Occurrences), counted);
        }
    }

    private static ushort Draw(Random random) => random.Next(40) == 0 ? Symbol.Gap : (ushort)random.Next(7);
}
