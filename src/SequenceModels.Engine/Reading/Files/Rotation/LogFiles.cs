namespace SequenceModels.Reading;

/// <summary>What a reading has found out about its files, beyond what their names and the file system tell.</summary>
internal sealed class LogFiles
{
    private readonly Dictionary<string, string> _logs = [];
    private readonly Dictionary<string, DateTime> _written = [];
    private readonly HashSet<string> _provenLogs = [];

    /// <summary>The path that all the parts of a log have in common.</summary>
    public string LogOf(string path) => _logs.GetValueOrDefault(path) ?? RotatedFiles.LogOf(path);

    /// <summary>Whether this or another part of the file's log shows entries.</summary>
    public bool IsProvenLog(string path) => _provenLogs.Contains(path);

    /// <summary>The last write of a file, of what a link points to, or of a member of an archive; else null.</summary>
    public DateTime? WrittenOf(string? path)
    {
        if (path is not null && _written.TryGetValue(path, out DateTime time))
        {
            return time;
        }

        // What a link such as /dev/stdin points to may be no file.
        return File.Exists(path) && !SpecialFile.IsAt(path)
            ? (File.ResolveLinkTarget(path, returnFinalTarget: true) ?? new FileInfo(path)).LastWriteTime
            : null;
    }

    public void NotePart(string path, string log, bool isProven)
    {
        _logs[path] = log;
        if (isProven)
        {
            _provenLogs.Add(path);
        }
    }

    public void NoteWritten(string path, DateTime time) => _written[path] = time;
}
