using SequenceModels.Numerics;

namespace SequenceModels.Panels;

/// <summary>A distinct sequence, by the index of its first copy, and how many copies of it take part.</summary>
internal readonly record struct Member(int Sequence, int Copies);

/// <summary>The sequences of a corpus with equal ones joined, and random samples of them.</summary>
internal sealed class DistinctSequences
{
    // However long the sequences are, a sample has this many.
    private const int SmallestSample = 200;

    private readonly Corpus _corpus;

    // For each sequence that is not all gaps, in the order of their content, the index of its first copy.
    private readonly int[] _copies;

    public DistinctSequences(Corpus corpus)
    {
        _corpus = corpus;
        FirstCopyOf = new int[corpus.SequenceCount];

        int[] order = ContentOrder.ThenById(corpus);
        int first = order[0];
        foreach (int sequence in order)
        {
            if (!corpus.CodesOf(sequence).SequenceEqual(corpus.CodesOf(first)))
            {
                first = sequence;
            }

            FirstCopyOf[sequence] = first;
        }

        _copies = [.. order.Where(i => corpus.CodesOf(i).ContainsAnyExcept(Symbol.Gap)).Select(i => FirstCopyOf[i])];
    }

    public int[] FirstCopyOf { get; }

    /// <summary>How many sequences hold a symbol.</summary>
    public int KnownCount => _copies.Length;

    public static Member[] Join(IEnumerable<int> copies) =>
        [.. copies.CountBy(sequence => sequence).Select(pair => new Member(pair.Key, pair.Value))];

    /// <summary>
    /// The first copy of each of some sequences, in a random order. Of two samples from the same seed and stream, the
    /// smaller is the start of the larger.
    /// </summary>
    public int[] Sample(Rng random, int mostSequences, long mostSymbols)
    {
        int[] shuffled = [.. _copies];
        int count = 0;
        long symbols = 0;
        while (count < Math.Min(mostSequences, shuffled.Length) && (symbols < mostSymbols || count < SmallestSample))
        {
            int drawn = count + random.Next(shuffled.Length - count);
            (shuffled[count], shuffled[drawn]) = (shuffled[drawn], shuffled[count]);
            symbols += _corpus.LengthOf(shuffled[count]);
            count++;
        }

        return shuffled[..count];
    }
}
