using System.Globalization;
using System.Net;

namespace SequenceModels.Reports;

/// <summary>How the report words numbers and kinds, and how it makes the log's text inert.</summary>
internal static class ReportText
{
    private const int LongestText = 600;
    private const int MostNames = 3;

    /// <summary>The log's text, with secrets masked and control characters spelt out, and cut if long.</summary>
    public static string Plain(string text) => SafeText.Escape(SafeText.Shorten(Secrets.Mask(text), LongestText));

    public static string Html(string text) => WebUtility.HtmlEncode(Plain(text));

    public static string Count(long count, string noun) => Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    public static string Entries(long count) => count == 1 ? "1 entry" : Invariant($"{count:N0} entries");

    /// <summary>The first few of some names, as markup.</summary>
    public static string Names(IReadOnlyCollection<string> names)
    {
        string shown = string.Join(", ", names.Take(MostNames).Select(name => $"<bdi><b>{Html(name)}</b></bdi>"));
        return names.Count <= MostNames ? shown : Invariant($"{shown} and {names.Count - MostNames:N0} more");
    }

    /// <summary>A time or a stretch of it, as markup. The end repeats no date.</summary>
    public static string Period(DateTime start, DateTime? end)
    {
        string zone = start.Kind == DateTimeKind.Utc ? " UTC" : "";
        if (end is not { } last || last <= start)
        {
            return $"<time>{Time(start)}{zone}</time>";
        }

        string until = last.Date == start.Date ? Invariant($"{last:HH:mm:ss}") : Time(last);
        return $"<time>{Time(start)}</time> to <time>{until}{zone}</time>";
    }

    /// <summary>As much as is known of a time and a place, as markup.</summary>
    public static string WhenAndWhere(Origin origin, DateTime? end, FileNames files)
    {
        string when = origin.Time is { } start ? Period(start, end) : "";
        string where = Html(files.PlaceOf(origin));
        return $"{when}{(when.Length > 0 && where.Length > 0 ? " · " : "")}<bdi>{where}</bdi>";
    }

    /// <summary>Says which zone a page's times are in, and what the wildcard means if it has one.</summary>
    public static string Key(IEnumerable<DateTime?> times, string markup)
    {
        string zone = times.FirstOrDefault(time => time is not null)?.Kind switch
        {
            null => "",
            DateTimeKind.Utc => "Times are in UTC. ",
            DateTimeKind.Local => "Times are local to the computer that read the log. ",
            _ => "Times are as the log wrote them; it names no zone. ",
        };
        bool hasWildcard =
            markup.Contains("&lt;*&gt;", StringComparison.Ordinal)
            || markup.Contains(@"\u003C*\u003E", StringComparison.Ordinal);
        string wildcard = hasWildcard
            ? "<code>&lt;*&gt;</code> stands for a part that varies, such as a number or an address, or for a secret."
            : "";
        return $"<p class=\"note key\">{zone}{wildcard}</p>";
    }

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
            "Value" => "Odd value",
            "Shift" => "More failures",
            "Sessions" => "Odd sessions",
            null => "Unusual",
            _ => kind,
        };
}
