using System.Text;
using SequenceModels.Logs;
using static SequenceModels.Reports.ReportText;

namespace SequenceModels.Reports;

/// <summary>Quotes some lines of each finding, with those before and after. Each file is read once.</summary>
internal sealed class FindingLines
{
    private const int MostExcerpts = 3;
    private const int LinesBefore = 3;

    /// <summary>More than before it, since a trace follows its error.</summary>
    private const int LinesAfter = 5;

    private readonly Dictionary<SourceFile, Dictionary<long, string>> _lines = [];
    private readonly FileNames _names;

    public FindingLines(IEnumerable<LogFinding> findings, FileNames names, Work work)
    {
        _names = names;
        foreach (var file in findings.SelectMany(PlacesOf).GroupBy(place => place.File, place => place.Line))
        {
            _lines[file.Key] = SourceLines.Read(file.Key, [.. file.SelectMany(Around)], work);
        }
    }

    public string Write(LogFinding finding)
    {
        var html = new StringBuilder();
        foreach (var file in PlacesOf(finding).GroupBy(place => place.File, place => place.Line))
        {
            Dictionary<long, string> lines = _lines[file.Key];
            long[] own = [.. file.Where(number => IsAsJudged(finding.Fact, number, lines))];
            if (own.Length > 0)
            {
                string what = finding.Fact.Count == 0 ? "Lines near it" : "Its first lines, shaded,";
                html.Append(Invariant($"<p class=\"note\">{what} in <bdi>{Html(_names.Of(file.Key.Path))}</bdi>:</p>"));
                html.Append(Listing.Of(Excerpts(own, lines, isShaded: finding.Fact.Count > 0)));
            }
        }

        return html.Length > 0
            ? html.ToString()
            : "<p class=\"note\">Its lines are not quoted. The log came from no plain file, has changed since it was "
                + "tested, or has a column of secrets.</p>";
    }

    private static IEnumerable<(SourceFile File, long Line)> PlacesOf(LogFinding finding)
    {
        foreach (Origin origin in finding.Lines(MostExcerpts))
        {
            if (
                origin.Line is { } line
                && finding.Scope.Files.FirstOrDefault(file => file.Path == origin.Path) is { } file
            )
            {
                yield return (file, line);
            }
        }
    }

    private static IEnumerable<long> Around(long line) =>
        Enumerable
            .Range(-LinesBefore, LinesBefore + 1 + LinesAfter)
            .Select(step => line + step)
            .Where(near => near > 0);

    /// <summary>An entry may have its message on the lines after its first.</summary>
    private static bool IsAsJudged(LogFact fact, long number, Dictionary<long, string> lines)
    {
        IEnumerable<string?> entry = Around(number).Where(near => near >= number).Select(lines.GetValueOrDefault);
        return lines.ContainsKey(number)
            && (fact.Event is null || fact.Count == 0 || SourceLines.Holds(string.Join(' ', entry), fact.Event.Text));
    }

    private static IEnumerable<string> Excerpts(long[] own, Dictionary<long, string> lines, bool isShaded)
    {
        long? previous = null;
        foreach (long number in own.SelectMany(Around).Distinct().Where(lines.ContainsKey).Order())
        {
            if (number - previous - 1 is long skipped and > 0)
            {
                yield return Listing.Gap($"{Count(skipped, "line")} left out");
            }

            yield return Listing.Line(number, lines[number], isShaded && own.Contains(number) ? "telling" : "");
            previous = number;
        }
    }
}
