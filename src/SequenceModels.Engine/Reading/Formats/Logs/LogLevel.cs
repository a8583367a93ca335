using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>The words and numbers by which logs say how grave an entry is.</summary>
internal static class LogLevel
{
    private static readonly string[] Severities = "emerg alert crit err warning notice info debug".Split(' ');

    /// <summary>The name of the severity in a syslog priority.</summary>
    public static string OfPriority(int priority) => Severities[priority % 8];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool IsName(ReadOnlySpan<char> word)
    {
        if (word.Length is < 3 or > 13)
        {
            return false;
        }
        Span<char> lower = stackalloc char[word.Length];
        for (int i = 0; i < word.Length; i++)
        {
            lower[i] = (char)(word[i] | 0x20);
        }
        return lower
                is "trace"
                    or "debug"
                    or "info"
                    or "information"
                    or "informational"
                    or "notice"
                    or "warn"
                    or "warning"
                    or "error"
                    or "err"
                    or "severe"
                    or "fatal"
                    or "crit"
                    or "critical"
                    or "alert"
                    or "emerg"
                    or "emergency"
                    or "panic"
                    or "verbose"
                    or "fine"
                    or "finer"
                    or "finest"
                    or "inf"
                    or "wrn"
                    or "dbg"
                    or "vrb"
                    or "ftl"
                    or "trc"
                    or "trce"
                    or "dbug"
                    or "eror"
            || word is "LOG" or "DEPRECATION" or "Note" or "FAILURE"
            // Apache and PostgreSQL number their finest levels.
            || lower is ['t', 'r', 'a', 'c', 'e', >= '1' and <= '8'] or ['d', 'e', 'b', 'u', 'g', >= '1' and <= '5'];
    }

    /// <summary>Android, glog and MongoDB write one letter, and MongoDB numbers its debug levels.</summary>
    public static bool IsLetter(ReadOnlySpan<char> word) =>
        word is ['V' or 'D' or 'I' or 'W' or 'E' or 'F'] or ['D', >= '1' and <= '5'];

    /// <summary>The name of a level's number in pino and Bunyan; else null.</summary>
    public static string? OfPino(ReadOnlySpan<char> number) =>
        number switch
        {
            "10" => "trace",
            "20" => "debug",
            "30" => "info",
            "40" => "warn",
            "50" => "error",
            "60" => "fatal",
            _ => null,
        };

    /// <summary>The level in VMware's In(14) or Wa(180); else null.</summary>
    public static string? OfEsxi(ReadOnlySpan<char> word)
    {
        int severity = word is [_, _, '(', >= '0' and <= '9', .., ')']
            ? "EmAlCrErWaNoInDb".AsSpan().IndexOf(word[..2])
            : -1;
        return severity >= 0 && severity % 2 == 0 ? Severities[severity / 2] : null;
    }

    /// <summary>The level in the %LINK-3-UPDOWN of Cisco and other makers of network devices; else null.</summary>
    public static string? OfMnemonic(ReadOnlySpan<char> text)
    {
        int start = text.IndexOf('%');
        if (start < 0 || text[start..] is not ['%', >= 'A' and <= 'Z', >= 'A' and <= 'Z', ..])
        {
            return null;
        }

        ReadOnlySpan<char> word = new LineScanner(text[start..]).Word();
        for (int at = 0; at < word.Length; at++)
        {
            if (word[at..] is ['-', >= '0' and <= '7', '-', ..])
            {
                return Severities[word[at + 1] - '0'];
            }
        }
        return null;
    }
}
