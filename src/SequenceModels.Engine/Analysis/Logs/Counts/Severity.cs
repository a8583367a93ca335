using System.Text.RegularExpressions;

namespace SequenceModels.Logs;

internal enum Severity
{
    Debug,
    Info,
    Warning,
    Error,
    Fatal,
}

/// <summary>Tells how grave an entry is, from its level, its status or its words.</summary>
internal static partial class Severities
{
    /// <summary>Null for a text that names no level.</summary>
    public static Severity? OfLevel(string level) =>
        level.ToUpperInvariant() switch
        {
            "F" or "FTL" or "FATAL" or "CRIT" or "CRITICAL" or "ALERT" or "EMERG" or "EMERGENCY" or "PANIC" =>
                Severity.Fatal,
            "E" or "ERR" or "EROR" or "ERROR" or "SEVERE" or "FAIL" or "FAILURE" => Severity.Error,
            "W" or "WRN" or "WARN" or "WARNING" => Severity.Warning,
            "I" or "INF" or "INFO" or "INFORMATION" or "INFORMATIONAL" or "NOTICE" or "NOTE" or "LOG" => Severity.Info,
            "D"
            or "V"
            or "DBG"
            or "DBUG"
            or "DEBUG"
            or "VRB"
            or "VERBOSE"
            or "TRC"
            or "TRCE"
            or "TRACE"
            or "FINE"
            or "FINER"
            or "FINEST" => Severity.Debug,
            _ => null,
        };

    /// <summary>
    /// Null for a status that is no failure. A web server's 4xx is the client's fault, and 5xx its own.
    /// </summary>
    public static Severity? OfStatus(ReadOnlySpan<char> status) =>
        status switch
        {
            ['5', >= '0' and <= '9', >= '0' and <= '9'] => Severity.Error,
            ['4', >= '0' and <= '9', >= '0' and <= '9'] => Severity.Warning,
            [>= 'A', ..] when GraveWords().IsMatch(status) || TroubleWords().IsMatch(status) => Severity.Error,
            _ => null,
        };

    /// <summary>For entries that state no level, as those of syslog files do not.</summary>
    public static Severity OfWords(string text)
    {
        string rest = HarmlessWords().Replace(text, " ");
        if (GraveWords().IsMatch(rest))
        {
            return Severity.Error;
        }

        return TroubleWords().IsMatch(rest) ? Severity.Warning : Severity.Info;
    }

    [GeneratedRegex(
        @"error\b|\wexception\b|(?:got|caught|unhandled) exception|exception(?::| in| while| occurred| was)"
            + "|(?-i:ALERT|CRITICAL)"
            + @"|\b(?:fatal|panic|segfault|out of memory|no space left|corrupt\w*|crash\w*)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex GraveWords();

    [GeneratedRegex(
        @"\b(?:fail(?:s|ed|ure|ures)?|warn(?:ing)?|denied|refused|rejected|cannot|can't|unable|could not"
            + @"|timed out|timeout|invalid|illegal|abort(?:ed)?|killed|unavailable|unreachable|abnormally|read-only)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex TroubleWords();

    /// <summary>Denials, the names of fields, and paths.</summary>
    [GeneratedRegex(
        @"\b(?:no|without) (?:error|fail)\w*|\b\w+ ?=|\S*/\S*",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex HarmlessWords();
}
