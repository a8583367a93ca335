using SequenceModels.Binary;

namespace SequenceModels.Reading;

/// <summary>
/// What a <see cref="WatchService"/> runs. It holds its alerts until they have been taken, so that a stop at any moment
/// finds it in a state that can be stored.
/// </summary>
internal interface IWatch
{
    /// <summary>How its files are read.</summary>
    ImportOptions Options { get; }

    /// <summary>Those that read times from a column.</summary>
    IEnumerable<LogClock> Clocks { get; }

    /// <summary>The oldest alert that has not been taken; null if there is none.</summary>
    object? NextAlert { get; }

    void DropAlert();

    void Add(DataRecord record, FileMark mark);

    /// <summary>Says that every line has been given which was written before a timestamp of the system's clock.</summary>
    void CatchUp(long timestamp);

    /// <summary>At the end of a first call that does not wait: refuses parameters that fitted no line.</summary>
    void RequireFit();

    void Write(BlockWriter writer);
}

/// <summary>What a watch is made from.</summary>
/// <param name="Stored">What <see cref="IWatch.Write"/> wrote; null for a first call.</param>
/// <param name="Files">Those that the paths name now.</param>
/// <param name="Settle">Adds to options what the files or the state show of the dates.</param>
/// <param name="Warn">Never throws.</param>
internal sealed record WatchStart(
    BlockReader? Stored,
    string[] Files,
    Func<ImportOptions, ImportOptions> Settle,
    Action<string> Warn
);
