using System.Text.RegularExpressions;

namespace SequenceModels.Logs;

/// <summary>Says how well some values part a log into sessions, from 0 to 1.</summary>
internal static partial class KeyScore
{
    /// <summary>
    /// A session is a value that two entries or more have. Fewer sessions than this are hosts or modes.
    /// </summary>
    private const int LeastSessions = 4;

    private const double LeastCoverage = 0.25;

    /// <summary>A key whose entries are spread as over fewer sessions than this scores less.</summary>
    private const int EnoughSessions = 10;

    private const double WeightOfSessionName = 1;
    private const double WeightOfActorName = 0.8;
    private const double WeightOfId = 0.6;
    private const double WeightOfOther = 0.3;

    public static bool IsNamedAsKey(string name) =>
        SessionName().IsMatch(Words(name)) || ActorName().IsMatch(Words(name));

    /// <param name="events">For each row, the number of its event.</param>
    public static double Of(KeyCandidate candidate, int[] events)
    {
        double fitness = Fitness(candidate.Values, events);
        return fitness == 0 ? 0 : fitness * Weight(candidate.Name, [.. candidate.Values.OfType<string>()]);
    }

    /// <summary>On the rows that have the first key, how far both keys give a row the same companions.</summary>
    public static double Agreement(string?[] first, string?[] second)
    {
        (string? First, string? Second)[] rows = [.. first.Zip(second).Where(row => row.First is not null)];
        Dictionary<string, int> ofFirst = rows.CountBy(row => row.First!).ToDictionary();
        Dictionary<string, int> ofSecond = rows.Where(row => row.Second is not null)
            .CountBy(row => row.Second!)
            .ToDictionary();

        double sum = 0;
        int counted = 0;
        foreach (((string? own, string? other), int both) in rows.CountBy(row => row))
        {
            int companions = ofFirst[own!] - 1 + (other is null ? 0 : ofSecond[other] - 1);
            if (companions > 0)
            {
                sum += other is null ? 0 : both * 2.0 * (both - 1) / companions;
                counted += both;
            }
        }

        return counted == 0 ? 0 : sum / counted;
    }

    private static double Fitness(string?[] values, int[] events)
    {
        if (values.Count(value => value is not null) < LeastCoverage * values.Length)
        {
            return 0;
        }

        int[][] sessions =
        [
            .. Enumerable
                .Range(0, values.Length)
                .Where(row => values[row] is not null)
                .GroupBy(row => values[row], row => events[row])
                .Select(session => session.ToArray())
                .Where(session => session.Length > 1),
        ];
        double inside = sessions.Sum(session => session.Length);
        if (sessions.Length < LeastSessions || inside < LeastCoverage * values.Length)
        {
            return 0;
        }

        // A session goes from one event to another. A mere parameter stays with one event.
        double alike = sessions
            .SelectMany(session => session)
            .CountBy(code => code)
            .Sum(kind => kind.Value * (kind.Value - 1.0));
        double chanceOfChange = 1 - alike / (inside * (inside - 1));
        double changes = sessions.Sum(session => session.Zip(session.Skip(1)).Count(step => step.First != step.Second));
        double mix = chanceOfChange <= 0 ? 0 : Math.Min(1, changes / (inside - sessions.Length) / chanceOfChange);

        double entropy = -sessions.Sum(session => session.Length / inside * Math.Log(session.Length / inside));
        return Math.Sqrt(inside / values.Length) * mix * Math.Min(1, entropy / Math.Log(EnoughSessions));
    }

    /// <summary>How much the name, or else the look of most values, suggests an id.</summary>
    private static double Weight(string name, string[] values)
    {
        const int LeastSwitches = 4;
        const int ShortestId = 6;

        bool Most(Func<string, bool> fits) => 2 * values.Count(fits) > values.Length;

        name = Words(name);
        if (SessionName().IsMatch(name))
        {
            return WeightOfSessionName;
        }

        if (ActorName().IsMatch(name) || Most(value => LetterDigitSwitch().Count(value) >= LeastSwitches))
        {
            return WeightOfActorName;
        }

        bool looksLikeId = Most(value =>
            value.Length >= ShortestId && value.Any(char.IsAsciiDigit) && !Number().IsMatch(value)
        );
        return IdName().IsMatch(name) || looksLikeId ? WeightOfId : WeightOfOther;
    }

    private static string Words(string name) =>
        WordBoundary().Replace(name, "_").ToLowerInvariant().TrimEnd('-', '_', '#');

    [GeneratedRegex(
        "(?:^|[^a-z])(?:session|sess|trace|request|req|correlation|transaction|txn|flow|conn|connection|case|job|order"
            + "|ticket|task)(?:[^a-z]?id)?$|^case.concept.name$"
    )]
    private static partial Regex SessionName();

    [GeneratedRegex(
        "(?:^|[^a-z])(?:pid|tid|thread|context|client|process.?id|thread.?id"
            + "|(?:src|source|remote|client|c).?(?:ip|addr)|user|host|node)$"
    )]
    private static partial Regex ActorName();

    [GeneratedRegex("(?:^|[^a-z])id$")]
    private static partial Regex IdName();

    [GeneratedRegex("(?<=[a-z])(?=[A-Z])")]
    private static partial Regex WordBoundary();

    [GeneratedRegex(@"[A-Za-z]\d|\d[A-Za-z]")]
    private static partial Regex LetterDigitSwitch();

    [GeneratedRegex(@"^-?\d*\.?\d+$")]
    private static partial Regex Number();
}
