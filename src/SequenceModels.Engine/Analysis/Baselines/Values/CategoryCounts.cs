using System.Runtime.CompilerServices;
using SequenceModels.Baselines.Scoring;

namespace SequenceModels.Baselines.Values;

/// <summary>Counts values in contexts, for Witten-Bell smoothing. A context is a number below 2^40.</summary>
internal sealed class CategoryCounts
{
    private const int ValueBits = 17;

    private readonly NumberTable<int> _hits = new();
    private readonly NumberTable<(int Total, int Kinds)> _contexts = new();

    /// <param name="change">1, or minus 1 to take a count back.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(long context, int value, int change)
    {
        ref int hits = ref _hits.GetOrAdd((context << ValueBits) + value);
        ref (int Total, int Kinds) all = ref _contexts.GetOrAdd(context);
        all.Kinds += (hits + change > 0 ? 1 : 0) - (hits > 0 ? 1 : 0);
        all.Total += change;
        hits += change;
    }

    /// <summary>The probability of a value in a context, given that in a wider one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Refine(long context, int value, double wider)
    {
        (int total, int kinds) = _contexts.Get(context);
        return total == 0 ? wider : (_hits.Get((context << ValueBits) + value) + kinds * wider) / (total + kinds);
    }
}
