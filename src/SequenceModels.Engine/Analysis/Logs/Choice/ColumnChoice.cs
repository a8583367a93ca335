using System.Globalization;
using System.Text.RegularExpressions;
using SequenceModels.Reading;

namespace SequenceModels.Logs;

/// <summary>
/// Chooses what the user left open: the columns of the time, the event, the level and the status, and the key.
/// </summary>
internal static partial class ColumnChoice
{
    /// <summary>A column is of a kind if this share of its cells is.</summary>
    private const double MostCells = 0.9;

    /// <summary>Events repeat, so a column of them has at most this many different values to a row.</summary>
    private const double MostDistinctShare = 0.5;

    /// <summary>In order of preference, as <see cref="Plain"/> spells them.</summary>
    private static readonly string[] EventNames =
    [
        "event",
        "activity",
        "conceptname",
        "activityname",
        "eventname",
        "step",
        "action",
        "eventtype",
        "operation",
        "message",
        "msg",
        "eventid",
        "task",
        "command",
        "page",
        "state",
        "type",
    ];

    private static readonly string[] LevelNames = ["leveldisplayname", "level", "severity", "loglevel", "entrytype"];
    private static readonly string[] StatusNames = ["status", "statuscode", "httpstatus", "result", "outcome"];

    /// <summary>Chooses all but the key.</summary>
    /// <param name="given">What the user said.</param>
    public static LogReading Choose(LogSample sample, LogReading given)
    {
        ImportOptions options = given.Options with { Format = given.Options.Format ?? sample.Format };
        if (!sample.IsTable)
        {
            return given with { Options = options };
        }

        ColumnOptions cells = options.Cells;
        IReadOnlyList<string> time = cells.SortBy.Count > 0 ? cells.SortBy : FindTime(sample, options);
        string[] free = [.. sample.Columns.Keys.Except([.. time, .. cells.GroupBy], StringComparer.OrdinalIgnoreCase)];
        string column = cells.Columns is [var named] ? named : FindEvent(sample, free);
        free = [.. free.Where(name => !LogField.Is(name, column))];

        return given with
        {
            Options = options with { Cells = cells with { Columns = [column], SortBy = time } },
            IsTable = true,
            HasOwnSessions = sample.HasOwnSessions,
            HasMessages = HoldsMessages(sample, column),
            LevelColumn = Named(free, LevelNames)
                .FirstOrDefault(name => CellsOf(sample, name).Any(cell => Severities.OfLevel(cell) is not null)),
            StatusColumn = Named(free, StatusNames).FirstOrDefault(),
        };
    }

    /// <summary>Chooses the key too, unless there is one or none can be found.</summary>
    public static LogReading ChooseWithKey(LogSample sample, LogReading given, Work work)
    {
        LogReading reading = Choose(sample, given);
        bool isOpen = reading.Options.Cells.GroupBy.Count == 0 && !reading.HasOwnSessions && !reading.HasMessages;
        return isOpen && KeyFinder.Find(sample, reading, 1, work) is [var best]
            ? reading.WithKey(best.GroupBy, best.Pattern)
            : reading;
    }

    private static string Plain(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    private static IEnumerable<string> Named(string[] names, string[] wanted) =>
        wanted.SelectMany(word => names.Where(name => Plain(name) == word));

    private static string[] CellsOf(LogSample sample, string name) =>
        [.. sample.Columns.GetValueOrDefault(name)?.OfType<string>() ?? []];

    private static bool Most(string[] cells, Func<string, bool> fits)
    {
        const int MostTried = 200;

        return cells.Length > 0 && cells.Take(MostTried).Count(fits) >= MostCells * Math.Min(MostTried, cells.Length);
    }

    /// <summary>A column of moments, or one of dates with one of clock times beside it.</summary>
    private static string[] FindTime(LogSample sample, ImportOptions options)
    {
        bool HoldsTimes(string name)
        {
            // A long number is a time only under a name that says so.
            var clock = new RowClock(options);
            bool mayBeNumber = TimeName().IsMatch(name);
            return Most(CellsOf(sample, name), cell =>
                (mayBeNumber || !IsNumber(cell)) && cell.Length <= 40 && clock.Read(cell) is not null
            );
        }

        // A column such as a due date or a birthday has fewer different values than the time of the row itself.
        string[] times =
        [
            .. sample
                .Columns.Keys.Where(HoldsTimes)
                .OrderByDescending(name => CellsOf(sample, name).Distinct().Count() / (1 + sample.Count / 10)),
        ];
        string? clock = times.FirstOrDefault(name => Most(CellsOf(sample, name), ClockOnly().IsMatch));
        string? date = times.FirstOrDefault(name => name != clock);
        if (date is not null && clock is not null && !CellsOf(sample, date).Any(cell => cell.Contains(':')))
        {
            return [date, clock];
        }

        return (date ?? clock) is { } only ? [only] : [];
    }

    /// <summary>A column that is named as events are, or else the one with the most words that repeat.</summary>
    private static string FindEvent(LogSample sample, string[] names)
    {
        double Variety(string name)
        {
            string[] cells = CellsOf(sample, name);
            if (!Most(cells, cell => cell.Any(char.IsLetter)) || 2 * cells.Length < sample.Count)
            {
                return 0;
            }

            // Names of people and things differ in their digits, and events in their words.
            int kinds = cells.Select(WithoutDigits).Distinct().Count();
            return kinds > Math.Max(10, MostDistinctShare * cells.Length) ? 0 : kinds;
        }

        string[] unlikeKeys = [.. names.Where(name => !KeyScore.IsNamedAsKey(name) && Variety(name) > 1)];
        return Named(names, EventNames).FirstOrDefault(name => 2 * CellsOf(sample, name).Length > sample.Count)
            ?? unlikeKeys.MaxBy(Variety)
            ?? names.Where(name => Variety(name) > 0).MaxBy(Variety)
            ?? names
                .Where(name => CellsOf(sample, name).Distinct().Count() <= MostDistinctShare * sample.Count)
                .MinBy(name => CellsOf(sample, name).Distinct().Count())
            ?? (
                names is [var only]
                    ? only
                    : throw Fault.Argument(
                        "ColumnRequired",
                        $"No column looks like events, whose values repeat. Choose one with -Column. "
                            + $"The columns are {SafeText.List(sample.Columns.Keys, 30)}."
                    )
            );
    }

    /// <summary>Whether the cells are sentences with values in them, rather than the names of steps.</summary>
    private static bool HoldsMessages(LogSample sample, string column)
    {
        string[] distinct = [.. CellsOf(sample, column).Distinct()];
        bool hasValues = distinct.Length > 2 * distinct.Select(WithoutDigits).Distinct().Count();
        return Plain(column) is "message" or "msg"
            || (hasValues && Most(distinct, cell => cell.AsSpan().Count(' ') >= 2));
    }

    private static string WithoutDigits(string text) => string.Concat(text.Where(c => !char.IsAsciiDigit(c)));

    private static bool IsNumber(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _);

    [GeneratedRegex(
        "time|date|stamp|when|epoch|^ts$|^t$|_at$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex TimeName();

    [GeneratedRegex(@"^\d\d?:\d\d(:\d\d([.,]\d+)?)?( ?[AP]M)?$")]
    private static partial Regex ClockOnly();
}
