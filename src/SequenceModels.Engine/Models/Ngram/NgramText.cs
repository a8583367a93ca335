using System.Runtime.InteropServices;
using SequenceModels.Models;

namespace SequenceModels.Ngram;

/// <summary>
/// All that a model needs of its data: a text in which each position counts as often as its weight, after the past that
/// stands before it since the last gap. Texts can be recoded and joined in any order, which adds their counts.
/// </summary>
/// <param name="Codes">Begins with a gap, so that every past runs out at one.</param>
/// <param name="Weights">0 for a gap, a start, and a symbol that is only context.</param>
internal sealed record NgramText(ushort[] Codes, int[] Weights)
{
    public long Count
    {
        get
        {
            long count = 0;
            foreach (int weight in Weights)
            {
                count += weight;
            }
            return count;
        }
    }

    /// <param name="corpus">Without markers.</param>
    /// <param name="symbols">The model's, with the end if it is of sessions.</param>
    public static NgramText Of(Corpus corpus, Alphabet symbols, bool isSession)
    {
        Corpus marked = isSession ? SessionCoding.Mark(corpus, symbols, starts: 1) : corpus;
        Limits.RequireLength(marked.Codes.Length + 1L);
        Limits.RequireMemory(8.0 * marked.Codes.Length, NgramTrie.Remedy);
        ushort[] codes = [Symbol.Gap, .. marked.Codes];
        var weights = new int[codes.Length];
        for (int i = 0; i < codes.Length; i++)
        {
            weights[i] = codes[i] == Symbol.Gap ? 0 : 1;
        }
        for (int i = 0; isSession && i < marked.SequenceCount; i++)
        {
            weights[1 + marked.StartOf(i)] = 0;
        }
        return new NgramText(codes, weights);
    }

    public NgramText Append(NgramText other)
    {
        Limits.RequireLength(Math.Max((long)Codes.Length + other.Codes.Length, Count + other.Count));
        return new NgramText([.. Codes, .. other.Codes], [.. Weights, .. other.Weights]);
    }

    /// <param name="map">The new code of each old one.</param>
    public NgramText Recode(int[] map)
    {
        var codes = new ushort[Codes.Length];
        Recoder.Apply(map, Codes, codes);
        return this with { Codes = codes };
    }

    /// <summary>The last so many positions.</summary>
    public NgramText Tail(int length) =>
        length >= Codes.Length - 1
            ? this
            : new([Symbol.Gap, .. Codes.AsSpan(^length)], [0, .. Weights.AsSpan(^length)]);

    /// <summary>The same counts in a text that keeps only the first occurrence of each n-gram.</summary>
    public NgramText Compact(int depth, Work work)
    {
        var comparer = new SameNgram(Codes, depth);
        var firsts = new HashSet<int>(comparer);
        var totals = new int[Codes.Length];
        for (int end = 0; end < Codes.Length; end++)
        {
            if ((end & 0x3FFF) == 0)
            {
                work.Report("Collecting the counts", (double)end / Codes.Length);
            }
            if (Weights[end] == 0)
            {
                continue;
            }
            if (!firsts.TryGetValue(end, out int first))
            {
                first = end;
                firsts.Add(end);
            }
            totals[first] += Weights[end];
        }

        List<ushort> codes = [];
        List<int> weights = [];
        int copied = 0;
        foreach (int end in firsts.Order())
        {
            int start = end + 1 - comparer.At(end).Length;
            if (start > copied)
            {
                codes.Add(Symbol.Gap);
            }
            codes.AddRange(Codes.AsSpan(Math.Max(start, copied)..(end + 1)));
            weights.AddRange(Enumerable.Repeat(0, codes.Count - 1 - weights.Count));
            weights.Add(totals[end]);
            copied = end + 1;
        }
        return new NgramText([.. codes], [.. weights]);
    }

    private sealed class SameNgram(ushort[] codes, int depth) : IEqualityComparer<int>
    {
        public bool Equals(int x, int y) => At(x).SequenceEqual(At(y));

        public int GetHashCode(int end) => string.GetHashCode(MemoryMarshal.Cast<ushort, char>(At(end)));

        public ReadOnlySpan<ushort> At(int end)
        {
            ReadOnlySpan<ushort> longest = codes.AsSpan(Math.Max(0, end - depth)..(end + 1));
            return longest[(longest.LastIndexOf(Symbol.Gap) + 1)..];
        }
    }
}
