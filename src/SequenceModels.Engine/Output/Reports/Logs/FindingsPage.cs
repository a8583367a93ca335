using System.Text;
using SequenceModels.Logs;
using static SequenceModels.Reports.ReportText;

namespace SequenceModels.Reports;

/// <summary>The report on the findings of Test-Log. The findings of each call have a timeline of their own.</summary>
internal sealed class FindingsPage
{
    /// <summary>Nobody reads further, and more would make the page slow.</summary>
    private const int MostListed = 200;

    /// <summary>The rest of the page's room is for the table of sessions.</summary>
    private const long MostBytes = 3_000_000;

    private const int MostParts = 10;

    private readonly ReportedFinding[] _findings;
    private readonly FileNames _names;
    private readonly FindingLines? _lines;
    private readonly List<FindingGroup> _groups = [];
    private int _listedCount;
    private long _bytes;

    private FindingsPage(ReportedFinding[] findings, bool quotesSource, Work work)
    {
        // The order is that of the logs, and within each that of the rows, so that the numbers run on.
        _findings = [.. findings.GroupBy(finding => finding.Source?.Log).SelectMany(same => same)];
        _names = new FileNames(
            Scopes.SelectMany(scope => scope.Log.Files).Concat(findings.Select(one => one.Origin.Path))
        );
        IEnumerable<LogFinding> listed = _findings.Take(MostListed).Select(one => one.Source).OfType<LogFinding>();
        _lines = quotesSource ? new FindingLines(listed, _names, work) : null;
    }

    private IEnumerable<SearchScope> Scopes =>
        _findings.Select(finding => finding.Source?.Scope).OfType<SearchScope>().DistinctBy(scope => scope.Log);

    /// <param name="findings">At least one.</param>
    /// <param name="quotesSource">Whether to copy lines from the log.</param>
    public static string Write(ReportedFinding[] findings, string? title, bool quotesSource, Work work)
    {
        var page = new FindingsPage(findings, quotesSource, work);
        string body = page.Logs(work);
        if (page._groups.Count > 0)
        {
            long room = ReportPage.MostBytes - page._bytes;
            body += SessionsPage.Table(ReportContent.OfGroups([.. page._groups]), room, quotesSource, work);
        }

        title ??= page._names.All.Count == 1 ? $"What happened in {page._names.All.First()}" : "What happened";
        return ReportPage.Write(title, page.Summary() + Key(findings.Select(one => one.Origin.Time), body), body);
    }

    private static string Capitalized(string reason) =>
        reason is [>= 'a' and <= 'z', ..] ? char.ToUpperInvariant(reason[0]) + reason[1..] : reason;

    private string Summary()
    {
        int alarms = _findings.Count(finding => finding.IsAnomaly);
        int others = _findings.Length - alarms;
        string headline = alarms switch
        {
            0 => $"No alarm, but {Count(others, "finding")} may be worth a look.",
            1 => "<strong>1 finding</strong> needs attention.",
            _ => $"<strong>{Count(alarms, "finding")}</strong> need attention.",
        };
        ReportedFinding first = Array.Find(_findings, finding => finding.IsAnomaly) ?? _findings[0];
        string lesser = alarms > 0 && others > 0 ? $" {Count(others, "more finding")} may be worth a look." : "";
        string coverage = Scopes.ToArray() is [var only] ? Coverage(only) : "";
        return $"<p class=\"headline\">{headline}</p>"
            + $"<p class=\"lead\"><bdi>{Html(Capitalized(first.Reason))}</bdi>.<br>"
            + Invariant($"<a href=\"#finding-{Array.IndexOf(_findings, first) + 1}\">")
            + $"{WhenAndWhere(first.Origin, first.End, _names)}</a></p>"
            + $"<p>{coverage}{lesser}</p>";
    }

    private string Coverage(SearchScope scope)
    {
        LogCounts log = scope.Log;
        string text = $"This report covers {Entries(log.Count)}";
        text += log.Files.Length == 0 ? "" : $" from {Names([.. log.Files.Select(_names.Of)])}";
        text += log.HasTimes ? $", {Period(log.TimeOf(log.Span.Start)!.Value, log.TimeOf(log.Span.End - 1))}" : "";
        return scope.Reference is { } reference
            ? $"{text}. What is usual was learned from a reference of {Entries(reference.Counts.Count)}."
            : $"{text}. There was no reference, so each part of the log was held against the rest.";
    }

    private string Logs(Work work)
    {
        var html = new StringBuilder();
        bool areSeveral = Scopes.Count() > 1;
        foreach (var log in _findings.GroupBy(finding => finding.Source?.Log).TakeWhile(_ => HasRoom()))
        {
            SearchScope? scope = log.First().Source?.Scope;
            LogTimeline? timeline = scope is null ? null : new LogTimeline(scope);
            var marked = new List<(int Number, LogFinding Finding)>();
            var list = new StringBuilder();
            foreach (ReportedFinding finding in log.TakeWhile(_ => HasRoom()))
            {
                work.Check();
                _listedCount++;
                list.Append(Counted(Finding(finding, _listedCount, timeline)));
                if (finding.Source is { } source)
                {
                    marked.Add((_listedCount, source));
                }
            }

            html.Append(areSeveral && scope is not null ? Counted($"<hr><p>{Coverage(scope)}</p>") : "");
            html.Append(Counted(timeline?.Write(marked) ?? ""));
            html.Append(Invariant($"<section><h2>What was found</h2>{list}</section>"));
        }

        if (_listedCount < _findings.Length)
        {
            string omitted = Invariant(
                $"To stay small, the report lists the first {_listedCount:N0} of the {_findings.Length:N0} findings."
            );
            html.Append(Invariant($"<p class=\"note\">{omitted}</p>"));
            work.Warn($"{omitted}");
        }

        return html.ToString();
    }

    private bool HasRoom() => _listedCount < MostListed && _bytes < MostBytes;

    private string Counted(string markup)
    {
        _bytes += ReportPage.BytesOf(markup);
        return markup;
    }

    private string Finding(ReportedFinding finding, int number, LogTimeline? timeline)
    {
        LogFinding? source = finding.Source;
        string inside = source is null
            ? "<p class=\"note\">This finding came without its counts and lines. To see them, pipe Test-Log "
                + "straight into Export-SequenceReport.</p>"
            : _lines?.Write(source) + Parts(source) + Sessions(source, number);
        return Invariant(
            $"<details class=\"finding\" id=\"finding-{number}\"{(number == 1 ? " open" : "")}><summary>"
                + $"<span class=\"badge{(finding.IsAnomaly ? " alarm" : "")}\">{number}</span> "
                + $"<span class=\"kind\">{Html(KindName(finding.Kind))}{(finding.IsAnomaly ? ", alarm" : "")}</span> "
                + $"<span class=\"note\">{WhenAndWhere(finding.Origin, finding.End, _names)}</span> "
                + $"<bdi class=\"reason\">{Html(Capitalized(finding.Reason))}</bdi>"
                + $"{(source is null ? "" : timeline!.Chart(source))}</summary>{inside}</details>\n"
        );
    }

    private string Parts(LogFinding finding)
    {
        LogFinding[] parts = finding.GetParts()[1..];
        if (parts.Length == 0)
        {
            return "";
        }

        string Item(LogFinding part) =>
            $"<li><bdi>{Html(Capitalized(part.Reason))}</bdi> "
            + $"<span class=\"note\">{Html(_names.PlaceOf(ReportedFinding.Of(part).Origin))}</span></li>";

        string more = parts.Length > MostParts ? Invariant($"<li>And {parts.Length - MostParts:N0} more</li>") : "";
        return "<p class=\"note\">These belong to it too:</p>"
            + $"<ul class=\"parts\">{string.Concat(parts.Take(MostParts).Select(Item))}{more}</ul>";
    }

    /// <summary>A way to the finding's sessions, which it adds to the table.</summary>
    private string Sessions(LogFinding finding, int number)
    {
        ReportedSession[] sessions = Array.ConvertAll(finding.GetVerdicts(), ReportedSession.Of);
        if (sessions.Length == 0)
        {
            return "";
        }

        _groups.Add(new FindingGroup(finding.Reason, sessions));
        return Invariant(
            $"<p><button type=\"button\" class=\"link\" data-group=\"{_groups.Count - 1}\" "
                + $"data-label=\"finding {number}\">Show its {Count(sessions.Length, "session")}</button></p>"
        );
    }
}
