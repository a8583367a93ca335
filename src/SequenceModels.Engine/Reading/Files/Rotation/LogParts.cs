using SequenceModels.Import;

namespace SequenceModels.Reading;

/// <summary>
/// Finds the files that are parts of one log, and their order. Names say which may belong together. Their own times
/// then say whether they do and which is older, and names decide only where the times do not tell.
/// </summary>
internal sealed class LogParts(InputSet files, ImportOptions options, LogFiles logs, Work work)
{
    /// <summary>Of files that nothing else marks as logs, so many are looked at. The rest may be thousands.</summary>
    private const int MostSampled = 3;

    /// <summary>Parts overlap a little where lines are written late. Two hosts share most of their time.</summary>
    private const double RotatedOverlap = 0.5;

    /// <summary>Less is allowed between files such as web-1.log and web-2.log, whose names leave doubt.</summary>
    private const double NumberedOverlap = 0.1;

    /// <summary>A number after one of these words counts attempts or machines, and not rotations.</summary>
    private static readonly string[] CountedThings =
    [
        "run",
        "job",
        "build",
        "test",
        "trial",
        "session",
        "worker",
        "node",
        "host",
    ];
    private readonly Dictionary<string, PartTimes?> _times = [];

    /// <summary>The parts of each log together, oldest first. All else stays in the order given.</summary>
    public string[] Arrange(string[] paths)
    {
        if (paths.Length < 2 || options.Format is not (null or SequenceFormat.Log))
        {
            return paths;
        }

        var placed = new List<(int Place, string Path)>();
        foreach (var family in paths.Select(PartName.Of).Index().GroupBy(file => file.Item.Family))
        {
            PartName[] parts = [.. family.Select(file => file.Item)];
            string[]? ordered = parts.Length > 1 ? ArrangeFamily(parts) : null;
            placed.AddRange(
                ordered?.Select(path => (family.First().Index, path))
                    ?? family.Select(file => (file.Index, file.Item.Path))
            );
        }
        return [.. placed.OrderBy(file => file.Place).Select(file => file.Path)];
    }

    private static bool Overlap(TimeRange earlier, TimeRange later, double allowed)
    {
        TimeSpan shorter = later.IsOpen || earlier.Length < later.Length ? earlier.Length : later.Length;
        return earlier.Last - later.First > allowed * shorter;
    }

    private static bool FollowsAtOnce(TimeRange earlier, TimeRange later) =>
        later.First - earlier.Last <= earlier.Length;

    private static bool AreCounted(PartName[] family)
    {
        string stem = Path.GetFileNameWithoutExtension(family[0].Family);
        return Array.Exists(CountedThings, word => stem.EndsWith(word, StringComparison.OrdinalIgnoreCase))
            && Array.TrueForAll(family, part => part.Number >= 0);
    }

    /// <summary>Null if the files are no logs.</summary>
    private string[]? ArrangeFamily(PartName[] family)
    {
        bool areLogs = options.ExpectsLog || Array.TrueForAll(family, part => options.IsLog(part.Path));
        bool isProven = family.Take(areLogs ? family.Length : MostSampled).Any(ShowsEntries);
        if (!areLogs && !isProven)
        {
            return null;
        }

        bool areNumbered = family.DistinctBy(part => part.Log).Count() > 1 && !AreCounted(family);
        foreach (
            PartName part in family
                .GroupBy(part => part.Log)
                .Where(log => areNumbered || log.Count() > 1)
                .SelectMany(log => log)
        )
        {
            _times[part.Path] = TimesOf(part.Path, needsEnd: areNumbered);
        }

        var ordered = new List<string>();
        void Add(string log, params PartName[] parts)
        {
            foreach (PartName part in parts)
            {
                logs.NotePart(part.Path, log, isProven);
                ordered.Add(part.Path);
            }
        }

        PartName[]? inTurn = areNumbered ? InTurn(family) : null;
        if (inTurn is not null && AreOneLog(inTurn))
        {
            Add(family[0].Family, inTurn);
            return [.. ordered];
        }

        foreach (IGrouping<string, PartName> log in family.GroupBy(part => part.Log))
        {
            PartName[] byName = PartName.InOrder(log);
            PartName[]? byTime = byName.Length > 1 ? ByTime(byName) : null;
            if (byTime is not null && AnyOverlap(byTime, RotatedOverlap))
            {
                Array.ForEach([.. log], part => Add(part.Path, part));
            }
            else
            {
                Add(log.Key, byTime ?? byName);
            }
        }
        return [.. ordered];
    }

    /// <summary>Numbered files by time, if their times show that each ended before the next began; else null.</summary>
    private PartName[]? InTurn(PartName[] family) =>
        ByTime(PartName.InOrder(family)) is { } byTime && !AnyOverlap(byTime, NumberedOverlap) ? byTime : null;

    /// <summary>
    /// The runs of a job follow each other too, and are no parts of one log. Rotation shows in a file without a number,
    /// in numbers that grow with age, or in parts that follow without a pause.
    /// </summary>
    private bool AreOneLog(PartName[] inTurn)
    {
        PartName[] timed = Array.FindAll(inTurn, part => _times[part.Path] is not null);
        (PartName Earlier, PartName Later)[] pairs = [.. timed.Zip(timed.Skip(1))];
        return Array.Exists(inTurn, part => part.Number < 0)
            || Array.TrueForAll(pairs, pair => pair.Earlier.Number > pair.Later.Number)
            || Array.TrueForAll(pairs, pair =>
                FollowsAtOnce(_times[pair.Earlier.Path]!.Likely, _times[pair.Later.Path]!.Likely)
            );
    }

    /// <summary>Null if the times do not tell. A file without times keeps the place that its name gives it.</summary>
    private PartName[]? ByTime(PartName[] byName)
    {
        PartName[] timed = Array.FindAll(byName, part => _times[part.Path] is not null);
        IEnumerable<PartName> Sort(Func<PartTimes, TimeRange> reading) =>
            timed.OrderBy(part => reading(_times[part.Path]!).First).ThenBy(part => reading(_times[part.Path]!).Last);

        var sorted = new Queue<PartName>(Sort(times => times.Likely));
        return timed.Length > 1 && sorted.SequenceEqual(Sort(times => times.Other))
            ? Array.ConvertAll(byName, part => _times[part.Path] is null ? part : sorted.Dequeue())
            : null;
    }

    private bool AnyOverlap(PartName[] byTime, double allowed)
    {
        PartTimes[] times = [.. byTime.Select(part => _times[part.Path]).OfType<PartTimes>()];
        return times
            .Zip(times.Skip(1))
            .Any(pair =>
                Overlap(pair.First.Likely, pair.Second.Likely, allowed)
                && Overlap(pair.First.Other, pair.Second.Other, allowed)
            );
    }

    private bool ShowsEntries(PartName part) => Look(part.Path, () =>
        {
            using InputSource source = files.Open(part.Path, work.Inner());
            FileSample sample = source.Sample(options);
            return !sample.IsBlank && RecordFormat.Recognize(sample, options) is LogFormat;
        });

    /// <summary>The pattern is left out unless it finds the times, since it would note that it has matched.</summary>
    private PartTimes? TimesOf(string path, bool needsEnd) => Look(path, () =>
        {
            bool findsTimes = options.Pattern?.Names.Any(name => LogField.Is(name, LogField.Time)) == true;
            LogOptions reading = options.ForLogs() with { Pattern = findsTimes ? options.Pattern : null };
            using Stream bytes = files.OpenBytes(path);
            var ends = new FileEnds(bytes, Path.GetFileName(path), options.Encoding, needsEnd, work);
            return PartTimes.Of(ends, reading, logs.WrittenOf(path) ?? DateTime.Now);
        });

    /// <summary>A fault of the file is left to the reading itself, which reports it.</summary>
    private T? Look<T>(string path, Func<T> read)
    {
        try
        {
            return files.CanLookAt(path) ? read() : default;
        }
        catch (SequenceModelException fault) when (fault.Id != "ArchiveTooLarge")
        {
            return default;
        }
    }
}
