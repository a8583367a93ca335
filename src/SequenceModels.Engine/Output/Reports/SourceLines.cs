using System.Text.RegularExpressions;
using SequenceModels.Reading;

namespace SequenceModels.Reports;

/// <summary>Reads the line of each odd step back from its log.</summary>
internal static partial class SourceLines
{
    private const int LongestLine = 1 << 14;

    /// <summary>The lines of the files that are as they were when judged, or have only grown.</summary>
    public static Dictionary<ReportedSession, string> Read(IEnumerable<ReportedSession> sessions, Work work)
    {
        var lines = new Dictionary<ReportedSession, string>(ReferenceEqualityComparer.Instance);
        // A path that arrives as mere text has no mark. It may be another machine's, and must not be read here.
        IEnumerable<ReportedSession> placed = sessions.Where(session =>
            session is { Judge: not null, Actual: not null } && FileOf(session)?.Mark is not null
        );
        foreach (var file in placed.GroupBy(session => (FileOf(session)!.Path, FileOf(session)!.Mark)))
        {
            if (!FileMarks.Holds(file.Key.Path, file.Key.Mark!))
            {
                continue;
            }

            try
            {
                ReadFile(file.Key.Path, file, lines, work);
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

    private static SourceFile? FileOf(ReportedSession session) =>
        session.Events is { Length: > 0 } events ? events.Origins.FileAt((session.Position ?? 1) - 1) : null;

    private static void ReadFile(
        string path,
        IEnumerable<ReportedSession> sessions,
        Dictionary<ReportedSession, string> lines,
        Work work
    )
    {
        using var file = TextFile.Open(path, encoding: null, work.Inner());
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
            // A mark does not show a change in the middle of a file.
            string line = reader.Line.ToString();
            if (
                Word()
                    .Matches(session.Actual!)
                    .All(word => line.Contains(word.Value, StringComparison.OrdinalIgnoreCase))
            )
            {
                lines[session] = Secrets.Mask(line);
            }
        }
    }
}
