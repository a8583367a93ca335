using System.Runtime.CompilerServices;
using SequenceModels.ContextTrees;
using SequenceModels.Models;
using SequenceModels.Numerics;

namespace SequenceModels.Bct;

/// <summary>
/// Draws a uniform past as long as the tree is deep, which is not shown. Then it draws one uniform number per symbol,
/// and takes the first symbol whose cumulative probability exceeds it.
/// </summary>
internal static class BctSimulator
{
    private const long MostCellsKept = 1 << 24;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static SimulatedSequence Simulate(ContextTree tree, SimulationPlan plan, Work work)
    {
        ushort[] codes = plan.Start(tree.Symbols, out int given);
        int width = tree.Symbols.Count;
        int state = TreeNodes.Root;
        ContextAutomaton automaton = tree.Automaton;
        var random = new Rng(plan.Seed);
        for (int i = 0; i < tree.Depth; i++)
        {
            state = automaton.Next(state, random.Next(width));
        }
        for (int i = 0; i < given; i++)
        {
            state = automaton.Next(state, codes[i]);
        }

        var kept = new double[]?[tree.Nodes.Count];
        long cells = 0;
        for (int i = given; i < codes.Length; i++)
        {
            if ((i & 0xFFFF) == 0)
            {
                work.Report("Simulating", (double)i / codes.Length);
            }
            int node = automaton.NodeOf(state);
            if (kept[node] is not { } cumulative)
            {
                work.Check();
                cumulative = Cumulative(tree, node);
                cells += width;
                if (cells <= MostCellsKept)
                {
                    kept[node] = cumulative;
                }
            }
            codes[i] = Search(cumulative, random.NextDouble());
            state = automaton.Next(state, codes[i]);
        }
        return plan.Finish(tree.Symbols, codes);
    }

    /// <summary>Ends at exactly 1, so that a symbol of probability 0 is never drawn.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] Cumulative(ContextTree tree, int node)
    {
        var sums = new double[tree.Symbols.Count];
        double sum = 0;
        for (int symbol = 0; symbol < sums.Length; symbol++)
        {
            sums[symbol] = sum += tree.Probability(node, symbol);
        }
        foreach (ref double partial in sums.AsSpan())
        {
            partial /= sum;
        }
        return sums;
    }

    /// <summary>A binary search without a branch on the draw, which would mispredict.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ushort Search(double[] cumulative, double draw)
    {
        int first = 0;
        for (int length = cumulative.Length; length > 1; length -= length / 2)
        {
            first += (length / 2) & -(cumulative[first + length / 2 - 1] <= draw ? 1 : 0);
        }
        return (ushort)first;
    }
}
