using System.Numerics;
using System.Runtime.CompilerServices;
using SequenceModels.ContextTrees;
using SequenceModels.Models;
using SequenceModels.Numerics;

namespace SequenceModels.Vlmc;

/// <summary>A VLMC's predictions, held as the node that predicts each row.</summary>
internal sealed class VlmcPredictions : Predictions
{
    private const int ShortRow = 4;
    private readonly string?[] _contexts;
    private readonly object?[] _ids;
    private double[]? _table;

    private VlmcPredictions(VlmcModel model, RowRange[] ranges, ushort[] actual, int[] nodes)
        : base(model.Symbols, ranges, actual)
    {
        Model = model;
        Nodes = nodes;
        _contexts = new string?[NoNode];
        _ids = new object?[NoNode];
    }

    public VlmcModel Model { get; }

    /// <summary>Per row, its node or <see cref="NoNode"/>.</summary>
    public int[] Nodes { get; }

    /// <summary>One past the last node: a row without a past has no prediction under the Vlmc convention.</summary>
    public int NoNode => Model.Nodes.Count;

    public override bool SharesMatrix => false;

    public static VlmcPredictions Predict(VlmcModel model, Corpus corpus, bool includeNext, Work work)
    {
        // The step after the data takes the place of a session's end.
        bool addsEnds = model.IsSession && !includeNext;
        var (ranges, actual) = Cover(
            addsEnds ? SessionCoding.Mark(corpus, model.Symbols, starts: 0) : corpus,
            includeNext
        );
        int[] nodes = HugePages.Allocate<int>(actual.Length);
        const int BlockSize = 1 << 16;
        var blocks = new List<(int SequenceRow, int Start, int End)>();
        for (int i = 0, row = 0; i < ranges.Length; row += ranges[i++].Count)
        {
            for (int done = 0; done < ranges[i].Count; done += BlockSize)
            {
                blocks.Add((row, row + done, row + Math.Min(ranges[i].Count, done + BlockSize)));
            }
        }
        ContextAutomaton automaton = model.Automaton;
        work.For(blocks.Count, block =>
        {
            var (first, start, end) = blocks[block];
            ReadOnlySpan<ushort> past = actual.AsSpan(Math.Max(first, start - model.Depth)..start);
            bool seesStart = model.IsSession && start - model.Depth <= first;
            automaton.Match(
                automaton.After(seesStart ? [(ushort)SessionCoding.EndOf(model.Symbols), .. past] : past),
                actual.AsSpan(start..end),
                nodes.AsSpan(start..end)
            );
            for (int row = start; model.Convention == VlmcConvention.Vlmc && row < end; row++)
            {
                bool hasPast = row == first ? model.IsSession : actual[row - 1] != Symbol.Gap;
                if (!hasPast)
                {
                    nodes[row] = model.Nodes.Count;
                }
            }
        });
        return new VlmcPredictions(model, ranges, actual, nodes);
    }

    public override int Predicted(int row) =>
        Nodes[row] == NoNode ? Symbol.Gap : Model.Distributions.Likeliest(Nodes[row]);

    public override double Probability(int row, int symbol) =>
        Nodes[row] == NoNode ? double.NaN : Model.Distributions.Probability(Nodes[row], symbol);

    public string? ContextOf(int node) => node == NoNode ? null : _contexts[node] ??= Model.ContextText(node);

    public int? DepthOf(int node) => node == NoNode ? null : Model.Nodes.DepthOf(node);

    /// <summary>A long, or a BigInteger once it outgrows that.</summary>
    public object? IdOf(int node)
    {
        if (node == NoNode)
        {
            return null;
        }
        if (_ids[node] is { } known)
        {
            return known;
        }
        BigInteger id = Enumerable
            .Reverse(Model.Nodes.ContextOf(node))
            .Aggregate(BigInteger.One, (sum, symbol) => sum * Alphabet.Count + symbol);
        return _ids[node] = id <= long.MaxValue ? (long)id : (object)id;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Summarize(int first, Span<ushort> predicted, Span<double> probability)
    {
        if (_table is not { } table)
        {
            base.Summarize(first, predicted, probability);
            return;
        }
        ReadOnlySpan<int> nodes = Nodes.AsSpan(first, predicted.Length);
        ReadOnlySpan<ushort> actual = Actual.AsSpan(first, predicted.Length);
        int width = Alphabet.Count;
        int none = NoNode;
        NodeDistributions distributions = Model.Distributions;
        for (int i = 0; i < nodes.Length; i++)
        {
            predicted[i] = nodes[i] == none ? Symbol.Gap : distributions.Likeliest(nodes[i]);
            probability[i] = actual[i] == Symbol.Gap ? double.NaN : table[nodes[i] * width + actual[i]];
        }
    }

    public override double[,] ToMatrix(Work work)
    {
        int width = Alphabet.Count;
        double[,] matrix = Limits.Matrix(Count, width, Limits.RawRemedy);
        // With fewer nodes than rows, work each distribution out once and copy it.
        if (NoNode < Count)
        {
            var table = new double[(NoNode + 1) * width + ShortRow];
            for (int node = 0; node <= NoNode; node++)
            {
                Fill(node, table.AsSpan(node * width, width));
            }
            _table = table;
        }
        work.ForBlocks(
            Count,
            (start, end) => FillRows(matrix.Cells()[(start * width)..(end * width)], Nodes.AsSpan(start..end)),
            Math.Max(1, (1 << 18) / width)
        );
        return matrix;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillRows(Span<double> cells, ReadOnlySpan<int> nodes)
    {
        int width = Alphabet.Count;
        if (_table is not { } table)
        {
            for (int i = 0; i < nodes.Length; i++)
            {
                Fill(nodes[i], cells.Slice(i * width, width));
            }
            return;
        }
        int row = 0;
        // A copy of constant size is one instruction; what it spills is overwritten by the rows that follow.
        for (; width <= ShortRow && row * width + ShortRow <= cells.Length; row++)
        {
            table.AsSpan(nodes[row] * width, ShortRow).CopyTo(cells.Slice(row * width, ShortRow));
        }
        for (; row < nodes.Length; row++)
        {
            table.AsSpan(nodes[row] * width, width).CopyTo(cells[(row * width)..]);
        }
    }

    private void Fill(int node, Span<double> probabilities)
    {
        if (node == NoNode)
        {
            probabilities.Fill(double.NaN);
        }
        else
        {
            Model.Distributions.Fill(node, probabilities);
        }
    }
}
