using System.Text;
using static SequenceModels.Reports.ReportText;

namespace SequenceModels.Reports;

/// <summary>A line for each group of sessions with the same reason.</summary>
internal static class FindingsSection
{
    private const int MostInView = 10;
    private const int MostListed = 100;

    public static string Write(ReportContent content)
    {
        FindingGroup[] groups = content.Groups;
        if (groups.Length == 0)
        {
            return "";
        }
        var html = new StringBuilder("<section id=\"findings\"><h2>What was found</h2>");
        html.Append("<p class=\"note\">Sessions with the same reason share a line. The most unusual come first.</p>");
        html.Append(List(groups, 0, MostInView));
        if (groups.Length > MostInView)
        {
            html.Append(Invariant($"<details><summary>{Count(groups.Length - MostInView, "more finding")}</summary>"));
            html.Append(List(groups, MostInView, MostListed));
            if (groups.Length > MostListed)
            {
                html.Append(Invariant($"<p class=\"note\">For those after the first {MostListed}, see the table.</p>"));
            }
            html.Append("</details>");
        }
        return html.Append("</section>").ToString();
    }

    private static string List(FindingGroup[] groups, int start, int end)
    {
        IEnumerable<string> lines = groups.Select(Line).Take(start..end);
        return $"<ul class=\"findings\">\n{string.Join('\n', lines)}</ul>";
    }

    private static string Line(FindingGroup group, int index)
    {
        ReportedSession first = group.Sessions[0];
        string others = group.Sessions.Length == 1 ? "" : Invariant($" and {group.Sessions.Length - 1:N0} more");
        return Invariant(
            $"<li><button type=\"button\" data-group=\"{index}\" data-label=\"{Html(group.Reason)}\">"
                + $"<span class=\"count\">{group.Sessions.Length:N0}</span> "
                + $"<span class=\"kind\">{Html(KindName(first.Kind))}</span> "
                + $"<span class=\"reason\"><bdi>{Html(group.Reason)}</bdi> "
                + $"<small><bdi>{Html(first.Id)}</bdi>{others}</small></span></button></li>"
        );
    }
}
