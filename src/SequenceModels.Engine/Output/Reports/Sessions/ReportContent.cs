using SequenceModels.Baselines;

namespace SequenceModels.Reports;

/// <summary>
/// The sessions of a report in the order that it shows them, and what its parts all need to know of them.
/// </summary>
internal sealed class ReportContent
{
    /// <summary>Reasons are found far down a ranking, but only sessions in this share from its top stand out.</summary>
    public const double TopShare = 0.05;

    /// <summary>A small log may have more odd sessions than that share.</summary>
    private const int FewestAtTop = 10;

    private ReportContent(ReportedSession[] sessions, FindingGroup[] groups)
    {
        Sessions = sessions;
        Groups = groups;
        UnusualCount = Sessions.Count(session => session.IsUnusual);
        Judges = [.. Sessions.Select(session => session.Judge).OfType<Judge>().Distinct()];
        IsRanking = Array.TrueForAll(Sessions, session => session.IsAnomaly is null);
        IsUtc = Array.Find(Sessions, session => session.Origin.Time is not null)?.Origin.Time?.Kind == DateTimeKind.Utc;
        Files = new FileNames(Sessions.Select(session => session.Origin.Path));
    }

    /// <summary>The most unusual first.</summary>
    public ReportedSession[] Sessions { get; }

    public FindingGroup[] Groups { get; }

    public int UnusualCount { get; }

    public Judge[] Judges { get; }

    /// <summary>Whether there was no baseline, so that sessions stand out but are not flagged.</summary>
    public bool IsRanking { get; }

    public bool IsUtc { get; }

    public FileNames Files { get; }

    public static ReportContent OfVerdicts(ReportedSession[] given)
    {
        // Sessions that tie for the first place share a p-value, however high.
        double first = given.Min(session => session.PValue) ?? 0;
        bool IsBelowTop(ReportedSession session) =>
            session is { IsAnomaly: null, IsUnusual: true }
            && session.PValue > Math.Max(TopShare, first)
            && Math.Round(session.PValue.Value * (session.Details?.ComparedCount ?? given.Length)) > FewestAtTop;

        ReportedSession[] sessions =
        [
            .. given
                .Select(session => IsBelowTop(session) ? session with { IsUnusual = false } : session)
                .OrderByDescending(session => session.IsUnusual)
                .ThenByDescending(session => session.Score),
        ];
        return new ReportContent(sessions, FindingGroup.Of(sessions));
    }

    /// <summary>The sessions of a log's findings, in the order of those.</summary>
    public static ReportContent OfGroups(FindingGroup[] groups) =>
        new([.. groups.SelectMany(group => group.Sessions)], groups);
}
