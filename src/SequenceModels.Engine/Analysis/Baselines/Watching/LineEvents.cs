using System.Text;
using SequenceModels.Reading;

namespace SequenceModels.Baselines.Watching;

/// <summary>
/// The one place where a line of text becomes an event with its session, time and origin. Lines are rows of a table if
/// one of the first is a header that names the columns asked for, and else entries of a log.
/// </summary>
internal sealed class LineEvents(WatchOptions options, EventMatcher matcher)
{
    // A field that so many entries lack from the start is misspelt.
    private const int MostEntriesWithoutField = 10_000;
    private const int MostLinesWithoutTime = 1000;
    private readonly TableEvents _table = new(options);
    private LiveLog _log = new(options.Log, matcher.Texts);
    private long _entryCount;
    private bool _hasEvent;

    /// <summary>What reads the times.</summary>
    public LogClock Clock => _table.Clock ?? _log.Clock;

    /// <summary>
    /// Before the first line, reads a log file ahead if its times leave their year or order open, so that they come out
    /// as in an import.
    /// </summary>
    /// <returns>Whether the file was read.</returns>
    public bool SettleTimes(string path, Encoding? encoding, Work work)
    {
        // A pipe has no length, and can be read only once.
        if (_entryCount > 0 || TableEvents.IsNamedAsTable(path) || new FileInfo(path).Length == 0)
        {
            return false;
        }
        DateTime written = File.GetLastWriteTime(path);
        var parser = new LogParser(options.Log, written);
        foreach (LogLine line in LogConverter.ReadLines([path], encoding, work))
        {
            work.Check();
            parser.Read(line.Text, default);
            if (!parser.Clock.HasGuessed && (parser.Entry.Time is not null || line.Number > MostLinesWithoutTime))
            {
                break;
            }
        }
        LogOptions settled = options.Log with { DateOrder = parser.Clock.CorrectedOrder };
        _log = new LiveLog(settled, matcher.Texts, parser.Clock.CorrectedWritten(written) ?? written);
        return true;
    }

    /// <summary>Null for a line that holds no event: a header, a stack trace, or an entry of no session.</summary>
    public WatchedEvent? Read(LogLine line)
    {
        if (!_table.TryRead(line, out WatchedEvent? item))
        {
            return ReadEntry(line);
        }
        _hasEvent |= item is not null;
        return item;
    }

    /// <summary>Refuses a log that had entries, none of which had the fields asked for.</summary>
    public void RequireEvents()
    {
        _table.RequireHeader();
        if (_hasEvent || _entryCount == 0)
        {
            return;
        }
        FieldSet fields = _log.Entry.Fields;
        string[] names = [LogField.Event, .. Enumerable.Range(0, fields.Count).Select(fields.NameAt).Distinct()];
        throw new SequenceModelException(
            ErrorKind.ObjectNotFound,
            "ColumnNotFound",
            $"None of {_entryCount:N0} entries has {SafeText.List(options.Wanted)}. "
                + $"The last has {SafeText.List(names, 30)}. "
                + $"Choose among those, or make a field with -Pattern, as in 'user (?<User>\\S+)'."
        );
    }

    private WatchedEvent? ReadEntry(LogLine line)
    {
        if (!_log.Read(line.Text, line.Place))
        {
            return null;
        }
        _entryCount++;
        string text = FieldOf(options.Property ?? LogField.Event);
        string[] key = Array.ConvertAll(options.GroupBy, FieldOf);
        bool isComplete = text.Length > 0 && !key.Contains("");
        if (isComplete)
        {
            _hasEvent = true;
            _table.StopSearching();
        }
        if (_entryCount == MostEntriesWithoutField)
        {
            RequireEvents();
        }

        // The watcher warns of entries without a key, which is needless where -Pattern has picked out others.
        if (text.Length == 0 || (!isComplete && options.Log.Pattern is not null))
        {
            return null;
        }
        return new WatchedEvent(text, EventColumns.JoinKey(key), new Origin(_log.Entry.Time, line.Path, line.Number));
    }

    private string FieldOf(string name)
    {
        LogEntry entry = _log.Entry;
        if (!LogField.Is(name, LogField.Event))
        {
            return entry.Fields[name].ToString();
        }
        if (entry.StatedEvent is not null || matcher.HasTemplates)
        {
            return _log.Event;
        }
        // A baseline of plain names, such as event numbers, must not have them masked.
        string message = entry.Message.ToString();
        return matcher.CodeOf(message) != EventMatcher.New || !entry.HasHeader ? message : _log.Event;
    }
}
