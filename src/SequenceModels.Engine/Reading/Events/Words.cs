using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>What some English words say about their part in a message.</summary>
internal static class Words
{
    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> Outcomes = SetOf(
        "ok okay success successful successfully fail fails failure error errors exception fatal critical "
            + "warning panic "
            + "abort timeout invalid illegal unknown unable unavailable available unreachable unauthorized forbidden "
            + "not no never cannot bad good normal healthy unhealthy full empty lost found dead alive down up on off "
            + "in out online offline active inactive idle busy ready done complete start stop begin end open close "
            + "reset retry restart shutdown sent read write create update delete add remove login logout lock unlock "
            + "connect disconnect allow deny accept reject drop commit rollback corrupt broken crash "
            + "get post put patch head"
    );
    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> Failures = SetOf(
        "error err eror fail fails failed failure fatal ftl crit critical severe alert emerg emergency panic exception "
            + "abort aborted crash crashed corrupt corrupted timeout refused denied rejected unable cannot unreachable unavailable"
    );

    // After "user" or "for" these are what happened, and no names.
    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> Participles = SetOf(
        "accepted activated added allowed approved authenticated authorized banned blocked cancelled canceled changed "
            + "closed completed connected created deactivated deleted disabled disconnected dropped enabled ended "
            + "expired granted invited killed locked logged modified moved opened registered removed renamed restarted "
            + "restored revoked saved signed started stopped succeeded suspended terminated timed unlocked updated verified "
            + "closing connecting loading missing opening pending processing reading running starting stopping waiting writing"
    );

    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> Owners = SetOf(
        "user username account login customer host hostname tenant"
    );

    /// <summary>Whether a word tells what happened or how it ended. Such a word is never taken for a value.</summary>
    public static bool IsOutcome(ReadOnlySpan<char> word)
    {
        // A name in code is judged by its last word, as in Cart.ItemAdded and PAYMENT_FAILED.
        int start = word.LastIndexOfAny('.', '_') + 1;
        if (word.ContainsAnyInRange('a', 'z'))
        {
            start = Math.Max(start, word.LastIndexOfAnyInRange('A', 'Z'));
        }
        ReadOnlySpan<char> last = word[start..];
        return Outcomes.Contains(last)
            || (last.Length > 5 && last.EndsWith("ed", StringComparison.OrdinalIgnoreCase))
            || last is "added" or "Added" or "ended" or "saved" or "Saved" or "moved" or "died"
            || (last.Length > 6 && last.EndsWith("ing", StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>The same, for a word after another. Where a name is due, an ending says nothing: Alfred is a name.</summary>
    public static bool IsOutcome(ReadOnlySpan<char> word, ReadOnlySpan<char> before)
    {
        bool isNameDue = Owners.Contains(before) || before is "for" or "by" or "from" or "as";
        return isNameDue && !word.ContainsAny('.', '_')
            ? Outcomes.Contains(word) || Failures.Contains(word) || Participles.Contains(word)
            : IsOutcome(word);
    }

    /// <summary>Whether a word, such as a level, says that something failed.</summary>
    public static bool IsFailure(ReadOnlySpan<char> word) => Failures.Contains(word);

    /// <summary>Whether any word of an event does.</summary>
    public static bool TellsOfFailure(string text)
    {
        foreach (Range word in text.AsSpan().SplitAny(" .,:;_-()[]'\"/"))
        {
            if (Failures.Contains(text.AsSpan(word)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether the word after this one is likely to name a person or a machine.</summary>
    public static bool IntroducesName(ReadOnlySpan<char> word) => Owners.Contains(word);

    /// <summary>Whether a word belongs to the number before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool IsUnit(ReadOnlySpan<char> word) =>
        word
            is "B"
                or "kB"
                or "KB"
                or "MB"
                or "GB"
                or "TB"
                or "KiB"
                or "MiB"
                or "GiB"
                or "TiB"
                or "byte"
                or "bytes"
                or "ns"
                or "us"
                or "ms"
                or "s"
                or "sec"
                or "secs"
                or "second"
                or "seconds"
                or "milliseconds"
                or "min"
                or "minute"
                or "minutes"
                or "hour"
                or "hours"
                or "day"
                or "days"
                or "AM"
                or "PM"
        || (word.Length is 3 or 4 && CalendarWords.ZoneOffset(word) is not null);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool IsDateName(ReadOnlySpan<char> word) =>
        word
            is "Mon"
                or "Tue"
                or "Wed"
                or "Thu"
                or "Fri"
                or "Sat"
                or "Sun"
                or "Jan"
                or "Feb"
                or "Mar"
                or "Apr"
                or "May"
                or "Jun"
                or "Jul"
                or "Aug"
                or "Sep"
                or "Oct"
                or "Nov"
                or "Dec"
                or "Monday"
                or "Tuesday"
                or "Wednesday"
                or "Thursday"
                or "Friday"
                or "Saturday"
                or "Sunday"
                or "January"
                or "February"
                or "March"
                or "April"
                or "June"
                or "July"
                or "August"
                or "September"
                or "October"
                or "November"
                or "December";

    /// <summary>Whether a dotted name is a host's, a package's or a file's, by its first or last part.</summary>
    public static bool IsAddress(ReadOnlySpan<char> name)
    {
        ReadOnlySpan<char> first = name[..name.IndexOf('.')];
        ReadOnlySpan<char> last = name[(name.LastIndexOf('.') + 1)..];
        return (last.Length == 2 && !last.ContainsAnyExceptInRange('a', 'z') && !Outcomes.Contains(last))
            || last
                is "com"
                    or "net"
                    or "org"
                    or "edu"
                    or "gov"
                    or "mil"
                    or "biz"
                    or "local"
                    or "localdomain"
                    or "lan"
                    or "internal"
                    or "example"
                    or "exe"
                    or "dll"
                    or "log"
                    or "txt"
                    or "csv"
                    or "xml"
                    or "json"
                    or "html"
                    or "pdf"
                    or "jpg"
                    or "png"
                    or "zip"
                    or "tmp"
                    or "dat"
                    or "jar"
                    or "conf"
                    or "docx"
                    or "xlsx"
            || (first is "com" or "org" or "net" or "www" && !IsOutcome(last));
    }

    private static HashSet<string>.AlternateLookup<ReadOnlySpan<char>> SetOf(string words) =>
        new HashSet<string>(words.Split(' '), StringComparer.OrdinalIgnoreCase).GetAlternateLookup<
            ReadOnlySpan<char>
        >();
}
