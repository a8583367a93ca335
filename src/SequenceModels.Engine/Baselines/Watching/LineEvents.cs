using SequenceModels.Import;
using SequenceModels.Logs;

namespace SequenceModels.Baselines.Watching;

/// <summary>
/// The one place where a line of text becomes an event with its session, time and origin. Lines are rows of a table if
/// the first is a header that names the columns asked for, and else entries of a log.
/// </summary>
internal sealed class LineEvents(WatchOptions options, EventMatcher matcher)
{
    private const string Delimiters = ",;\t|";

    // A field that so many entries lack from the start is misspelt.
    private const int MostEntriesWithoutField = 10_000;
    private readonly LiveLog _log = new(options.Log, matcher.Texts);
    private readonly string[] _wanted = options.Property is null
        ? options.GroupBy
        : [.. options.GroupBy, options.Property];
    private bool _isStarted;
    private CsvLines? _rows;
    private EventColumns? _columns;
    private string[] _header = [];
    private long _rowLine;
    private long _entryCount;
    private bool _hasEvent;

    /// <summary>Null for a line that holds no event: a header, a stack trace, or an entry of no session.</summary>
    public WatchedEvent? Read(LogLine line)
    {
        if (_rows?.IsInsideQuotes != true)
        {
            if (string.IsNullOrWhiteSpace(line.Text) || line.Text.StartsWith("#TYPE ", StringComparison.Ordinal))
            {
                return null;
            }
            // A file that was rotated may come back with other columns.
            bool isFirst = !_isStarted || line.Number == 1;
            _isStarted = true;
            if (isFirst && TryReadHeader(line))
            {
                return null;
            }
            _rowLine = line.Number;
        }
        return _rows is null ? ReadEntry(line) : ReadRow(line);
    }

    /// <summary>Refuses a log that had entries, none of which had the fields asked for.</summary>
    public void RequireEvents()
    {
        if (_hasEvent || _entryCount == 0)
        {
            return;
        }
        FieldSet fields = _log.Entry.Fields;
        string[] names = [LogField.Event, .. Enumerable.Range(0, fields.Count).Select(fields.NameAt).Distinct()];
        throw new SequenceModelException(
            ErrorKind.ObjectNotFound,
            "ColumnNotFound",
            $"None of {_entryCount:N0} entries has {SafeText.List(_wanted)}. The last has {SafeText.List(names, 30)}. "
                + $"Choose among those, or make a field with -Pattern, as in 'user (?<User>\\S+)'."
        );
    }

    private static bool IsNamedAsTable(string? path) => Path.GetExtension(path)?.ToUpperInvariant() is ".CSV" or ".TSV";

    private bool TryReadHeader(LogLine line)
    {
        if (options.Log.Pattern is not null)
        {
            return false;
        }
        char delimiter = Delimiters.MaxBy(mark => new CsvLines(mark).Read(line.Text)?.Length ?? 0);
        string[] names = new CsvLines(delimiter).Read(line.Text) ?? [];
        bool namesColumns = _wanted.Any(name => names.Contains(name, StringComparer.OrdinalIgnoreCase));
        if (!namesColumns && !(_rows is null && IsNamedAsTable(line.Path)))
        {
            return false;
        }
        _header = names;
        _rows = new CsvLines(delimiter);
        _columns = new EventColumns(names, options);
        return true;
    }

    private WatchedEvent? ReadRow(LogLine line)
    {
        string[]? cells = _rows!.Read(line.Text);
        if (cells is null || cells.All(string.IsNullOrEmpty) || cells.SequenceEqual(_header))
        {
            return null;
        }
        return _columns!.Read(cells.ElementAtOrDefault, new Origin(null, line.Path, _rowLine));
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
        _hasEvent |= isComplete;
        if (_entryCount == MostEntriesWithoutField)
        {
            RequireEvents();
        }

        // Entries without a key make one session, as they do in an import, unless -Pattern has picked out others.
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
