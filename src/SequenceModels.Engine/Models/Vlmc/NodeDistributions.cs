using System.Runtime.CompilerServices;
using SequenceModels.ContextTrees;

namespace SequenceModels.Vlmc;

/// <summary>What each node predicts, kept as sparse as the tree's counts.</summary>
internal sealed class NodeDistributions
{
    private readonly TreeNodes _nodes;
    private readonly double _smoothing;

    // Beside the tree's counts: the running sum, within each node, of the counts that it predicts from.
    private readonly int[] _running;
    private readonly double[] _denominator;
    private readonly ushort[] _likeliest;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public NodeDistributions(TreeNodes nodes, int alphabetSize, VlmcSettings settings)
    {
        _nodes = nodes;
        _smoothing = settings.Smoothing;
        _running = new int[nodes.CountStartOf(nodes.Count)];
        _denominator = new double[nodes.Count];
        _likeliest = new ushort[nodes.Count];
        for (int node = 0; node < nodes.Count; node++)
        {
            Span<int> counts = _running.AsSpan(nodes.CountStartOf(node)..nodes.CountStartOf(node + 1));
            nodes.CountsOf(node).CopyTo(counts);
            if (settings.Convention == VlmcConvention.Vlmc)
            {
                TakeOutChildren(node, counts);
            }
            int sum = 0;
            int most = 0;
            for (int i = 0; i < counts.Length; i++)
            {
                if (counts[i] > most)
                {
                    most = counts[i];
                    _likeliest[node] = nodes.SymbolsAfter(node)[i];
                }
                counts[i] = sum += counts[i];
            }
            _denominator[node] = sum + _smoothing * alphabetSize;
        }
    }

    public ushort Likeliest(int node) => _likeliest[node];

    public double Probability(int node, int symbol)
    {
        int index = _nodes.CountIndexOf(node, symbol);
        return ((index < 0 ? 0 : CountAt(node, index)) + _smoothing) / _denominator[node];
    }

    /// <summary>Writes the probability of every symbol.</summary>
    public void Fill(int node, Span<double> probabilities)
    {
        probabilities.Fill(_smoothing / _denominator[node]);
        int index = _nodes.CountStartOf(node);
        foreach (ushort symbol in _nodes.SymbolsAfter(node))
        {
            probabilities[symbol] = (CountAt(node, index++) + _smoothing) / _denominator[node];
        }
    }

    /// <summary>The probability of the symbols up to and including one.</summary>
    public double Cumulative(int node, int symbol)
    {
        int found = _nodes.SymbolsAfter(node).BinarySearch((ushort)symbol);
        int upTo = found >= 0 ? found + 1 : ~found;
        return ((upTo == 0 ? 0 : _running[_nodes.CountStartOf(node) + upTo - 1]) + _smoothing * (symbol + 1))
            / _denominator[node];
    }

    private int CountAt(int node, int index) =>
        _running[index] - (index == _nodes.CountStartOf(node) ? 0 : _running[index - 1]);

    private void TakeOutChildren(int node, Span<int> counts)
    {
        for (
            int child = _nodes.FirstChildOf(node);
            child < _nodes.FirstChildOf(node) + _nodes.ChildCountOf(node);
            child++
        )
        {
            for (int i = 0; i < _nodes.CountsOf(child).Length; i++)
            {
                _running[_nodes.CountIndexOf(node, _nodes.SymbolsAfter(child)[i])] -= _nodes.CountsOf(child)[i];
            }
        }
        if (!counts.ContainsAnyExcept(0))
        {
            _nodes.CountsOf(node).CopyTo(counts);
        }
    }
}
