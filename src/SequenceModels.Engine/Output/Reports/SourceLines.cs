using System.Text.RegularExpressions;
using SequenceModels.Reading;

namespace SequenceModels.Reports;

/// <summary>Reads the line of each odd step back from its log.</summary>
internal static partial class SourceLines
{
    private const int LongestLine = 1 << 14;

    /// <summary>The lines that can still be read, and still hold their event.</summary>
    public static Dictionary<ReportedSession, string> Read(IEnumerable<ReportedSession> sessions, Work work)
    {
        var lines = new Dictionary<ReportedSession, string>(ReferenceEqualityComparer.Instance);
        // A path that arrives as mere text may be another machine's, and must not put a local file into the report.
        IEnumerable<ReportedSession> placed = sessions.Where(session =>
            session is { Judge: not null, Actual: not null, Origin: { Path: not null, Line: not null } }
        );
        foreach (IGrouping<string, ReportedSession> file in placed.GroupBy(session => session.Origin.Path!))
        {
            if (!File.Exists(file.Key) || SpecialFile.IsAt(file.Key))
            {
                continue;
            }
            try
            {
                ReadFile(file, lines, work);
            }
            catch (SequenceModelException)
            {
                // A workbook, or a file that can no longer be read. The report still gives its name and line.
            }
        }
        return lines;
    }

    [GeneratedRegex(@"[\p{L}\p{N}]+")]
    private static partial Regex Word();

    private static void ReadFile(
        IGrouping<string, ReportedSession> sessions,
        Dictionary<ReportedSession, string> lines,
        Work work
    )
    {
        using var file = TextFile.Open(sessions.Key, encoding: null, work.Inner());
        file.ToleratesDamage = true;
        var reader = new LineReader(file, LongestLine);
        foreach (ReportedSession session in sessions.OrderBy(session => session.Origin.Line))
        {
            while (reader.Number < session.Origin.Line)
            {
                if (!reader.Next())
                {
                    return;
                }
            }
            // A log that was rotated since the import has other lines under the same numbers.
            string line = reader.Line.ToString();
            if (
                Word()
                    .Matches(session.Actual!)
                    .All(word => line.Contains(word.Value, StringComparison.OrdinalIgnoreCase))
            )
            {
                lines[session] = line;
            }
        }
    }
}
