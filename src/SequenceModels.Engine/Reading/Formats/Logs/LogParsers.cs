namespace SequenceModels.Reading;

/// <summary>
/// Keeps one parser for each log, so that its year and its fields carry over between its rotated parts.
/// </summary>
internal sealed class LogParsers(LogOptions options)
{
    private const string PipedName = "the input";
    private readonly Dictionary<string, LogParser> _parsers = [];
    private readonly Dictionary<string, DateTime> _lastWrites = [];
    private readonly DateTime _now = DateTime.Now;

    /// <summary>Which files are parts of one log.</summary>
    public LogFiles Files { get; set; } = new();

    public IEnumerable<LogClock> Clocks => _parsers.Values.Select(parser => parser.Clock);

    /// <summary>The order of dates to read the logs again with, if some were read in a wrong one.</summary>
    public DateOrder? CorrectedOrder =>
        Clocks.Select(clock => clock.CorrectedOrder).FirstOrDefault(order => order is not null);

    /// <summary>The times of writing to read the logs again with, if some ran into the future; else null.</summary>
    public IReadOnlyDictionary<string, DateTime>? CorrectedWritten()
    {
        var corrected = new Dictionary<string, DateTime>();
        foreach (var (log, parser) in _parsers)
        {
            DateTime? written = parser.Clock.CorrectedWritten(_lastWrites[log]);
            if (written is not null)
            {
                corrected[log] = written.Value;
            }
        }
        return corrected.Count > 0 ? corrected : null;
    }

    /// <param name="path">Null for lines that come from no file.</param>
    public LogParser For(string? path)
    {
        string log = path is null ? "" : Files.LogOf(path);
        DateTime written = Files.WrittenOf(path) ?? _now;
        if (written >= _lastWrites.GetValueOrDefault(log))
        {
            _lastWrites[log] = written;
        }
        if (!_parsers.TryGetValue(log, out LogParser? parser))
        {
            parser = new LogParser(options, options.Written?.GetValueOrDefault(log, written) ?? written);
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
