namespace SequenceModels.ChangePoints;

/// <summary>What changed.</summary>
public enum ChangeKind
{
    Level,
    Trend,
    Spread,
    Pattern,
}

/// <summary>One change in a sequence.</summary>
public sealed class SequenceChange
{
    private readonly Origin _origin;

    internal SequenceChange(SegmentedSequence source, ColumnChange change)
    {
        Source = source;
        _origin = source.Sequence.Origins.At(change.Index);
        Position = change.Index + 1;
        Kind = change.Kind;
        Before = change.Before;
        After = change.After;
        Strength = change.Strength;
    }

    public object SequenceId => Source.Id;

    /// <summary>The first position of the new segment.</summary>
    public int Position { get; }

    public DateTime? Time => _origin.Time;

    public ChangeKind Kind { get; }

    /// <summary>For one series of numbers the level, slope or standard deviation; otherwise a description.</summary>
    public object Before { get; }

    public object After { get; }

    /// <summary>The evidence for the change, as a multiple of what a change needs.</summary>
    public double Strength { get; }

    public string? Path => _origin.Path;

    public long? Line => _origin.Line;

    /// <summary>What a picture of the change needs.</summary>
    internal SegmentedSequence Source { get; }

    public override string ToString() => Invariant($"{Kind} at {Position}");
}
