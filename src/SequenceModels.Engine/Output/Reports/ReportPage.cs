using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace SequenceModels.Reports;

/// <summary>
/// Puts any kind of report together as one HTML file. All but the table of sessions is plain markup, which a mail
/// program that runs no script can still show.
/// </summary>
internal static partial class ReportPage
{
    /// <summary>The content stops growing here, which leaves room under 5 MB for its last piece.</summary>
    public const long MostBytes = 4_700_000;

    private const int LongestRunningTitle = 90;

    private static readonly string[] Scripts = ["page.js", "events.js", "flow.js", "search.js", "table.js"];

    /// <param name="summary">Markup that says in a few sentences what was found.</param>
    /// <param name="body">The markup of the sections.</param>
    public static string Write(string title, string summary, string body)
    {
        string script = string.Concat(Scripts.Select(Resource));
        return Fill(
            "report.html",
            new()
            {
                ["title"] = ReportText.Html(title),
                ["style"] = $"<style>\n{Resource("report.css")}{Resource("logs.css")}{PrintHeader(title)}</style>",
                ["script"] = $"<script>{script}</script>",
                ["scriptHash"] = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script))),
                ["summary"] = summary,
                ["body"] = body,
            }
        );
    }

    public static string WriteEmpty(string? title) =>
        Write(
            title ?? "Report",
            "<p class=\"headline calm\">There is nothing to report.</p>"
                + "<p>No findings, lines or sessions were given. Either none was found, or none was passed on.</p>",
            ""
        );

    /// <summary>Fills a template in one pass, so that a placeholder in the log's text stays text.</summary>
    public static string Fill(string template, Dictionary<string, string> parts) =>
        Placeholder().Replace(Resource(template), match => parts[match.Groups[1].Value]);

    public static long BytesOf(string markup) => Encoding.UTF8.GetByteCount(markup);

    [GeneratedRegex(@"\{\{(\w+)\}\}")]
    private static partial Regex Placeholder();

    /// <summary>Heads each sheet with the title. Every character is escaped, so that none can end the style.</summary>
    private static string PrintHeader(string title)
    {
        string shown = SafeText.Shorten(ReportText.Plain(title), LongestRunningTitle);
        var escaped = new StringBuilder();
        foreach (Rune rune in shown.EnumerateRunes())
        {
            escaped.Append(Invariant($"\\{rune.Value:x6}"));
        }

        return $"@page {{ @top-left {{ content: \"{escaped}\"; font: 8pt sans-serif; }} }}\n";
    }

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(ReportPage).Assembly.GetManifestResourceStream($"Reports.{name}")!);
        // A browser hashes the script with these line ends, whatever the checkout has.
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
