using System.Globalization;
using System.Text.RegularExpressions;

namespace SequenceModels.Reports;

/// <summary>Unusual sessions whose reasons differ in their numbers at most.</summary>
/// <param name="Reason">With a range in place of each number that differs.</param>
/// <param name="Sessions">The most unusual first.</param>
internal sealed partial record FindingGroup(string Reason, ReportedSession[] Sessions)
{
    /// <summary>The groups in the order of their first sessions.</summary>
    public static FindingGroup[] Of(IEnumerable<ReportedSession> sessions) =>
        [
            .. sessions
                .Where(session => session.IsUnusual)
                .GroupBy(session => (session.Kind, MaskNumbers(session.Reason)))
                .Select(group => new FindingGroup(MergeReasons(group), [.. group])),
        ];

    // A quoted name is matched first, so that the digits in it are not taken for counts.
    [GeneratedRegex(@"(?<name>'.*?'(?=$|[ ,;]))|\b(?:once|twice|(?<number>[0-9]{1,3}(?:,[0-9]{3}){0,3})(?: times)?)\b")]
    private static partial Regex NameOrNumber();

    private static bool IsName(Match match) => match.Groups["name"].Success;

    private static string MaskNumbers(string reason) =>
        NameOrNumber().Replace(reason, match => IsName(match) ? match.Value : "\0");

    private static long ValueOf(Match match) =>
        match.Value switch
        {
            "once" => 1,
            "twice" => 2,
            _ => long.Parse(match.Groups["number"].Value, NumberStyles.AllowThousands, CultureInfo.InvariantCulture),
        };

    private static string MergeReasons(IEnumerable<ReportedSession> sessions)
    {
        string[] reasons = [.. sessions.Select(session => session.Reason).Distinct()];
        MatchCollection[] matches = Array.ConvertAll(reasons, reason => NameOrNumber().Matches(reason));
        int index = -1;
        string Range(Match match)
        {
            index++;
            if (IsName(match))
            {
                return match.Value;
            }
            long[] values = [.. matches.Where(other => index < other.Count).Select(other => ValueOf(other[index]))];
            string unit = char.IsLetter(match.Value[^1]) ? " times" : "";
            return values.Min() == values.Max()
                ? match.Value
                : Invariant($"{values.Min():N0} to {values.Max():N0}{unit}");
        }
        return NameOrNumber().Replace(reasons[0], Range);
    }
}
