using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SequenceModels.Bpho;

/// <summary>How many patterns of each order a set holds, which is all that the prior of their sum depends on.</summary>
/// <param name="First">The order of the first count.</param>
internal readonly record struct OrderCounts(int First, ReadOnlyMemory<double> Counts)
{
    public int Last => First + Counts.Length - 1;

    public bool IsEmpty => Counts.IsEmpty;

    public double Total => System.Numerics.Tensors.TensorPrimitives.Sum(Counts.Span);

    /// <summary>From a count for every order from 0, without the zeros at either end.</summary>
    public static OrderCounts Trim(ReadOnlyMemory<double> counts)
    {
        int first = counts.Span.IndexOfAnyExcept(0.0);
        if (first >= 0)
        {
            return new(first, counts[first..(counts.Span.LastIndexOfAnyExcept(0.0) + 1)]);
        }
        return default;
    }

    /// <summary>The spread of the sum of the coefficients, from the spread of one coefficient of each order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Spread(double[] perOrder)
    {
        ReadOnlySpan<double> counts = Counts.Span;
        double spread = 0;
        for (int i = 0; i < counts.Length; i++)
        {
            spread += counts[i] * perOrder[First + i];
        }
        return spread;
    }

    public bool Equals(OrderCounts other) => First == other.First && Counts.Span.SequenceEqual(other.Counts.Span);

    public override int GetHashCode()
    {
        var hash = new HashCode();
        hash.Add(First);
        hash.AddBytes(MemoryMarshal.AsBytes(Counts.Span));
        return hash.ToHashCode();
    }
}

/// <summary>
/// The <see cref="OrderCounts"/> of every group. Most groups share theirs, so priors are worked out once for each
/// <i>shape</i>.
/// </summary>
internal sealed class GroupShapes
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public GroupShapes(int groups, Func<int, OrderCounts> countsOf)
    {
        var known = new Dictionary<OrderCounts, int>();
        var distinct = new List<OrderCounts>();
        var sizes = new List<int>();
        IndexOf = new int[groups];
        for (int group = 0; group < groups; group++)
        {
            OrderCounts counts = countsOf(group);
            if (!known.TryGetValue(counts, out int shape))
            {
                counts = counts with { Counts = counts.Counts.ToArray() };
                known[counts] = shape = distinct.Count;
                distinct.Add(counts);
                sizes.Add(0);
            }
            sizes[IndexOf[group] = shape]++;
        }
        Distinct = [.. distinct];
        Sizes = [.. sizes];
        for (int shape = 0; shape < Sizes.Length; shape++)
        {
            PatternCount += Distinct[shape].Total * Sizes[shape];
        }
    }

    public OrderCounts[] Distinct { get; }

    /// <summary>How many groups have each shape.</summary>
    public int[] Sizes { get; }

    /// <summary>The shape of each group.</summary>
    public int[] IndexOf { get; }

    public double PatternCount { get; }

    public OrderCounts this[int group] => Distinct[IndexOf[group]];
}
