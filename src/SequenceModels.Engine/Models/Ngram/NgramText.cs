using System.Runtime.CompilerServices;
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
    /// <summary>
    /// The context before what follows a gap within a sequence. All such occurrences thus count as one longer context
    /// together, where each start of a sequence counts as one by itself.
    /// </summary>
    public const ushort Unknown = Symbol.Gap - 1;

    /// <summary>The largest alphabet needs the code of <see cref="Unknown"/> for a symbol.</summary>
    public static bool HasRoomForUnknown(int symbolCount) => symbolCount <= Unknown;

    /// <summary>A map of the codes of symbols, made to carry <see cref="Unknown"/> over too.</summary>
    public static int[] KeepingUnknown(int[] map) =>
        HasRoomForUnknown(map.Length)
            ? [.. map, .. Enumerable.Repeat<int>(Symbol.Gap, Unknown - map.Length), Unknown]
            : map;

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
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static NgramText Of(Corpus corpus, Alphabet symbols, bool isSession)
    {
        Corpus marked = isSession ? SessionCoding.Mark(corpus, symbols, starts: 1) : corpus;
        int gaps = marked.Codes.Length - marked.SymbolCount - (marked.SequenceCount - 1);
        int unknowns = HasRoomForUnknown(symbols.Count) ? gaps : 0;
        long length = 1L + marked.Codes.Length + unknowns;
        Limits.RequireLength(length);
        Limits.RequireMemory(8.0 * length, NgramTrie.Remedy);

        var codes = new ushort[length];
        var weights = new int[length];
        int at = 0;
        for (int sequence = 0; sequence < marked.SequenceCount; sequence++)
        {
            codes[at++] = Symbol.Gap;
            int first = at;
            foreach (ushort code in marked.CodesOf(sequence))
            {
                weights[at] = code == Symbol.Gap || (isSession && at == first) ? 0 : 1;
                codes[at++] = code;
                if (code == Symbol.Gap && unknowns > 0)
                {
                    codes[at++] = Unknown;
                }
            }
        }
        return new NgramText(codes, weights);
    }

    public bool IsUnknownAt(int position) => Codes[position] == Unknown && Weights[position] == 0;

    public NgramText Append(NgramText other)
    {
        Limits.RequireLength(Math.Max((long)Codes.Length + other.Codes.Length, Count + other.Count));
        return new NgramText([.. Codes, .. other.Codes], [.. Weights, .. other.Weights]);
    }

    /// <param name="map">The new code of each old one.</param>
    public NgramText Recode(int[] map)
    {
        var codes = new ushort[Codes.Length];
        Recoder.Apply(KeepingUnknown(map), Codes, codes);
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
