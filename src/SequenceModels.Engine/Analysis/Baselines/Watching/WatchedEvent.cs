using SequenceModels.Reading;

namespace SequenceModels.Baselines.Watching;

/// <summary>One event as it arrives.</summary>
/// <param name="Text">Null for a gap.</param>
/// <param name="Key">What tells its session from the others; empty when the input is not grouped.</param>
internal readonly record struct WatchedEvent(string? Text, string Key, Origin Origin);

/// <summary>Where the parts of an event are found in a row or a line.</summary>
internal sealed record WatchOptions
{
    /// <summary>The column of the event.</summary>
    public string? Property { get; init; }

    public string[] GroupBy { get; init; } = [];

    public string? TimeProperty { get; init; }

    public LogOptions Log { get; init; } = new();

    /// <summary>The columns that an event cannot do without.</summary>
    public string[] Wanted => Property is null ? GroupBy : [.. GroupBy, Property];
}
