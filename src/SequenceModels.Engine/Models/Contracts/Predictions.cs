using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Models;

/// <summary>Consecutive rows that belong to one sequence.</summary>
/// <param name="FirstPosition">Counted from 1.</param>
internal readonly record struct RowRange(object SequenceId, int FirstPosition, int Count)
{
    /// <summary>Adds one row to a list of ranges, in the last of them if it follows on.</summary>
    public static void Extend(List<RowRange> ranges, object sequenceId, int position)
    {
        bool followsOn =
            ranges is [.., var last]
            && last.SequenceId.Equals(sequenceId)
            && last.FirstPosition + last.Count == position;
        if (followsOn)
        {
            ranges[^1] = ranges[^1] with { Count = ranges[^1].Count + 1 };
        }
        else
        {
            ranges.Add(new RowRange(sequenceId, position, 1));
        }
    }
}

/// <summary>Finished predictions of symbols, a row per position. Every family hands these to the one way out.</summary>
/// <param name="actual">A code per row; a gap where nothing was observed.</param>
internal abstract class Predictions(Alphabet alphabet, IReadOnlyList<RowRange> ranges, ushort[] actual)
{
    public Alphabet Alphabet => alphabet;

    public IReadOnlyList<RowRange> Ranges => ranges;

    public ushort[] Actual => actual;

    public int Count => actual.Length;

    /// <summary>False when only the likeliest few symbols of each row were kept.</summary>
    public virtual bool HasDistributions => true;

    /// <summary>Whether <see cref="ToMatrix"/> hands out the very table that the rows are read from.</summary>
    public virtual bool SharesMatrix => true;

    /// <summary>
    /// The rows and actual codes for every position of a corpus, and optionally the step after each sequence.
    /// </summary>
    public static (RowRange[] Ranges, ushort[] Actual) Cover(Corpus corpus, bool includeNext)
    {
        int extra = includeNext ? 1 : 0;
        RowRange[] ranges =
        [
            .. Enumerable
                .Range(0, corpus.SequenceCount)
                .Select(i => new RowRange(corpus.IdOf(i), 1, corpus.LengthOf(i) + extra)),
        ];
        if (includeNext)
        {
            return (ranges, [.. corpus.Codes, Symbol.Gap]);
        }
        if (ranges.Length == 1)
        {
            return (ranges, corpus.Codes);
        }
        var codes = new ushort[ranges.Sum(range => range.Count)];
        for (int i = 0; i < ranges.Length; i++)
        {
            corpus.CodesOf(i).CopyTo(codes.AsSpan(corpus.StartOf(i) - i));
        }
        return (ranges, codes);
    }

    /// <summary>The code of the likeliest symbol; a gap for a row without a prediction.</summary>
    public abstract int Predicted(int row);

    public virtual object? ActualLabel(int row) => alphabet[actual[row]];

    public virtual object? PredictedLabel(int row) => alphabet[Predicted(row)];

    /// <summary>NaN for a gap, and for a row without a prediction.</summary>
    public virtual double ProbabilityOfActual(int row) =>
        actual[row] == Symbol.Gap ? double.NaN : Probability(row, actual[row]);

    /// <summary>NaN for a row without a prediction.</summary>
    public abstract double Probability(int row, int symbol);

    /// <summary>
    /// Writes, for the rows from <paramref name="first"/>, the predicted code and the probability of the actual symbol
    /// (NaN for a gap).
    /// </summary>
    public virtual void Summarize(int first, Span<ushort> predicted, Span<double> probability)
    {
        for (int i = 0, row = first; i < predicted.Length; i++, row++)
        {
            predicted[i] = (ushort)Predicted(row);
            probability[i] = ProbabilityOfActual(row);
        }
    }

    /// <summary>All probabilities, a row per position and a column per symbol.</summary>
    public abstract double[,] ToMatrix(Work work);
}

/// <summary>Predictions held as a full table, which they take ownership of.</summary>
internal class DensePredictions(
    Alphabet alphabet,
    IReadOnlyList<RowRange> ranges,
    ushort[] actual,
    double[,] probabilities
) : Predictions(alphabet, ranges, actual)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public sealed override int Predicted(int row) =>
        double.IsNaN(probabilities[row, 0]) ? Symbol.Gap : Arrays.ArgMax(probabilities.Row(row));

    public sealed override double Probability(int row, int symbol) => probabilities[row, symbol];

    public sealed override double[,] ToMatrix(Work work) => probabilities;
}
