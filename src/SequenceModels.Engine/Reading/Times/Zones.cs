using System.Collections.Concurrent;
using System.Globalization;

namespace SequenceModels.Reading;

/// <summary>The names of time zones: abbreviations such as CET, and regions such as Europe/Berlin.</summary>
internal static class Zones
{
    /// <summary>More than the time zone database holds. A damaged log must not fill the memory with names.</summary>
    private const int MostRegions = 1000;
    private static readonly ConcurrentDictionary<string, TimeZoneInfo?> Regions = new(StringComparer.Ordinal);

    /// <summary>Minutes east of Greenwich. The culture chooses among the zones that share a name.</summary>
    public static int? OffsetOf(ReadOnlySpan<char> word, CultureInfo? culture) =>
        (culture is null ? null : OffsetIn(word, culture.Name)) ?? CalendarWords.ZoneOffset(word) ?? RareOffset(word);

    /// <summary>China and America both write CST. India, Ireland and Israel write IST.</summary>
    public static bool IsShared(ReadOnlySpan<char> word) => word is "CST" or "IST";

    /// <summary>Three or four capitals that end in T, and are no word with which a message starts.</summary>
    public static bool MayBeAbbreviation(ReadOnlySpan<char> word) =>
        word is [_, _, 'T'] or [_, _, _, 'T']
        && !word.ContainsAnyExceptInRange('A', 'Z')
        && word
            is not (
                "GET"
                or "PUT"
                or "POST"
                or "SET"
                or "CRIT"
                or "HINT"
                or "HOST"
                or "PORT"
                or "TEST"
                or "INIT"
                or "BOOT"
                or "EXIT"
                or "QUIT"
                or "SENT"
                or "STAT"
                or "LIST"
                or "WAIT"
                or "ROOT"
                or "REST"
                or "MQTT"
                or "OUT"
                or "NET"
                or "NOT"
                or "NAT"
                or "HIT"
                or "JWT"
            );

    /// <summary>Whether a word is what the name of a region starts with, before its slash.</summary>
    public static bool IsArea(ReadOnlySpan<char> word) =>
        word
            is "Africa"
                or "America"
                or "Antarctica"
                or "Arctic"
                or "Asia"
                or "Atlantic"
                or "Australia"
                or "Canada"
                or "Europe"
                or "Indian"
                or "Pacific"
                or "Etc"
                or "US";

    /// <summary>Null for a region that this machine does not know.</summary>
    public static TimeZoneInfo? FindRegion(string name)
    {
        if (!Regions.TryGetValue(name, out TimeZoneInfo? region) && Regions.Count < MostRegions)
        {
            region = TimeZoneInfo.TryFindSystemTimeZoneById(name, out TimeZoneInfo? found) ? found : null;
            Regions[name] = region;
        }
        return region;
    }

    /// <summary>The offset at a local time. In the hour that repeats in autumn, it is that of the first pass.</summary>
    public static TimeSpan OffsetAt(TimeZoneInfo region, long localTicks)
    {
        var local = new DateTime(localTicks);
        return region.IsAmbiguousTime(local) ? region.GetAmbiguousTimeOffsets(local).Max() : region.GetUtcOffset(local);
    }

    /// <summary>
    /// The moment at which a region's clocks show the same again; the moment itself if they never do.
    /// </summary>
    public static DateTime SecondPass(TimeZoneInfo region, DateTime moment)
    {
        DateTime local = DateTime.SpecifyKind(moment + region.GetUtcOffset(moment), DateTimeKind.Unspecified);
        if (!region.IsAmbiguousTime(local))
        {
            return moment;
        }
        return DateTime.SpecifyKind(local - region.GetAmbiguousTimeOffsets(local).Min(), DateTimeKind.Utc);
    }

    private static int? OffsetIn(ReadOnlySpan<char> word, string culture) =>
        word switch
        {
            "CST" when culture.StartsWith("zh", StringComparison.Ordinal) => 480,
            "CST" when culture.EndsWith("-CU", StringComparison.Ordinal) => -300,
            "CDT" when culture.EndsWith("-CU", StringComparison.Ordinal) => -240,
            "IST" when culture.EndsWith("-IE", StringComparison.Ordinal) => 60,
            "IST" when culture.EndsWith("-IL", StringComparison.Ordinal) => 120,
            "PST" when culture.EndsWith("-PH", StringComparison.Ordinal) => 480,
            "BST" when culture.EndsWith("-BD", StringComparison.Ordinal) => 360,
            "AST" when culture.StartsWith("ar", StringComparison.Ordinal) => 180,
            _ => null,
        };

    /// <summary>These are zones only after a time. In a message they stay words.</summary>
    private static int? RareOffset(ReadOnlySpan<char> word) =>
        word switch
        {
            "IDT" or "TRT" => 180,
            "IRST" => 210,
            "PKT" or "UZT" => 300,
            "NPT" => 345,
            "MYT" or "PHT" or "WITA" => 480,
            "FJT" => 720,
            "BRST" => -120,
            "NDT" => -150,
            "CLST" or "UYT" => -180,
            "NST" => -210,
            "CLT" => -240,
            "HDT" => -540,
            _ => null,
        };
}
