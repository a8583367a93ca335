using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SequenceModels.Ngram;

/// <summary>
/// The learned part of interpolated Kneser-Ney. Each context has a discount d, a concentration a and a weight w of
/// repeats, from the sum z of one entry for each of its features. docs/methods/ngram.md gives the formulas.
/// </summary>
/// <remarks>An entry is a vector whose first three lanes belong to d, a and w.</remarks>
internal sealed class Discounts
{
    public const int Lanes = 3;
    public const int EntryCount = FirstByShape + 4;

    /// <summary>Keeps every probability above zero, however long learning goes on.</summary>
    public const double LargestEntry = 4;

    private const int FirstByLength = 1;
    private const int FirstByDistinct = FirstByLength + 9;
    private const int FirstByTotal = FirstByDistinct + 4;
    private const int FirstByShape = FirstByTotal + 8;
    private static readonly Vector256<double> Offsets = Vector256.Create(0.5, 0, -2, 0);
    private readonly Vector256<double>[] _entries = new Vector256<double>[EntryCount];

    // The exponential of a sum is a product of these, which is far quicker.
    private readonly Vector256<double>[] _exponentials = new Vector256<double>[EntryCount];

    /// <param name="values">As <see cref="ToArray"/> gives them; null for all zero.</param>
    public Discounts(double[]? values = null)
    {
        values ??= new double[EntryCount * Lanes];
        for (int entry = 0; entry < EntryCount; entry++)
        {
            int first = entry * Lanes;
            Move(entry, Vector256.Create(values[first], values[first + 1], values[first + 2], 0));
        }
    }

    public double[] ToArray() => [.. _entries.SelectMany(entry => new[] { entry[0], entry[1], entry[2] })];

    /// <summary>The entries of a context, besides entry 0, which all have.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Length, int Distinct, int Total, int Shape) EntriesOf(ReadOnlySpan<ContextLevel> levels, int k)
    {
        ref readonly ContextLevel level = ref levels[k];
        bool isLongest = k == levels.Length - 1;
        bool isAsShorter = k > 0 && levels[k - 1].Total == level.Total;
        return (
            FirstByLength + Math.Min(k, 8),
            FirstByDistinct + Math.Min(3, BitOperations.Log2((uint)(2 * level.Distinct - 1))),
            FirstByTotal + Math.Min(7, BitOperations.Log2((uint)level.Total)),
            FirstByShape + (isLongest ? 1 : 0) + (isAsShorter ? 2 : 0)
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Move(int entry, Vector256<double> step)
    {
        Vector256<double> limit = Vector256.Create(LargestEntry);
        _entries[entry] = Vector256.ClampNative(_entries[entry] + step, -limit, limit);
        _exponentials[entry] = Vector256.Exp(entry == 0 ? _entries[entry] + Offsets : _entries[entry]);
    }

    /// <summary>How the context of length k mixes its counts with the shorter context's prediction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LevelWeights Weigh(ReadOnlySpan<ContextLevel> levels, int k)
    {
        var (length, distinct, total, shape) = EntriesOf(levels, k);
        Vector256<double>[] factors = _exponentials;
        Vector256<double> exponential =
            factors[0] * factors[length] * factors[distinct] * factors[total] * factors[shape];
        Vector256<double> sigmoid = exponential / (Vector256<double>.One + exponential);
        ref readonly ContextLevel level = ref levels[k];
        double d = sigmoid[0];
        double a = exponential[1];
        double w = level.IsAfterGap ? 1 : sigmoid[2];
        double scale = 1 / (level.TotalExtensions + w * (level.Total - level.TotalExtensions) + a);
        return new LevelWeights(d, a, w, scale, (a + d * level.Distinct) * scale);
    }
}

/// <param name="Scale">One over the denominator.</param>
/// <param name="Backoff">The share that goes to the shorter context's prediction.</param>
internal readonly record struct LevelWeights(double D, double A, double W, double Scale, double Backoff)
{
    /// <summary>What a context gives a symbol from its own counts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Own(int count, int extensions) => count > 0 ? (extensions + W * (count - extensions) - D) * Scale : 0;
}
