using System.Text.RegularExpressions;

namespace SequenceModels.Reading;

/// <summary>
/// Keeps one parser for each log, so that its year and its fields carry over between its rotated parts.
/// </summary>
internal sealed partial class LogParsers(LogOptions options)
{
    private const string PipedName = "the input";

    /// <summary>A name may tell the day on which a part was begun, and few parts hold more than a month.</summary>
    private const int DaysAfterName = 45;
    private readonly Dictionary<string, LogParser> _parsers = [];
    private readonly DateTime _now = DateTime.Now;
    private LogParser? _present;
    private string? _presentPath;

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
            DateTime? written = parser.Clock.CorrectedWritten;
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
        if (_present is null || path != _presentPath)
        {
            _present = BeginFile(path);
            _presentPath = path;
        }
        return _present;
    }

    /// <param name="keepsLineOrder">
    /// Whether the user has said that the lines, and not the times, give the order.
    /// </param>
    public void Warn(Work work, bool keepsLineOrder = false)
    {
        bool hasYears = _parsers.Values.Any(parser => parser.EntryCount > 0 && !parser.Clock.SuppliesYears);
        foreach (var (log, parser) in _parsers)
        {
            parser.Warn(NameOf(log), work);

            // A guessed year harms no order, unless the log is merged with one that has years.
            if (options.ShowsRows || hasYears)
            {
                parser.Clock.WarnOfYear(NameOf(log), work);
            }
            if (parser.Steps.RepeatedHour is { } place && !keepsLineOrder)
            {
                work.Warn(
                    $"The clock goes back at {place}, as when summer time ends, so sorting by time mixes two hours. "
                        + $"-SortBy Line keeps the order of the file."
                );
            }
        }

        WarnIfZonesAreMixed(work);
        options.Pattern?.WarnIfUnmatched(work);
    }

    private static string NameOf(string log) => log.Length == 0 ? PipedName : $"'{Path.GetFileName(log)}'";

    private static DateTime? DateInName(string? path)
    {
        Match match = Date().Match(Path.GetFileName(path) ?? "");
        string digits = match.Groups["year"].Value + match.Groups["month"].Value + match.Groups["day"].Value;
        return NumberText.TryParseWhole(digits, out long number) && NumberTimes.DateInDigits(number) is { } ticks
            ? new DateTime(ticks)
            : null;
    }

    [GeneratedRegex(
        "(?<![0-9A-Za-z])(?<year>(?:19|20)[0-9]{2})(?<mark>[-_.]?)(?<month>[01][0-9])\\k<mark>(?<day>[0-3][0-9])"
            + "(?:[0-9]{2}){0,3}(?![0-9])"
    )]
    private static partial Regex Date();

    private LogParser BeginFile(string? path)
    {
        string log = path is null ? "" : Files.LogOf(path);
        DateTime written = Files.WrittenOf(path) ?? _now;
        DateTime? named = DateInName(path);
        if (named?.AddDays(DaysAfterName) is { } latest && latest < written)
        {
            written = latest;
        }

        if (!_parsers.TryGetValue(log, out LogParser? parser))
        {
            parser = new LogParser(options, options.Written?.GetValueOrDefault(log, written) ?? written);
            parser.Clock.LastWrite = written;
            _parsers.Add(log, parser);
        }
        else if (written > parser.Clock.LastWrite)
        {
            parser.Clock.LastWrite = written;
        }

        if (named is not null)
        {
            parser.Clock.NoteDateInName(named.Value);
        }
        return parser;
    }

    private void WarnIfZonesAreMixed(Work work)
    {
        string? zoned = _parsers.FirstOrDefault(log => log.Value.Steps.HasZoned).Key;
        string? unzoned = _parsers.FirstOrDefault(log => log.Value.Steps.HasUnzoned).Key;
        if (zoned is null || unzoned is null)
        {
            return;
        }

        work.Warn(
            $"Times in {NameOf(zoned)} name their zone and became UTC, but "
                + $"{(zoned == unzoned ? "others" : "times in " + NameOf(unzoned))} name none and stay as written. "
                + $"Unless those are UTC too, their order is wrong. "
                + $"A -Pattern whose group Time leaves the zone out reads them all as written."
        );
    }
}

/// <summary>A line that is held in memory, and where it came from.</summary>
/// <param name="Path">Null when it came from no file.</param>
internal readonly record struct LogLine(string Text, string? Path, long Number)
{
    public Place Place => new(System.IO.Path.GetFileName(Path), Number);
}
