using SequenceModels.Reading;

namespace SequenceModels.Logs;

/// <summary>A key as Import-Sequence takes it.</summary>
/// <param name="Pattern">Null for a plain column.</param>
internal sealed record KeyChoice(string GroupBy, string? Pattern, double Score);

/// <summary>Finds what ties the entries of a sample into sessions.</summary>
internal static class KeyFinder
{
    /// <summary>Below this score a log has no key.</summary>
    private const double LeastScore = 0.2;

    /// <summary>
    /// So many of the best parts of lines are tried again as patterns, which may match a little differently.
    /// </summary>
    private const int PatternsTried = 6;

    /// <summary>Two keys that agree this far are one.</summary>
    private const double SameKey = 0.95;

    /// <summary>A key takes the winner's place if it is the same key on this many times as many entries.</summary>
    private const double WiderRatio = 1.1;

    /// <summary>A column is quicker to read and easier to understand, so a pattern must beat it by this much.</summary>
    private const double ColumnBonus = 1.02;

    /// <summary>The best keys, best first, each once.</summary>
    public static KeyChoice[] Find(LogSample sample, LogReading reading, int top, Work work)
    {
        work.Report("Looking for a key");
        ColumnOptions cells = reading.Options.Cells;
        string?[] taken = [.. cells.Columns, .. cells.SortBy, reading.LevelColumn, reading.StatusColumn];
        int[] events = NumberEvents(sample, cells, work);
        string group = sample.Columns.ContainsKey("Session") ? "SessionKey" : "Session";

        Scored Score(KeyCandidate candidate) => new(candidate, KeyScore.Of(candidate, events));

        List<Scored> scored =
        [
            .. KeyCandidates
                .OfColumns(sample)
                .Where(column => !taken.Contains(column.Name, StringComparer.OrdinalIgnoreCase))
                .Select(Score),
        ];

        // There is one -Pattern, and the user's own comes first.
        if (!sample.IsTable && reading.Options.Pattern is null)
        {
            Scored[] parts =
            [
                .. KeyCandidates
                    .OfLines(sample.Lines, work)
                    .Select(Score)
                    .Where(part => part.Score > 0)
                    .OrderByDescending(part => part.Score),
            ];
            IEnumerable<Scored> promising = parts
                .Take(PatternsTried + top)
                .Union(parts.Take(1).SelectMany(best => parts.Where(part => IsWider(part, best)).Take(1)));
            scored.AddRange(promising.Select(part => Score(Rematch(part.Candidate, sample.Lines, group, work))));
        }

        scored =
        [
            .. scored
                .Where(key => key.Score > 0)
                .OrderByDescending(key => key.Score * (key.Candidate.Expression is null ? ColumnBonus : 1)),
        ];
        var chosen = new List<Scored>();
        foreach (Scored key in scored.Where(key => key.Score >= LeastScore).TakeWhile(_ => chosen.Count < top))
        {
            if (!chosen.Exists(better => AreSame(key, better)))
            {
                chosen.Add((scored.Find(other => IsWider(other, key)) ?? key) with { Score = key.Score });
            }
        }

        return
        [
            .. chosen
                .DistinctBy(key => key.Candidate)
                .Select(key => new KeyChoice(
                    key.Candidate.Expression is null ? key.Candidate.Name : group,
                    PatternOf(key.Candidate, group),
                    Math.Min(key.Score, 1)
                )),
        ];
    }

    private static string? PatternOf(KeyCandidate candidate, string group) =>
        candidate.Expression?.Replace(KeyCandidate.Group, group, StringComparison.Ordinal);

    private static int[] NumberEvents(LogSample sample, ColumnOptions cells, Work work)
    {
        string?[] texts =
            cells.Columns is [var column] && sample.Columns.TryGetValue(column, out string?[]? own)
                ? own[..sample.Count]
                : sample.LearnEvents(work);
        Dictionary<string, int> numbers = texts
            .OfType<string>()
            .Distinct()
            .Index()
            .ToDictionary(text => text.Item, text => text.Index);
        return
        [
            .. Enumerable
                .Range(0, sample.Count)
                .Select(row => texts.ElementAtOrDefault(row) is { } text ? numbers[text] : -1),
        ];
    }

    /// <summary>The candidate with the values that -Pattern will give it.</summary>
    private static KeyCandidate Rematch(KeyCandidate candidate, List<string> lines, string group, Work work)
    {
        var pattern = new LinePattern(PatternOf(candidate, group)!);
        var fields = new FieldSet();
        string? ValueIn(string line)
        {
            work.Check();
            fields.Clear();
            return pattern.TryAdd(line, fields, default) ? fields[group].ToString() : null;
        }

        return candidate with
        {
            Values = [.. lines.Select(ValueIn)],
        };
    }

    private static bool AreSame(Scored key, Scored better) =>
        KeyScore.Agreement(key.Candidate.Values, better.Candidate.Values) >= SameKey;

    private static bool IsWider(Scored key, Scored winner) =>
        key.RowCount > WiderRatio * winner.RowCount && AreSame(winner, key);

    private sealed record Scored(KeyCandidate Candidate, double Score)
    {
        public int RowCount => Candidate.Values.Count(value => value is not null);
    }
}
