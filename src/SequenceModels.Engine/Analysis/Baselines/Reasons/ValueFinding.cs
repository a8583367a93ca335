using SequenceModels.Baselines.Values;

namespace SequenceModels.Baselines.Reasons;

/// <summary>What other sessions have in the place of a number. The limits are those of their bins.</summary>
/// <param name="Low">At least 99% of them are not below it.</param>
/// <param name="High">At least 99% of them are not above it.</param>
internal sealed record UsualRange(double Least, double Low, double Median, double High, double Most)
{
    public const int Percent = 99;

    /// <summary>Null if all the counts are 0.</summary>
    /// <param name="values">In rising order.</param>
    public static UsualRange? Of(double[] values, int[] counts)
    {
        double At(double share) => Spread.Quantile(values, counts, share);

        return counts.AsSpan().ContainsAnyExcept(0)
            ? new UsualRange(At(0), At(1 - Percent / 100.0), At(0.5), At(Percent / 100.0), At(1))
            : null;
    }
}

/// <summary>A time or an amount, beside what is usual.</summary>
internal sealed record Measurement(double Value, UsualRange Usual, bool IsSeconds)
{
    public bool IsHigh => Value >= Usual.Median;

    public bool IsRare => Value > Usual.High || Value < Usual.Low;
}

/// <summary>A fact about a session's times or attributes.</summary>
/// <param name="Attribute">Null if it is about times.</param>
/// <param name="Measurement">Null if it is about a category.</param>
internal abstract record ValueFinding(FindingKind? Kind, int Index, string? Attribute, Measurement? Measurement)
    : Finding(Kind, Index)
{
    /// <summary>Whether a reader would call it rare. A session may be flagged for many things that are not.</summary>
    public virtual bool IsRare => Measurement!.IsRare;
}

/// <summary>The time from one event to the next.</summary>
/// <param name="Depth">What it was compared with: 2 for the same step, 1 for all steps to the event, 0 for all.</param>
internal sealed record OddGap(FindingKind? Kind, int Index, int Before, int Event, int Depth, Measurement Measurement)
    : ValueFinding(Kind, Index, null, Measurement);

/// <param name="Index">Of the event that it waited longest for.</param>
internal sealed record LongSession(int Index, Measurement Measurement)
    : ValueFinding(FindingKind.Slow, Index, null, Measurement);

/// <param name="IsAtEvent">Whether it was compared with the numbers at the same event, and not with all.</param>
internal sealed record OddNumber(
    FindingKind? Kind,
    int Index,
    string Attribute,
    int Event,
    bool IsAtEvent,
    Measurement Measurement
) : ValueFinding(Kind, Index, Attribute, Measurement);

/// <param name="Value">Null for an empty cell.</param>
internal sealed record OddCategory(
    FindingKind? Kind,
    int Index,
    string Attribute,
    int Event,
    object? Value,
    Share Share
) : ValueFinding(Kind, Index, Attribute, null)
{
    /// <summary>Whether the share is of the sessions with the event, and not of all.</summary>
    public bool IsAtEvent { get; init; }

    /// <summary>Whether it is only of those that had <see cref="Last"/> at the event before.</summary>
    public bool IsAfterLast { get; init; }

    public object? Last { get; init; }

    /// <summary>The value that most sessions have there, if that is another.</summary>
    public object? Commonest { get; init; }

    public override bool IsRare => Share.IsRare;
}
