namespace SequenceModels.Baselines.Scoring;

/// <summary>Values that each occurred some number of times, for asking how many lie at or above a given one.</summary>
internal sealed class Tail
{
    private readonly double[] _values;

    // For each value, the count of it and of all above it; then 0.
    private readonly int[] _atLeast;

    public Tail(IEnumerable<(double Value, int Count)> items)
    {
        var counts = new Dictionary<double, int>();
        foreach ((double value, int count) in items)
        {
            counts[value] = counts.GetValueOrDefault(value) + count;
        }
        _values = [.. counts.Keys];
        Array.Sort(_values);
        _atLeast = new int[_values.Length + 1];
        for (int i = _values.Length - 1; i >= 0; i--)
        {
            _atLeast[i] = _atLeast[i + 1] + counts[_values[i]];
        }
    }

    public int Total => _atLeast[0];

    public int AtLeast(double value)
    {
        int found = Array.BinarySearch(_values, value);
        return _atLeast[found >= 0 ? found : ~found];
    }

    /// <summary>The value at a rank from the top, counted from 1.</summary>
    public double Highest(int rank)
    {
        int index = _values.Length - 1;
        while (index > 0 && _atLeast[index] < rank)
        {
            index--;
        }
        return _values[index];
    }

    public double Quantile(double share) => Highest((int)((1 - share) * Total) + 1);
}
