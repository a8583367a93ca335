using System.Numerics;
using System.Runtime.CompilerServices;
using SequenceModels.ContextTrees;
using SequenceModels.Numerics;

namespace SequenceModels.Vlmc;

/// <summary>How much log-likelihood a node adds over its parent, and the cutoffs that it is held against.</summary>
internal static class Gain
{
    public static double CutoffFor(double alpha, int alphabetSize) =>
        alpha is > 0 and <= 1
            ? ChiSquare.UpperQuantile(Degrees(alphabetSize), alpha) / 2
            : throw ChiSquare.AlphaOutOfRange(alpha);

    public static double AlphaFor(double cutoff, int alphabetSize) =>
        cutoff >= 0
            ? ChiSquare.UpperTail(Degrees(alphabetSize), 2 * cutoff)
            : throw Fault.Argument("CutoffOutOfRange", $"-Cutoff is {cutoff}, and must be 0 or more.");

    /// <summary>
    /// Per node, the largest gain in its subtree: it outlives every cutoff below that. Infinite for the root.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] Thresholds(TreeNodes nodes)
    {
        var thresholds = new double[nodes.Count];
        for (int node = nodes.Count - 1; node > TreeNodes.Root; node--)
        {
            int parent = nodes.ParentOf(node);
            thresholds[node] = Math.Max(
                thresholds[node],
                Of(nodes.SymbolsAfter(node), nodes.CountsOf(node), nodes.SymbolsAfter(parent), nodes.CountsOf(parent))
            );
            thresholds[parent] = Math.Max(thresholds[parent], thresholds[node]);
        }
        thresholds[TreeNodes.Root] = double.PositiveInfinity;
        return thresholds;
    }

    /// <param name="floor">
    /// A gain that is sure to be below this may be returned as 0, which saves the logarithms.
    /// </param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Of(
        ReadOnlySpan<ushort> symbols,
        ReadOnlySpan<int> counts,
        ReadOnlySpan<ushort> parentSymbols,
        ReadOnlySpan<int> parentCounts,
        double floor = 0
    )
    {
        double total = Sum(counts);
        double parentTotal = Sum(parentCounts);

        // As ln(r) <= r - 1, the first pass gives an upper bound.
        double sum = 0;
        for (int pass = floor > 0 ? 0 : 1; pass < 2; pass++)
        {
            sum = 0;
            for (int i = 0, j = 0; i < symbols.Length; i++, j++)
            {
                if (parentSymbols[j] != symbols[i])
                {
                    j += parentSymbols[j..].IndexOf(symbols[i]);
                }
                // Products of counts are exact, so equal proportions give a gain of exactly 0.
                double ratio = counts[i] * parentTotal / (parentCounts[j] * total);
                sum += counts[i] * (pass == 0 ? ratio - 1 : Math.Log(ratio));
            }
            if (sum < 0.999 * floor)
            {
                return 0;
            }
        }
        return Math.Max(0, sum);
    }

    /// <summary>
    /// In vectors, since each of the root's children sums its counts, and both may be as many as the symbols.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Sum(ReadOnlySpan<int> counts)
    {
        Vector<int> sums = Vector<int>.Zero;
        int i = 0;
        for (; i + Vector<int>.Count <= counts.Length; i += Vector<int>.Count)
        {
            sums += new Vector<int>(counts[i..]);
        }
        int sum = i == 0 ? 0 : Vector.Sum(sums);
        foreach (int count in counts[i..])
        {
            sum += count;
        }
        return sum;
    }

    private static int Degrees(int alphabetSize) => Math.Max(1, alphabetSize - 1);
}
