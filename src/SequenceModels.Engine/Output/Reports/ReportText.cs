using System.Globalization;
using System.Net;

namespace SequenceModels.Reports;

/// <summary>How the report words numbers and kinds, and how it makes the log's text inert.</summary>
internal static class ReportText
{
    private const int LongestText = 600;

    /// <summary>Text from the log, with secrets masked and control characters spelt out, and cut if it is long.</summary>
    public static string Plain(string text) => SafeText.Escape(SafeText.Shorten(Secrets.Mask(text), LongestText));

    public static string Html(string text) => WebUtility.HtmlEncode(Plain(text));

    public static string Count(long count, string noun) => Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    public static string Percent(double share) =>
        share switch
        {
            > 0 and < 0.0001 => "under 0.01%",
            < 0.01 => Invariant($"{100 * share:0.##}%"),
            < 0.1 => Invariant($"{100 * share:0.#}%"),
            > 0.99 and < 1 => "99%",
            _ => Invariant($"{100 * share:0}%"),
        };

    public static string Time(DateTime time) => time.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);

    public static string KindName(string? kind) =>
        kind switch
        {
            "NewEvent" => "New event",
            "MissingEvent" => "Missing event",
            "ExtraEvent" => "Extra event",
            "Order" => "Wrong order",
            "EarlyEnd" => "Early end",
            null => "Unusual",
            _ => kind,
        };
}
