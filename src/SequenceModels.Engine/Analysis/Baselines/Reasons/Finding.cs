using System.Runtime.CompilerServices;

namespace SequenceModels.Baselines.Reasons;

internal enum FindingKind
{
    NewEvent,
    MissingEvent,
    ExtraEvent,
    Order,
    EarlyEnd,
}

/// <summary>One true statement about what sets a session apart.</summary>
/// <param name="Index">Where it shows, among the session's codes; -1 in an empty session.</param>
/// <param name="Expected">The code of the event that was due there, or -1.</param>
internal sealed record Finding(FindingKind Kind, string Reason, int Index, int Expected = -1);

/// <summary>Of the other sessions that could have done what a session did, how many did.</summary>
internal readonly record struct Share(int Did, int Could)
{
    /// <summary>Smoothed, so that none of many is rarer than none of few.</summary>
    public double Rarity => (Did + 0.15) / (Could + 1);
}

/// <summary>Keeps the rarest of the findings that are offered, and words only that one.</summary>
/// <param name="others">How many sessions there are to compare with.</param>
internal sealed class FindingChoice(int others)
{
    private const double MostRareShare = 0.1;
    private const double MostRarity = 0.2;
    private const int FewestToCompare = 10;
    private double _rarity = double.MaxValue;
    private Func<Finding>? _describe;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsRare(Share share) =>
        share.Could >= Math.Min(FewestToCompare, others) && share.Did <= MostRareShare * share.Could;

    /// <param name="rarity">
    /// The share's, times a handicap: a kind of fact that a session has many of is more often rare by chance.
    /// </param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsBetter(Share share, double rarity) =>
        rarity < _rarity && IsRare(share) && (share.Did == 0 || rarity <= MostRarity);

    public void Keep(double rarity, Func<Finding> describe)
    {
        _rarity = rarity;
        _describe = describe;
    }

    public Finding? Describe() => _describe?.Invoke();
}
