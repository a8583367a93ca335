using SequenceModels.Binary;

namespace SequenceModels.Reading;

/// <summary>
/// Follows logs that are still being written, through rotation, truncation and packing. It works in rounds: each finds
/// the parts anew, and gives the records that they have gained. Those of several logs are merged by their times.
/// </summary>
internal sealed class FileFollower : IDisposable
{
    private readonly LogFolders _folders;
    private readonly PartFinder _finder;
    private readonly Action<string> _warn;
    private Dictionary<string, LogFeed> _logs = [];

    /// <param name="isOwn">Whether a path is that of one of the watcher's own files.</param>
    /// <param name="warn">May be told the same thing in every round.</param>
    public FileFollower(IReadOnlyList<LogLocation> locations, Predicate<string> isOwn, Action<string> warn)
    {
        _folders = new LogFolders(locations, isOwn, warn);
        _finder = new PartFinder(_folders, warn);
        _warn = warn;
    }

    public IEnumerable<LogClock> Clocks => _logs.Values.SelectMany(log => log.Clocks);

    /// <summary>A quick look at the folders. A file may still have changed when this is false.</summary>
    public bool HasChanged => _folders.HasChanged(_finder.Parts);

    /// <summary>The files that the paths name now.</summary>
    public string[] ListNamedPaths() => _folders.ListNamedPaths();

    public void Read(BlockReader reader) => _finder.Read(reader);

    /// <summary>May be called between any two lines.</summary>
    public void Write(BlockWriter writer) => _finder.Write(writer);

    /// <summary>Notes which files there are, and reads none.</summary>
    public void Look() => _folders.Close(_finder.Find());

    /// <summary>Gives the records that are new. True if no line is left that was there when it began.</summary>
    /// <param name="afterLine">Called whenever a line has been dealt with in full.</param>
    public bool ReadRound(ImportOptions options, RecordHandler add, Action afterLine)
    {
        List<FoundPart> found = _finder.Find();
        try
        {
            var logs = new Dictionary<string, LogFeed>();
            foreach (IGrouping<string, FoundPart> parts in found.GroupBy(own => own.Part.Log))
            {
                logs[parts.Key] = _logs.GetValueOrDefault(parts.Key) ?? new LogFeed(options, _folders, _warn);
                logs[parts.Key].BeginRound([.. parts], add);
            }

            _logs = logs;
            Merge([.. logs.Values.Where(log => log.HasLine())], afterLine);
            return _folders.CouldReadAll && logs.Values.All(log => log.IsCaughtUp);
        }
        finally
        {
            _folders.Close(found);
        }
    }

    public void Dispose() => _folders.Dispose();

    /// <param name="logs">Each with a line to give.</param>
    private static void Merge(LogFeed[] logs, Action afterLine)
    {
        var byTime = new PriorityQueue<int, (DateTime, int)>();
        foreach (var (index, log) in logs.Index())
        {
            byTime.Enqueue(index, (logs.Length > 1 ? log.NextTime : default, index));
        }

        while (byTime.TryDequeue(out int index, out _))
        {
            LogFeed log = logs[index];
            bool hasLine;
            do
            {
                log.FeedLine();
                afterLine();
                hasLine = log.HasLine();
            } while (hasLine && byTime.Count == 0);

            if (hasLine)
            {
                byTime.Enqueue(index, (log.NextTime, index));
            }
        }
    }
}
