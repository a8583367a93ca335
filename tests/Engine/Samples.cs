using SequenceModels.Numerics;

namespace SequenceModels.Tests;

/// <summary>Small inputs for the tests.</summary>
internal static class Samples
{
    public static Sequence Text(string text) => new(TextCoder.Encode(text));

    public static Corpus Corpus(params string[] texts) =>
        Sequences.Corpus.ForFitting([.. texts.Select(Text)], null, new Work());

    /// <summary>The integers 0 to size - 1.</summary>
    public static Alphabet Integers(int size) => new(Enumerable.Range(0, size).Cast<object>());

    /// <summary>Seeded sequences with some memory, of unequal length, and with gaps at the given rate.</summary>
    public static Corpus Random(
        int seed,
        int alphabetSize,
        int length,
        int sequences = 1,
        double gaps = 0,
        double repeat = 0.6
    )
    {
        var random = new Rng(seed);
        Alphabet alphabet = Integers(alphabetSize);
        var all = new Sequence[sequences];
        for (int s = 0; s < sequences; s++)
        {
            var codes = new ushort[s == 0 ? length : random.Next(length + 1)];
            for (int i = 0; i < codes.Length; i++)
            {
                codes[i] = i >= 2 && random.NextDouble() < repeat ? codes[i - 2] : (ushort)random.Next(alphabetSize);
            }
            for (int i = 1; i < codes.Length; i++)
            {
                codes[i] = random.NextDouble() < gaps ? Symbol.Gap : codes[i];
            }
            all[s] = new Sequence(new CodedSymbols(alphabet, codes));
        }
        return Sequences.Corpus.Encode(all, alphabet);
    }
}
