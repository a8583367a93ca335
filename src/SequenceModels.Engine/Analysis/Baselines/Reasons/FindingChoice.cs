using System.Runtime.CompilerServices;

namespace SequenceModels.Baselines.Reasons;

/// <summary>Of the other sessions that could have done what a session did, how many did.</summary>
internal readonly record struct Share(int Did, int Could)
{
    /// <summary>"None of three" convinces nobody.</summary>
    public const int FewestToCompare = 10;

    /// <summary>A reader would not call rare what more than one session in ten does.</summary>
    public const double MostRareShare = 0.1;

    // Small, so that none of a few sessions is still rarer than one of several times as many.
    private const double AddedSessions = 0.15;

    /// <summary>Smoothed, so that none of many is rarer than none of few.</summary>
    public double Rarity => (Did + AddedSessions) / (Could + 1);

    public bool IsRare => Could >= FewestToCompare && Did <= MostRareShare * Could;
}

/// <summary>Keeps the rarest of the findings that are offered, and works out the details of that one only.</summary>
/// <param name="others">How many sessions there are to compare with.</param>
internal sealed class FindingChoice(int others)
{
    // Beyond this, a fact is one of so many of its kind that some session has it by chance.
    private const double MostRarity = 0.2;

    private double _rarity = double.MaxValue;
    private Func<Finding>? _find;

    public bool IsEmpty => _find is null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsRare(Share share) =>
        share.Could >= Math.Min(Share.FewestToCompare, others) && share.Did <= Share.MostRareShare * share.Could;

    /// <param name="rarity">
    /// The share's, times a handicap: a kind of fact that a session has many of is more often rare by chance.
    /// </param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsBetter(Share share, double rarity) =>
        rarity < _rarity && IsRare(share) && (share.Did == 0 || rarity <= MostRarity);

    public void Keep(double rarity, Func<Finding> find)
    {
        _rarity = rarity;
        _find = find;
    }

    public Finding? Chosen() => _find?.Invoke();
}
