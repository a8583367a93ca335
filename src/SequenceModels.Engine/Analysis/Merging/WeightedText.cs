namespace SequenceModels.Merging;

/// <summary>The counts of BCT or n-gram models, as texts laid end to end with a weight for each position.</summary>
internal sealed class WeightedText
{
    private readonly List<ushort> _codes = [];
    private readonly List<int> _weights = [];
    private long _total;

    public ushort[] GetCodes() => [.. _codes];

    public int[] GetWeights() => [.. _weights];

    /// <summary>Adds a part behind a gap, so that no context reaches into the part before it.</summary>
    public void Add(ushort[] codes, int[] weights, int[] map)
    {
        long length = _codes.Count + 1L + codes.Length;
        _total += weights.Sum(weight => (long)weight);
        Limits.RequireLength(Math.Max(length, _total));
        Limits.RequireMemory(18.0 * length, "Lower -Depth, or merge fewer parts.");
        _codes.Add(Symbol.Gap);
        _codes.AddRange(UnitedAlphabet.Recode(codes, map));
        _weights.Add(0);
        _weights.AddRange(weights);
    }
}
