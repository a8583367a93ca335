using SequenceModels.Models;
using SequenceModels.Numerics;

namespace SequenceModels.Evaluation;

/// <summary>
/// Looks ahead with any predictor of symbols by following every path, merging those that reach the same state.
/// Once the paths are too many, a seeded sample of them goes on.
/// </summary>
internal sealed class PathForecast(SummedPast past, int alphabetSize, int sampleCount, Rng random, Work work)
{
    private const int MostPaths = 50_000;
    private const double MostCells = 2e7;
    private readonly double[] _next = new double[alphabetSize];
    private List<(SymbolPredictor Predictor, double Weight)> _paths =
    [
        .. past.Paths.Select(path => (path.Predictor, path.Weight)),
    ];
    private bool _isSample;

    public bool IsExact => past.IsExact && !_isSample;

    /// <summary>Writes the distribution of the next symbol.</summary>
    public void Predict(Span<double> probabilities)
    {
        probabilities.Clear();
        foreach (var (predictor, weight) in _paths)
        {
            work.Check();
            predictor.Predict(_next);
            for (int symbol = 0; symbol < _next.Length; symbol++)
            {
                probabilities[symbol] += weight * _next[symbol];
            }
        }
    }

    /// <summary>Moves one step on, without knowing its symbol.</summary>
    public void Advance()
    {
        if (_paths is [({ AveragesOverGaps: true } only, _)])
        {
            only.ObserveGap();
        }
        else if (_isSample || !TryBranch())
        {
            Draw();
        }
    }

    private bool TryBranch()
    {
        var longer = new List<(SymbolPredictor Predictor, double Weight)>();
        var byState = new Dictionary<long, int>();
        foreach (var (predictor, weight) in _paths)
        {
            work.Check();
            predictor.Predict(_next);
            for (int symbol = 0; symbol < _next.Length; symbol++)
            {
                if (_next[symbol] == 0)
                {
                    continue;
                }
                SymbolPredictor branch = predictor.Clone();
                branch.Observe(symbol);
                if (branch.State is not { } state || byState.TryAdd(state, longer.Count))
                {
                    longer.Add((branch, weight * _next[symbol]));
                }
                else
                {
                    longer[byState[state]] = (branch, longer[byState[state]].Weight + weight * _next[symbol]);
                }
            }
            if (longer.Count > Math.Min(MostPaths, MostCells / alphabetSize))
            {
                return false;
            }
        }
        _paths = longer;
        return true;
    }

    private void Draw()
    {
        if (!_isSample)
        {
            // Evenly spaced picks along the paths' weights vary less than independent ones.
            var picked = new List<(SymbolPredictor, double)>(sampleCount);
            double offset = random.NextDouble();
            double passed = 0;
            for (int i = 0, path = 0; i < sampleCount; i++)
            {
                while (path < _paths.Count - 1 && passed + _paths[path].Weight <= (i + offset) / sampleCount)
                {
                    passed += _paths[path++].Weight;
                }
                picked.Add((_paths[path].Predictor.Clone(), 1.0 / sampleCount));
            }
            _paths = picked;
            _isSample = true;
        }
        foreach (var (predictor, _) in _paths)
        {
            work.Check();
            predictor.Predict(_next);
            predictor.Observe(random.NextIndex(_next));
        }
    }
}
