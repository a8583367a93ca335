using SequenceModels.Baselines;

namespace SequenceModels.Reports;

/// <summary>
/// The sessions of a report in the order that it shows them, and what its parts all need to know of them.
/// </summary>
internal sealed class ReportContent
{
    private readonly Dictionary<string, string> _fileNames;

    public ReportContent(IEnumerable<ReportedSession> sessions)
    {
        Sessions =
        [
            .. sessions.OrderByDescending(session => session.IsUnusual).ThenByDescending(session => session.Score),
        ];
        Groups = FindingGroup.Of(Sessions);
        UnusualCount = Sessions.Count(session => session.IsUnusual);
        Judges = [.. Sessions.Select(session => session.Judge).OfType<Judge>().Distinct()];
        IsRanking = Array.TrueForAll(Sessions, session => session.IsAnomaly is null);

        string[] paths = [.. Sessions.Select(session => session.Origin.Path).OfType<string>().Distinct()];
        ILookup<string, string> byName = paths.ToLookup(LastPart);
        _fileNames = paths.ToDictionary(
            path => path,
            path => byName[LastPart(path)].Count() == 1 ? LastPart(path) : path
        );
    }

    /// <summary>The most unusual first.</summary>
    public ReportedSession[] Sessions { get; }

    public FindingGroup[] Groups { get; }

    public int UnusualCount { get; }

    public Judge[] Judges { get; }

    /// <summary>Whether there was no baseline, so that sessions stand out but are not flagged.</summary>
    public bool IsRanking { get; }

    public IReadOnlyCollection<string> FileNames => _fileNames.Values;

    /// <summary>The file's name, with its folder only if another file has the same name.</summary>
    public string FileNameOf(string path) => _fileNames.GetValueOrDefault(path) ?? LastPart(path);

    // The path may be one of another operating system.
    private static string LastPart(string path) => path[(path.LastIndexOfAny(['/', '\\']) + 1)..];
}
