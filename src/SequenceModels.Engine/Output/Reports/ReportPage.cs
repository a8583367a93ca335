using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace SequenceModels.Reports;

/// <summary>
/// Puts the report together as one HTML file. All but the table of sessions is plain markup, which a mail program that
/// runs no script can still show.
/// </summary>
internal static partial class ReportPage
{
    // The data stops growing here, which leaves room under 5 MB for its last session.
    private const long MostBytes = 4_700_000;

    /// <param name="quotesSource">Whether to copy the line of each odd step from its log.</param>
    public static string Write(IEnumerable<ReportedSession> sessions, string? title, bool quotesSource, Work work)
    {
        var content = new ReportContent(sessions);
        string script = Resource("events.js") + Resource("report.js");
        var parts = new Dictionary<string, string>
        {
            ["title"] = ReportText.Html(title ?? DefaultTitle(content)),
            ["style"] = $"<style>\n{Resource("report.css")}</style>",
            ["script"] = $"<script>{script}</script>",
            ["scriptHash"] = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script))),
            ["summary"] = SummarySection.Write(content),
            ["timeline"] = TimelineSection.Write(content),
            ["findings"] = FindingsSection.Write(content),
            ["flow"] = FlowSection.Write(new NormalFlow(content, work)),
            ["omitted"] = "",
        };
        var data = new TableData(content, MostBytes - parts.Values.Sum(Encoding.UTF8.GetByteCount), quotesSource, work);
        parts["data"] = data.ToJson();
        if (data.RowCount < content.Sessions.Length)
        {
            string omitted = Invariant(
                $"To keep the report under 5 MB, its table lists the {data.RowCount:N0} most unusual of the "
                    + $"{content.Sessions.Length:N0} sessions. The rest of the report counts them all."
            );
            parts["omitted"] = $"<p class=\"note\">{omitted}</p>";
            work.Warn($"{omitted}");
        }
        // One pass, so that a placeholder in the log's text stays text.
        return Placeholder().Replace(Resource("report.html"), match => parts[match.Groups[1].Value]);
    }

    [GeneratedRegex(@"\{\{(\w+)\}\}")]
    private static partial Regex Placeholder();

    private static string DefaultTitle(ReportContent content) =>
        content.FileNames.Count == 1 ? $"Unusual sessions in {content.FileNames.First()}" : "Unusual sessions";

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(ReportPage).Assembly.GetManifestResourceStream($"Reports.{name}")!);
        // A browser hashes the script with these line ends, whatever the checkout has.
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
