using SequenceModels.Baselines;
using SequenceModels.Reading;

namespace SequenceModels.Logs;

/// <summary>A log that has been read: its counts, and its sessions if it has a key.</summary>
internal sealed record ReadLog(LogCounter Counter, LogCounts Counts, Sequence[]? Sessions)
{
    /// <summary>Reads the counts and the sessions side by side.</summary>
    /// <param name="needsSessions">Whether the user asked for them, so that failing to make them is an error.</param>
    public static ReadLog OfFiles(
        IReadOnlyList<string> paths,
        LogReading reading,
        Period period,
        bool needsSessions,
        Work work
    )
    {
        LogCounter counter = null!;
        Sequence[]? sessions = null;
        work.All(
            () => counter = LogCounter.Read(paths, reading, work, period),
            () => sessions = reading.HasSessions ? ReadSessions(paths, reading, needsSessions, work) : null
        );
        return new ReadLog(counter, counter.Snapshot(work), sessions);
    }

    /// <summary>
    /// What a reference shows to be normal. One that cannot be read as the log is read shows nothing.
    /// </summary>
    public static LogNorm LearnFrom(IReadOnlyList<string> paths, LogReading reading, Work work)
    {
        ReadLog reference;
        try
        {
            reference = OfFiles(paths, reading, default, needsSessions: false, work);
        }
        catch (SequenceModelException error) when (error.Id is "ColumnNotFound" or "ColumnRequired")
        {
            work.Warn(
                $"The reference seems to be of another system, so the log was held against itself. {error.Message}"
            );
            return LogNorm.None;
        }

        if (reference.Counts.Count == 0)
        {
            work.Warn($"The reference holds no entries, so the log was held against itself.");
            return LogNorm.None;
        }

        SequenceBaseline? baseline =
            reference.Sessions?.Length >= SessionSearch.LeastSessions
                ? SequenceBaseline.Learn(reference.Sessions, null, [], work.Inner())
                : null;
        return new LogNorm(CountDetector.Learn(reference.Counts, work), baseline);
    }

    private static Sequence[]? ReadSessions(IReadOnlyList<string> paths, LogReading reading, bool isNeeded, Work work)
    {
        // A pipe can be read only once, and the counts come first.
        paths = [.. paths.Where(LogSample.CanLookAt)];
        try
        {
            // The counting gives the same warnings about the files.
            return paths.Count == 0 ? null : new SequenceImporter(reading.Options, work.Inner()).Import(paths);
        }
        catch (SequenceModelException error) when (!isNeeded)
        {
            work.Warn($"The sessions were not looked at. {error.Message}");
            return null;
        }
    }
}
