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
            || word is "LOG" or "Note" or "FAILURE";
    }

    /// <summary>Android and glog write one letter.</summary>
    public static bool IsLetter(ReadOnlySpan<char> word) => word is ['V' or 'D' or 'I' or 'W' or 'E' or 'F'];
}
