using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>The English names of months, weekdays and time zones, which programs write in any country.</summary>
internal static class CalendarWords
{
    private static readonly string[] Months =
        "January February March April May June July August September October November December".Split(' ');
    private static readonly string[] Weekdays = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".Split(' ');

    /// <summary>From 1 to 12 for a name in any case, whole or cut to three letters or more; else 0.</summary>
    public static int Month(ReadOnlySpan<char> word) => IndexOf(Months, word) + 1;

    public static bool IsWeekday(ReadOnlySpan<char> word) => IndexOf(Weekdays, word) >= 0;

    /// <summary>Minutes east of Greenwich. Of zones that share a name, CST is America's and IST India's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int? ZoneOffset(ReadOnlySpan<char> word) =>
        word is [>= 'A' and <= 'Z', >= 'A' and <= 'Z', ..] ? OffsetOfCapitals(word) : null;

    private static int? OffsetOfCapitals(ReadOnlySpan<char> word) =>
        word switch
        {
            "UTC" or "GMT" or "WET" => 0,
            "BST" or "CET" or "MEZ" or "WEST" or "WAT" => 60,
            "CEST" or "MESZ" or "EET" or "SAST" => 120,
            "EEST" or "MSK" or "EAT" => 180,
            "IST" => 330,
            "WIB" or "ICT" => 420,
            "HKT" or "SGT" or "AWST" => 480,
            "JST" or "KST" => 540,
            "ACST" => 570,
            "AEST" => 600,
            "ACDT" => 630,
            "AEDT" => 660,
            "NZST" => 720,
            "NZDT" => 780,
            "BRT" or "ADT" => -180,
            "EDT" or "AST" => -240,
            "EST" or "CDT" => -300,
            "CST" or "MDT" => -360,
            "MST" or "PDT" => -420,
            "PST" or "AKDT" => -480,
            "AKST" => -540,
            "HST" => -600,
            _ => null,
        };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int IndexOf(string[] names, ReadOnlySpan<char> word)
    {
        for (int i = 0; i < names.Length && word.Length >= 3; i++)
        {
            if (
                (word[0] & ~0x20) == names[i][0]
                && names[i].AsSpan().StartsWith(word, StringComparison.OrdinalIgnoreCase)
            )
            {
                return i;
            }
        }
        return -1;
    }
}
