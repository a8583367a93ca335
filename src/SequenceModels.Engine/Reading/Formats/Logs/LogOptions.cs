using System.Globalization;

namespace SequenceModels.Reading;

/// <summary>What the user says about a log. Whatever is null is told from its lines.</summary>
internal sealed record LogOptions
{
    public LinePattern? Pattern { get; init; }

    public string? DateFormat { get; init; }

    public CultureInfo? Culture { get; init; }

    /// <summary>Whether the entries are shown as rows, and not counted as events.</summary>
    public bool ShowsRows { get; init; }

    /// <summary>The order of dates in numbers, once an earlier reading of the same log has shown it.</summary>
    public DateOrder? DateOrder { get; init; }

    /// <summary>By log, the time that stands in for its last write, where an earlier reading ran past that.</summary>
    public IReadOnlyDictionary<string, DateTime>? Written { get; init; }
}
