using SequenceModels.Reading;

namespace SequenceModels.Baselines.Watching;

/// <summary>Finds the header among the first lines of a CSV file, and takes an event from each row below it.</summary>
internal sealed class TableEvents(WatchOptions options)
{
    private const string Delimiters = ",;\t|";
    private const int MostLinesAboveHeader = 20;
    private CsvLines? _rows;
    private EventColumns? _columns;
    private string[] _header = [];
    private char? _declaredDelimiter;
    private int _linesToSearch = MostLinesAboveHeader;
    private long _rowLine;

    // Why the widest line so far is no header, in a file that must have one.
    private SequenceModelException? _refusal;
    private int _refusedWidth;

    public LogClock? Clock => _columns?.Clock;

    /// <summary>Whether the line belongs to a table. If not, it is left for the reader of logs.</summary>
    /// <param name="item">Null for a title, a header, or a row that is empty or goes on.</param>
    public bool TryRead(LogLine line, out WatchedEvent? item)
    {
        item = null;
        if (_rows?.IsInsideQuotes != true)
        {
            if (line.Number == 1)
            {
                // A file that was rotated may come back with other columns.
                _linesToSearch = MostLinesAboveHeader;
                _declaredDelimiter = null;
            }
            if (string.IsNullOrWhiteSpace(line.Text) || line.Text.StartsWith("#TYPE ", StringComparison.Ordinal))
            {
                return true;
            }
            if (_linesToSearch > 0 && options.Log.Pattern is null && TryReadTop(line))
            {
                return true;
            }
            _rowLine = line.Number;
        }
        if (_rows is null)
        {
            return false;
        }
        string[]? cells = _rows.Read(line.Text);
        if (cells is not null && !cells.All(string.IsNullOrEmpty) && !cells.SequenceEqual(_header))
        {
            item = _columns!.Read(cells.ElementAtOrDefault, new Origin(null, line.Path, _rowLine));
        }
        return true;
    }

    /// <summary>The lines have proved to be a log's, so none of them is taken for a header.</summary>
    public void StopSearching() => _linesToSearch = 0;

    /// <summary>Refuses a table in which no line had the columns asked for.</summary>
    public void RequireHeader()
    {
        if (_columns is null && _refusal is not null)
        {
            throw _refusal;
        }
    }

    public static bool IsNamedAsTable(string? path) => Path.GetExtension(path)?.ToUpperInvariant() is ".CSV" or ".TSV";

    private static int CountFilled(string[] cells) => cells.Count(cell => cell.Length > 0);

    private static string[] Split(string text, char delimiter) => new CsvLines(delimiter).Read(text) ?? [];

    /// <summary>Whether the line is the header, or stands above it.</summary>
    private bool TryReadTop(LogLine line)
    {
        _linesToSearch--;
        if (
            line.Text.Trim('"') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var declared, .. var rest]
            && rest.Trim(declared, ' ').Length == 0
        )
        {
            _declaredDelimiter = declared;
            return true;
        }
        char delimiter = _declaredDelimiter ?? Delimiters.MaxBy(mark => Split(line.Text, mark).Length);
        string[] cells = Split(line.Text.TrimStart('#'), delimiter);
        bool namesColumns = options.Wanted.Any(name => cells.Contains(name, StringComparer.OrdinalIgnoreCase));
        if (_columns is null)
        {
            bool isTable =
                namesColumns || _refusal is not null || _declaredDelimiter is not null || IsNamedAsTable(line.Path);
            if (isTable && !TryTakeHeader(cells, delimiter) && _linesToSearch == 0)
            {
                RequireHeader();
            }
            return isTable;
        }
        // What was taken for the header of a single column may have been a title.
        bool isWider = CountFilled(_header) == 1 && CountFilled(cells) > 1;
        if ((namesColumns || isWider) && TryTakeHeader(cells, delimiter))
        {
            return true;
        }
        if (namesColumns && _refusal is not null && CountFilled(cells) > 1)
        {
            throw _refusal;
        }
        bool isTitle = CountFilled(_header) > 1 && CountFilled(cells) <= 1;
        if (!isTitle)
        {
            StopSearching();
        }
        return isTitle;
    }

    private bool TryTakeHeader(string[] names, char delimiter)
    {
        try
        {
            _columns = new EventColumns(names, options);
        }
        catch (SequenceModelException refusal)
        {
            if (_refusal is null || CountFilled(names) > _refusedWidth)
            {
                _refusal = refusal;
                _refusedWidth = CountFilled(names);
            }
            return false;
        }
        _header = names;
        _rows = new CsvLines(delimiter);
        _refusal = null;
        if (CountFilled(names) > 1)
        {
            StopSearching();
        }
        return true;
    }
}
