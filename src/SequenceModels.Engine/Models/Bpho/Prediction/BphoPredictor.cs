using System.Collections.Concurrent;
using SequenceModels.Models;

namespace SequenceModels.Bpho;

/// <summary>
/// Walks a sequence model along a sequence. A past that is short or has a gap expresses unseen patterns.
/// </summary>
internal sealed class BphoPredictor : SymbolPredictor
{
    private readonly ContextCache _cache;
    private readonly Work _work;

    // The latest symbols, most recent first: as classes, and as each feature's levels.
    private readonly ushort[] _past;
    private readonly ushort[] _values;

    public BphoPredictor(ContextCache cache, Work work)
    {
        _cache = cache;
        _work = work;
        _past = new ushort[cache.Tree.Order];
        _values = new ushort[cache.Tree.Order];
        Restart(0);
    }

    public override int? ContextLength => _cache.Tree.Locate(Values()).Depth;

    public override long? State => (long)RowSets.Identify<ushort>(_past);

    public override void Restart(int firstRow) => Array.Fill(_past, Symbol.Gap);

    public override void ObserveGap() => Restart(0);

    public override void Observe(int code)
    {
        if (_past.Length == 0)
        {
            return;
        }
        Array.Copy(_past, 0, _past, 1, _past.Length - 1);
        _past[0] = (ushort)code;
    }

    public override void Predict(Span<double> probabilities) => _cache.Get(Values(), _work).CopyTo(probabilities);

    public override double ProbabilityOf(int code) => _cache.Get(Values(), _work)[code];

    public override SymbolPredictor Clone()
    {
        var clone = new BphoPredictor(_cache, _work);
        _past.CopyTo(clone._past, 0);
        return clone;
    }

    private ushort[] Values()
    {
        for (int j = 0; j < _past.Length; j++)
        {
            _values[j] = _past[j] == Symbol.Gap ? Symbol.Gap : (ushort)_cache.LevelOf[j][_past[j]];
        }
        return _values;
    }
}

/// <summary>
/// The distributions that a sequence model has worked out, by the longest seen pattern of the past. Safe to share
/// between threads.
/// </summary>
internal sealed class ContextCache(PosteriorPredictor posterior)
{
    private const int MostCells = 1 << 24;
    private readonly ConcurrentDictionary<long, double[]> _known = new();
    private long _cells;

    public PatternTree Tree { get; } = (PatternTree)posterior.Index;

    /// <summary>
    /// [feature][class]: the feature's code for the same label. The -1 of a label that it lacks is a gap in 16 bits.
    /// </summary>
    public int[][] LevelOf { get; } =
    [.. posterior.Index.Source.Levels.Select(levels => Recoder.Map(posterior.Classes, levels))];

    public double[] Get(ushort[] values, Work work)
    {
        long key = Tree.KeyOf(values);
        if (_known.TryGetValue(key, out double[]? probabilities))
        {
            return probabilities;
        }
        posterior.Predict(values, probabilities = new double[posterior.Classes.Count], work);
        if (Interlocked.Add(ref _cells, probabilities.Length + 10) <= MostCells)
        {
            _known[key] = probabilities;
        }
        return probabilities;
    }
}
