using SequenceModels.Logs;

namespace SequenceModels.Import;

/// <summary>
/// Keeps one parser for each log, so that its year and its fields carry over between its rotated parts.
/// </summary>
internal sealed class LogParsers(LogOptions options)
{
    private const string PipedName = "the input";
    private readonly Dictionary<string, LogParser> _parsers = [];
    private readonly DateTime _now = DateTime.Now;

    /// <summary>The order of dates to read the logs again with, if some were read in a wrong one.</summary>
    public DateOrder? CorrectedOrder =>
        _parsers.Values.Select(parser => parser.Clock.CorrectedOrder).FirstOrDefault(order => order is not null);

    /// <param name="path">Null for lines that come from no file.</param>
    public LogParser For(string? path)
    {
        string log = path is null ? "" : RotatedFiles.LogOf(path);
        if (!_parsers.TryGetValue(log, out LogParser? parser))
        {
            parser = new LogParser(options, File.Exists(path) ? File.GetLastWriteTime(path) : _now);
            _parsers.Add(log, parser);
        }
        return parser;
    }

    public void Warn(Work work)
    {
        foreach (var (log, parser) in _parsers)
        {
            parser.Warn(log.Length == 0 ? PipedName : $"'{Path.GetFileName(log)}'", work);
        }
        options.Pattern?.WarnIfUnmatched(work);
    }
}

/// <summary>A line that is held in memory, and where it came from.</summary>
/// <param name="Path">Null when it came from no file.</param>
internal readonly record struct LogLine(string Text, string? Path, long Number)
{
    public Place Place => new(System.IO.Path.GetFileName(Path), Number);
}
