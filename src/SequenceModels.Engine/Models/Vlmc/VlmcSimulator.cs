using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using SequenceModels.ContextTrees;
using SequenceModels.Models;
using SequenceModels.Numerics;

namespace SequenceModels.Vlmc;

/// <summary>
/// Draws one uniform number per symbol, and takes the first symbol whose cumulative probability exceeds it. Each
/// block of symbols has its own stream of numbers.
/// </summary>
internal static class VlmcSimulator
{
    private const int BlockSize = 1 << 16;
    private const int WidestScan = 16;

    public static long AutomaticBurnIn(VlmcModel model) => 64L * model.ContextCount;

    public static SimulatedSequence Simulate(VlmcModel model, SimulationPlan plan, Work work)
    {
        ushort[] codes = plan.Start(model.Symbols, out int given);
        int width = model.Symbols.Count;
        Cell[]? cells = width <= WidestScan && model.Automaton.Table?.Length < codes.Length ? Tabulate(model) : null;
        // A few blocks gain more from a thread each.
        bool isLong = codes.Length >= 2 * InterleavedDraws.BlockCount * BlockSize;
        InterleavedDraws? interleaved =
            cells is not null && isLong && Vector256.IsHardwareAccelerated ? new(model) : null;
        int Draw(int state, Rng random, Span<ushort> part) =>
            cells is null
                ? DrawBySearch(model, state, random, part)
                : DrawByScan(cells, width, state * width, random, part) / width;
        int StateAt(int offset) => model.Automaton.After(codes.AsSpan(Math.Max(0, offset - model.Depth)..offset));

        // Blocks are drawn side by side, all but the first as if they had no past.
        work.ForBlocks(
            codes.Length - given,
            (start, end) =>
            {
                work.Report("Simulating", (double)start / codes.Length);
                Span<ushort> group = codes.AsSpan(given + start, end - start);
                int count = (group.Length + BlockSize - 1) / BlockSize;
                Rng[] randoms = [.. Enumerable.Range(start / BlockSize, count).Select(i => new Rng(plan.Seed, i))];
                var states = new int[count];
                Array.Fill(states, TreeNodes.Root);
                if (start == 0)
                {
                    states[0] = StateAt(given);
                }
                if (interleaved is not null && group.Length == count * BlockSize)
                {
                    interleaved.Draw(states, randoms, group);
                    return;
                }
                for (int i = 0; i < count; i++)
                {
                    Span<ushort> rest = group[(i * BlockSize)..];
                    Draw(states[i], randoms[i], rest[..Math.Min(BlockSize, rest.Length)]);
                }
            },
            (interleaved is null ? 1 : InterleavedDraws.BlockCount) * BlockSize
        );

        // Each is then drawn again from its true past, with the same numbers, until the two versions have met:
        // once they agree on as many symbols as the tree is deep, they agree for good.
        var again = new ushort[model.Depth + 64];
        for (int start = given + BlockSize; start < codes.Length; start += BlockSize)
        {
            work.Check();
            var random = new Rng(plan.Seed, (start - given) / BlockSize);
            Span<ushort> rest = codes.AsSpan(start, Math.Min(BlockSize, codes.Length - start));
            for (int state = StateAt(start); !rest.IsEmpty; )
            {
                Span<ushort> part = again.AsSpan(0, Math.Min(again.Length, rest.Length));
                state = Draw(state, random, part);
                if (rest.StartsWith(part))
                {
                    break;
                }
                part.CopyTo(rest);
                rest = rest[part.Length..];
            }
        }
        return plan.Finish(model.Symbols, codes);
    }

    /// <summary>The largest 53-bit draw that gives a symbol or an earlier one, in a state of the automaton.</summary>
    public static long LastDraw(VlmcModel model, int state, int symbol)
    {
        double cumulative = model.Distributions.Cumulative(model.Automaton.NodeOf(state), symbol);
        return (long)Math.Ceiling(Math.ScaleB(cumulative, 53)) - 1;
    }

    private static Cell[] Tabulate(VlmcModel model)
    {
        int width = model.Symbols.Count;
        int[] next = model.Automaton.Table!;
        var cells = new Cell[next.Length];
        for (int cell = 0; cell < cells.Length; cell++)
        {
            cells[cell] = new Cell(LastDraw(model, cell / width, cell % width), next[cell] * width);
        }
        return cells;
    }

    /// <summary>
    /// Counts the limits that the draw passes by their sign bits: a branch on a random number would mispredict.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static unsafe int DrawByScan(Cell[] table, int width, int row, Rng random, Span<ushort> codes)
    {
        fixed (Cell* first = table)
        {
            for (int i = 0; i < codes.Length; i++)
            {
                long draw = (long)(random.NextBits() >> 11);
                Cell* cells = first + row;
                ulong symbol = 0;
                for (int j = 0; j < width - 1; j++)
                {
                    symbol += (ulong)(cells[j].LastDraw - draw) >> 63;
                }
                codes[i] = (ushort)symbol;
                row = cells[symbol].NextRow;
            }
        }
        return row;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int DrawBySearch(VlmcModel model, int state, Rng random, Span<ushort> codes)
    {
        ContextAutomaton automaton = model.Automaton;
        for (int i = 0; i < codes.Length; i++)
        {
            double draw = random.NextDouble();
            int low = 0;
            int high = model.Symbols.Count - 1;
            int node = automaton.NodeOf(state);
            while (low < high)
            {
                int middle = (low + high) / 2;
                if (model.Distributions.Cumulative(node, middle) > draw)
                {
                    high = middle;
                }
                else
                {
                    low = middle + 1;
                }
            }
            codes[i] = (ushort)low;
            state = automaton.Next(state, low);
        }
        return state;
    }

    /// <summary>For a state and a symbol: its last draw, and the next state's first cell.</summary>
    private readonly record struct Cell(long LastDraw, int NextRow);
}
