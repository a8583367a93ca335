using static SequenceModels.Reports.ReportText;

namespace SequenceModels.Reports;

/// <summary>The markup of quoted lines.</summary>
internal static class Listing
{
    /// <param name="number">Null for a line that has no place in the log.</param>
    /// <param name="style">The names of its classes in the style sheet.</param>
    public static string Line(long? number, string text, string style = "", string? id = null) =>
        Invariant(
            $"<div class=\"line {style}\"{(id is null ? "" : $" id=\"{id}\"")}><b>{number:N0}</b>"
                + $"<code>{Html(SourceLines.Quote(text))}</code></div>\n"
        );

    public static string Gap(string words) => $"<div class=\"gap\">{words}</div>\n";

    public static string Of(IEnumerable<string> lines) => $"<div class=\"listing\">{string.Concat(lines)}</div>";
}
