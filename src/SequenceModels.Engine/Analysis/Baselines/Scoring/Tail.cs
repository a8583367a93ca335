using System.Runtime.CompilerServices;

namespace SequenceModels.Baselines.Scoring;

/// <summary>Values that each occurred some number of times, for asking how many lie at or above a given one.</summary>
internal sealed class Tail
{
    private readonly double[] _values;

    // For each value, the count of it and of all after it; then 0.
    private readonly int[] _atLeast;

    /// <param name="counts">How often each of the values occurred. A value may be listed more than once.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Tail(double[] values, int[] counts)
    {
        int[] order = RadixSort.Order(values);
        _values = new double[order.Length];
        _atLeast = new int[order.Length + 1];
        for (int i = order.Length - 1; i >= 0; i--)
        {
            _values[i] = values[order[i]];
            _atLeast[i] = _atLeast[i + 1] + counts[order[i]];
        }
    }

    public int Total => _atLeast[0];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int AtLeast(double value)
    {
        int low = 0;
        int high = _values.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (_values[middle] < value)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }
        return _atLeast[low];
    }

    /// <summary>The value at a rank from the top, counted from 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Highest(int rank)
    {
        int index = _values.Length - 1;
        while (index > 0 && _atLeast[index] < rank)
        {
            index--;
        }
        return _values[index];
    }

    /// <summary>The mean of the values down to a rank at which one of them ends.</summary>
    public double MeanOfHighest(int rank)
    {
        // Equal values are added as one, so the sum does not depend on how they were listed.
        double sum = 0;
        int taken = 0;
        for (int i = _values.Length - 1; i >= 0 && taken < rank; i--)
        {
            if (i == 0 || _values[i - 1] != _values[i])
            {
                sum += _values[i] * (_atLeast[i] - taken);
                taken = _atLeast[i];
            }
        }

        return sum / taken;
    }

    public double Quantile(double share) => Highest((int)((1 - share) * Total) + 1);
}
