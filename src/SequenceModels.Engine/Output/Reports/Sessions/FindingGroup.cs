using SequenceModels.Baselines.Reasons;

namespace SequenceModels.Reports;

/// <summary>Unusual sessions whose reasons differ in their numbers at most.</summary>
/// <param name="Reason">With a range in place of each number that differs.</param>
/// <param name="Sessions">The most unusual first.</param>
internal sealed record FindingGroup(string Reason, ReportedSession[] Sessions)
{
    /// <summary>The groups in the order of their first sessions.</summary>
    public static FindingGroup[] Of(IEnumerable<ReportedSession> sessions) =>
        [
            .. sessions
                .Where(session => session.IsUnusual)
                .GroupBy(session => (session.Kind, session.Sentence.Shape))
                .Select(group => new FindingGroup(
                    Sentence.Join([.. group.Select(session => session.Sentence)]),
                    [.. group]
                )),
        ];
}
