using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>Draws an index from fixed probabilities, by bisecting their running sums.</summary>
internal sealed class IndexSampler
{
    private readonly double[] _sums;

    public IndexSampler(double[] probabilities)
    {
        _sums = probabilities[..(probabilities.AsSpan().LastIndexOfAnyExcept(0.0) + 1)];
        for (int i = 1; i < _sums.Length; i++)
        {
            _sums[i] += _sums[i - 1];
        }
    }

    public static IndexSampler[] PerRow(double[][] rows) => Array.ConvertAll(rows, row => new IndexSampler(row));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Draw(Rng random)
    {
        double target = random.NextDouble();
        int low = 0;
        int high = _sums.Length - 1;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (_sums[middle] > target)
            {
                high = middle;
            }
            else
            {
                low = middle + 1;
            }
        }
        return low;
    }
}
