using SequenceModels.Logs;

namespace SequenceModels.Baselines;

// The part of a baseline that was learned from files. If they had no key, it is all that the baseline has.
public sealed partial class SequenceBaseline
{
    private SequenceBaseline(LogMemory log) => Log = log;

    /// <summary>
    /// The parameters of Import-Sequence with which its files were read; null if it was given sequences.
    /// </summary>
    public string? ReadWith => Log?.Reading.ToString();

    /// <summary>
    /// The entries of its files, whose counts Test-Log compares with; null if it was given sequences.
    /// </summary>
    public long? EntryCount => Log?.Counts.Normal!.Count;

    internal LogMemory? Log { get; private init; }

    internal bool HasSessions => _values is not null;

    /// <summary>What Test-Log holds a log against.</summary>
    internal LogNorm Norm => new(Log?.Counts ?? CountDetector.Alone, HasSessions ? this : null) { Ignored = Ignore };

    /// <summary>The sessions of one baseline with the memory of files. One of them must be there.</summary>
    internal static SequenceBaseline Of(SequenceBaseline? sessions, LogMemory? log) =>
        sessions is { HasSessions: true }
            ? new SequenceBaseline(sessions.Values, sessions.AskedRate, sessions.IsEventsOnly) { Log = log }
            : new SequenceBaseline(log!);

    /// <param name="parts">Of one false-alarm rate, and read alike.</param>
    internal static SequenceBaseline MergeWithLogs(SequenceBaseline[] parts, Work work)
    {
        LogMemory[] logs = [.. parts.Select(part => part.Log).OfType<LogMemory>()];
        if (logs.Length > 0 && logs.Length < parts.Length)
        {
            work.Warn(
                $"Only some of the parts were learned with -Path, so the counts for Test-Log come from those alone."
            );
        }

        SequenceBaseline? sessions = parts.Any(part => part.HasSessions) ? Merge(parts, work) : null;
        return Of(sessions, logs.Length == 0 ? null : LogMemory.Merge(logs, work));
    }

    private static SequenceModelException NoSessions() =>
        Fault.Operation(
            "NoSessions",
            $"The baseline's log had no key, so it holds counts of events and no sessions. "
                + $"Use it with Test-Log -Baseline, or learn it again with -GroupBy."
        );

    private object[] LogEvents() =>
        [.. Log!.Counts.Normal!.Events.Select(tally => tally.Text).Order(StringComparer.Ordinal)];
}
