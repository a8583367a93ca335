using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SequenceModels.Panels;

/// <summary>Counts the symbols at some positions, each with the weight of its sequence.</summary>
internal sealed class SymbolTally
{
    // Sparse, as a row for each of many sequences or positions would otherwise cost the whole alphabet.
    private readonly Dictionary<int, double> _weights = [];
    private double _total;

    /// <summary>The positions, gaps among them.</summary>
    public long Length { get; private set; }

    public long Missing { get; private set; }

    public int SymbolCount => _weights.Count;

    /// <summary>Of the shares, in nats; null where no symbol is known.</summary>
    public double? Entropy =>
        _total > 0 ? _weights.Values.Sum(weight => weight / _total * Math.Log(_total / weight)) : null;

    public double? ShareOf(int code) => _total > 0 ? _weights.GetValueOrDefault(code) / _total : null;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<ushort> codes, double weight)
    {
        Length += codes.Length;
        foreach (ushort code in codes)
        {
            if (code == Symbol.Gap)
            {
                Missing++;
            }
            else
            {
                CollectionsMarshal.GetValueRefOrAddDefault(_weights, code, out _) += weight;
                _total += weight;
            }
        }
    }
}

/// <summary>The measures of one sequence, or of many together.</summary>
internal sealed record SequenceMeasures(
    int Count,
    int MinLength,
    int MaxLength,
    SymbolTally Symbols,
    EntropyEstimate? Entropy
);

/// <summary>Describes sequences as a whole, one by one, or position by position. One of weight 0 is left out.</summary>
internal static class SequenceMeasurer
{
    private const int BytesPerRow = 400;

    public static SequenceMeasures Together(Corpus corpus, double[] weights, Work work) =>
        Measure(corpus, InOrder(corpus, weights), weights, work);

    public static SequenceMeasures[] PerSequence(Corpus corpus, Work work)
    {
        double[] weights = SequenceWeights.Read(corpus, null);
        var measures = new SequenceMeasures[corpus.SequenceCount];
        work.For(measures.Length, sequence =>
        {
            work.Report("Measuring", (double)sequence / measures.Length);
            measures[sequence] = Measure(corpus, [sequence], weights, work.Inner());
        });
        return measures;
    }

    public static SymbolTally[] PerPosition(Corpus corpus, double[] weights, Work work)
    {
        int[] sequences = InOrder(corpus, weights);
        int longest = sequences.Max(corpus.LengthOf);
        Limits.RequireMemory((double)BytesPerRow * longest, "Leave out -PerPosition.");

        SymbolTally[] tallies = [.. Enumerable.Range(0, longest).Select(_ => new SymbolTally())];
        foreach (int sequence in sequences)
        {
            work.Check();
            ReadOnlySpan<ushort> codes = corpus.CodesOf(sequence);
            for (int index = 0; index < codes.Length; index++)
            {
                tallies[index].Add(codes.Slice(index, 1), weights[sequence]);
            }
        }

        return tallies;
    }

    private static int[] InOrder(Corpus corpus, double[] weights) =>
        [
            .. ContentOrder
                .Of(corpus, (left, right) => weights[left].CompareTo(weights[right]))
                .Where(i => weights[i] > 0),
        ];

    private static SequenceMeasures Measure(Corpus corpus, int[] sequences, double[] weights, Work work)
    {
        var tally = new SymbolTally();
        foreach (int sequence in sequences)
        {
            work.Check();
            tally.Add(corpus.CodesOf(sequence), weights[sequence]);
        }

        return new SequenceMeasures(
            sequences.Length,
            sequences.Min(corpus.LengthOf),
            sequences.Max(corpus.LengthOf),
            tally,
            EntropyEstimator.Estimate(corpus, sequences, weights, work)
        );
    }
}
