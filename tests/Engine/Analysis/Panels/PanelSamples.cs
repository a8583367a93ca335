using SequenceModels.Numerics;

namespace SequenceModels.Tests;

/// <summary>Collections of sequences whose truth is known.</summary>
internal static class PanelSamples
{
    public static Corpus Of(int symbolCount, IEnumerable<ushort[]> sequences)
    {
        Alphabet alphabet = Samples.Integers(symbolCount);
        return Corpus.Encode([.. sequences.Select(codes => new Sequence(new CodedSymbols(alphabet, codes)))], alphabet);
    }

    /// <summary>A walk round a ring, which takes its own stride with some chance, and else jumps anywhere.</summary>
    public static ushort[] Walk(Rng random, int stride, int length, double chance = 0.7, int ring = 5)
    {
        var codes = new ushort[length];
        for (int i = 0; i < length; i++)
        {
            codes[i] = (ushort)(
                i > 0 && random.NextDouble() < chance ? (codes[i - 1] + stride) % ring : random.Next(ring)
            );
        }

        return codes;
    }

    public static T[] Many<T>(int count, Func<int, T> make) => [.. Enumerable.Range(0, count).Select(make)];
}
