using SequenceModels.Reading;

namespace SequenceModels.Logs;

/// <summary>
/// How often each event of a log occurred, when, and how it ended. Its size follows the kinds of event and not the
/// length of the log. It does not change; counts grow by being merged with later ones.
/// </summary>
internal sealed class LogCounts
{
    /// <summary>A position has the line in its low bits, and above them the file's number from 1.</summary>
    private const int LineBits = 40;

    /// <summary>Entries before or after a gap this many times as long as the rest of the log have a wrong clock.</summary>
    private const int StrayGapRatio = 10;

    private const double MostStrayShare = 0.02;

    private Timeline? _all;
    private Stretch? _span;

    public LogCounts(IEnumerable<EventTally> events, string[] files, DateTimeKind timeKind)
    {
        Events = [.. events.OrderBy(tally => tally.First.Order).ThenBy(tally => tally.Text, StringComparer.Ordinal)];
        Files = files;
        TimeKind = timeKind;
        Count = Events.Sum(tally => tally.Count);
        HasTimes = 2 * Events.Sum(tally => tally.Strands.Sum(strand => strand.Timed.Count)) > Count;
    }

    /// <summary>In order of first appearance.</summary>
    public EventTally[] Events { get; }

    public string[] Files { get; }

    public DateTimeKind TimeKind { get; }

    public long Count { get; }

    /// <summary>Whether most entries have a time. If not, every <see cref="Stretch"/> counts entries.</summary>
    public bool HasTimes { get; }

    /// <summary>The entries of all events.</summary>
    public Timeline All => _all ??= Timeline.Merge(Events.Select(TimelineOf));

    /// <summary>From the first entry to the last, without a few whose clock is far off.</summary>
    public Stretch Span => _span ??= FindSpan();

    /// <param name="file">Counted from 1; 0 for input that comes from no file.</param>
    public static long PositionOf(int file, long line) => ((long)file << LineBits) | line;

    public static int FileOf(long position) => (int)(position >> LineBits);

    /// <summary>The counts of all the parts, with the events that one reading of them all would have had.</summary>
    public static LogCounts Merge(IReadOnlyList<LogCounts> parts, Work work)
    {
        string[] files = [.. parts.SelectMany(part => part.Files).Distinct()];
        Func<EventTally, string> spell = UniteSpellings(parts, work);

        var events = new List<EventTally>();
        long entriesBefore = 0;
        foreach (LogCounts part in parts)
        {
            int[] numbers = [0, .. part.Files.Select(file => Array.IndexOf(files, file) + 1)];
            long Renumber(long position) => PositionOf(numbers[FileOf(position)], LineOf(position));

            events.AddRange(part.Events.Select(tally => Move(tally, Renumber, entriesBefore)));
            entriesBefore += part.Count;
        }

        DateTimeKind kind = parts.FirstOrDefault(part => part.HasTimes)?.TimeKind ?? default;
        return new LogCounts(events.GroupBy(spell).Select(same => EventTally.Merge(same.Key, [.. same])), files, kind);
    }

    /// <summary>Two logs, with each event that they share spelt alike.</summary>
    public static (LogCounts First, LogCounts Second) Align(LogCounts first, LogCounts second, Work work)
    {
        Func<EventTally, string> spell = UniteSpellings([first, second], work);
        return (first.Respell(spell), second.Respell(spell));
    }

    /// <summary>The counts alone, as a baseline keeps them: without messages, files or lines.</summary>
    public LogCounts WithoutPlaces()
    {
        EventTally Strip(EventTally tally) =>
            new(tally.Text, tally.IsTemplate, new FirstEntry("", 0, 0), Move(tally, _ => 0, 0).Strands);

        return new LogCounts(Events.Select(Strip), [], TimeKind);
    }

    public Timeline TimelineOf(EventTally tally) => tally.Along(HasTimes);

    /// <summary>The entries of each severity that the log has, the gravest first.</summary>
    public (Severity Severity, Timeline Entries)[] BySeverity() =>
        [
            .. Events
                .SelectMany(
                    tally => tally.Strands,
                    (tally, strand) => (Severity: tally.SeverityOf(strand), Entries: strand.Along(HasTimes))
                )
                .GroupBy(part => part.Severity, part => part.Entries)
                .OrderByDescending(same => same.Key)
                .Select(same => (same.Key, Timeline.Merge(same))),
        ];

    /// <summary>Null in a log without times.</summary>
    public DateTime? TimeOf(long second) => HasTimes ? new DateTime(second * TimeSpan.TicksPerSecond, TimeKind) : null;

    /// <summary>The file and the line of a position.</summary>
    public Origin OriginOf(long position) =>
        new(
            null,
            FileOf(position) == 0 ? null : Files[FileOf(position) - 1],
            LineOf(position) == 0 ? null : LineOf(position)
        );

    private static long LineOf(long position) => position & ((1L << LineBits) - 1);

    private static Func<EventTally, string> UniteSpellings(IEnumerable<LogCounts> logs, Work work)
    {
        string[] templates =
        [
            .. logs.SelectMany(log => log.Events)
                .Where(tally => tally.IsTemplate)
                .Select(tally => tally.Text)
                .Distinct(),
        ];
        UnitedTemplates united = KnownTemplates.Unite(templates, [], work);
        Dictionary<string, string> spellings = templates
            .Zip(united.OfFirst.Select(index => united.Texts[index]))
            .ToDictionary();
        return tally => spellings.GetValueOrDefault(tally.Text, tally.Text);
    }

    /// <summary>A tally as it would be with other files and entries before it.</summary>
    private static EventTally Move(EventTally tally, Func<long, long> renumber, long entriesBefore)
    {
        Timeline MoveCells(Timeline timeline, long shift)
        {
            // A shifted cell may reach into the next bin, so only its start is kept.
            TimeCell MoveCell(TimeCell cell) =>
                new(cell.First + shift, shift == 0 ? cell.Length : 0, cell.Count, renumber(cell.Position));

            var moved = new Timeline();
            moved.Add(timeline.Width, Array.ConvertAll(timeline.Cells.ToArray(), MoveCell));
            return moved;
        }

        var first = new FirstEntry(
            tally.First.Message,
            renumber(tally.First.Position),
            tally.First.Order + entriesBefore
        );
        Strand[] strands = Array.ConvertAll(tally.Strands, strand => new Strand(
            strand.Outcome,
            MoveCells(strand.Timed, 0),
            MoveCells(strand.Untimed, entriesBefore)
        ));
        return new EventTally(tally.Text, tally.IsTemplate, first, strands);
    }

    private LogCounts Respell(Func<EventTally, string> spell)
    {
        static EventTally Join(string text, EventTally[] same) =>
            same is [var only] && only.Text == text ? only : EventTally.Merge(text, same);

        return new LogCounts(Events.GroupBy(spell).Select(same => Join(same.Key, [.. same])), Files, TimeKind);
    }

    private Stretch FindSpan()
    {
        ReadOnlySpan<TimeCell> cells = All.Cells;
        if (cells.IsEmpty)
        {
            return default;
        }

        // The core holds all but the outermost entries, and grows outwards until it meets a gap that dwarfs it.
        long mostStrays = (long)(MostStrayShare * All.Count);
        int first = 0;
        for (long passed = cells[0].Count; passed <= mostStrays; passed += cells[first].Count)
        {
            first++;
        }

        int last = cells.Length - 1;
        for (long passed = cells[last].Count; passed <= mostStrays; passed += cells[last].Count)
        {
            last--;
        }

        long longestGap = StrayGapRatio * Math.Max(cells[last].Last - cells[first].First, Timeline.Hour);
        while (first > 0 && cells[first].First - cells[first - 1].Last <= longestGap)
        {
            first--;
        }

        while (last < cells.Length - 1 && cells[last + 1].First - cells[last].Last <= longestGap)
        {
            last++;
        }

        return new Stretch(cells[first].First, cells[last].Last + 1);
    }
}
