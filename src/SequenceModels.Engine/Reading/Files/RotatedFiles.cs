using System.Buffers;
using System.Globalization;

namespace SequenceModels.Reading;

/// <summary>
/// Knows the names that rotation gives to the older parts of a log: app.log.2.gz and app.log-20240301.
/// </summary>
internal static class RotatedFiles
{
    /// <summary>A number of more digits than this is a date, and a lesser one counts rotations back from now.</summary>
    private const int MostCountDigits = 4;
    private static readonly SearchValues<char> SuffixCharacters = SearchValues.Create("0123456789.-_");

    /// <summary>The parts of each log together, oldest first. The logs stay in the order given.</summary>
    public static string[] InOrder(IEnumerable<string> paths) =>
        [.. paths.GroupBy(LogOf).SelectMany(parts => parts.OrderBy(path => Split(path).Order))];

    /// <summary>The path that all the parts of a log have in common.</summary>
    public static string LogOf(string path) => Split(path).Log;

    /// <summary>Whether a name is that of a log, whatever the file holds.</summary>
    public static bool HasLogName(string path)
    {
        string name = Path.GetFileName(LogOf(path)).ToUpperInvariant();
        return name is "MESSAGES" or "SYSLOG" or "SECURE" or "MAILLOG"
            || name.EndsWith(".LOG", StringComparison.Ordinal)
            || name.EndsWith("_LOG", StringComparison.Ordinal);
    }

    private static (string Log, double Order) Split(string path)
    {
        string log = path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? path[..^3] : path;
        // Some loggers keep the extension last: app.1.log and app-2024-03-01.log.
        string extension = log.EndsWith(".log", StringComparison.OrdinalIgnoreCase) ? log[^4..] : "";
        string stem = log[..^extension.Length];
        int start = stem.AsSpan().LastIndexOfAnyExcept(SuffixCharacters) + 1;
        int separator = stem.AsSpan(start).IndexOfAny('.', '-', '_');
        string suffix = separator < 0 ? "" : stem[(start + separator)..];
        string digits = string.Concat(suffix.Where(char.IsAsciiDigit));
        bool isCount = digits.Length is > 0 and <= MostCountDigits && suffix == "." + digits;
        bool isDate = digits.Length >= 8 && digits[..2] is "19" or "20";
        if (!isCount && !isDate)
        {
            return (log, double.MaxValue);
        }
        // As a fraction, a date sorts the same with or without an hour after it.
        double order = double.Parse(isCount ? "-" + digits : "0." + digits, CultureInfo.InvariantCulture);
        return (stem[..^suffix.Length] + extension, order);
    }
}
