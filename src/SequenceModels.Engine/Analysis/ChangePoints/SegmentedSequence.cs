namespace SequenceModels.ChangePoints;

/// <summary>A sequence with all that was found in each of its columns.</summary>
internal sealed record SegmentedSequence(object Id, Sequence Sequence, SegmentedColumn[] Columns);

/// <param name="Name">Null when it is the only column.</param>
/// <param name="Values">The column as a sequence of its own.</param>
/// <param name="Segments">Null for symbols.</param>
/// <param name="Wanders">Whether a random walk explains the values as well as the segments do.</param>
internal sealed record SegmentedColumn(
    string? Name,
    Sequence Values,
    ColumnChange[] Changes,
    FittedSegment[]? Segments = null,
    bool Wanders = false
);

/// <param name="Index">Of the first value of the new segment, from 0.</param>
/// <param name="Margin">About how many positions the true change may lie from the index.</param>
internal sealed record ColumnChange(
    int Index,
    ChangeKind Kind,
    object Before,
    object After,
    double Strength,
    double Margin
)
{
    /// <summary>The margin of an abrupt change, which is narrow when each value tells the two sides apart.</summary>
    /// <param name="gain">Twice the log-likelihood that the change gains.</param>
    public static double MarginOfStep(double gain, int countBefore, int countAfter)
    {
        double gainPerValue = gain * (1.0 / countBefore + 1.0 / countAfter);
        return Math.Min(1 + 20 / Math.Max(gainPerValue, 1e-9), Math.Min(countBefore, countAfter) / 2.0);
    }
}

/// <summary>A flat or sloping line through a stretch of numbers, in their own units.</summary>
/// <param name="First">With <paramref name="Last"/>, the indices in the sequence of its outermost values.</param>
/// <param name="Center">The mean index of its values, at which the line is at <paramref name="Mean"/>.</param>
/// <param name="Deviation">The standard deviation about the line.</param>
internal readonly record struct FittedSegment(
    int First,
    int Last,
    int Count,
    double Center,
    double Mean,
    double Slope,
    double Deviation
)
{
    public double At(double index) => Mean + Slope * (index - Center);
}
