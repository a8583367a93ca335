namespace SequenceModels.Baselines.Watching;

/// <summary>One event as it arrives.</summary>
/// <param name="Text">Null for a gap.</param>
/// <param name="Key">A text or a <see cref="SessionKey"/>; the empty text when the input is not grouped.</param>
/// <param name="Attributes">Those of the wanted attributes that it has a value for.</param>
internal readonly record struct WatchedEvent(
    string? Text,
    object Key,
    Origin Origin,
    AttributeValue[]? Attributes = null
)
{
    /// <summary>The machine whose clock gave its time; empty if the input does not say.</summary>
    public string Host { get; init; } = "";

    /// <summary>Of the file that it was read from.</summary>
    public FileMark? Mark { get; init; }
}
