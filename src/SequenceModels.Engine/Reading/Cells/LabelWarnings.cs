using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;

namespace SequenceModels.Reading;

/// <summary>Points out labels that were read as written, but that their writer may have meant otherwise.</summary>
internal static partial class LabelWarnings
{
    /// <summary>Whether the text is one of the many ways to write that a value is missing.</summary>
    public static bool IsMissingMarker(string text) =>
        text.ToUpperInvariant()
            is "N/A"
                or "N.A."
                or "NA"
                or "NAN"
                or "NULL"
                or "NONE"
                or "-"
                or "--"
                or "?"
                or "."
                or ['#', .., '!' or '?' or 'A'];

    /// <summary>For a column that stays text because of the <paramref name="words"/>, which are not numbers.</summary>
    public static void OfWords((string Text, Place Place)[] words, string[] numbers, Work work)
    {
        var (text, place) = words[0];
        bool stray =
            numbers.Length >= 10 * words.Length
            || (numbers.Length > 0 && words.All(cell => IsMissingMarker(cell.Text)))
            || numbers.Count(number => number.AsSpan().ContainsAny('.', ',')) > words.Length;
        if (stray)
        {
            work.Warn(
                $"'{SafeText.Shorten(text)}' ({place}) is not a number, "
                    + $"so the numbers beside it were read as text too. "
                    + $"If it marks a missing value, name it with -Missing; -AsText confirms the reading."
            );
        }
        else if (words.Length >= 5 && words.All(cell => IsMissingMarker(cell.Text) || Amount().IsMatch(cell.Text)))
        {
            work.Warn(
                $"Values such as '{text}' ({place}) carry a unit, so they were read as text. "
                    + $"Take the unit off to have numbers; -AsText confirms the reading."
            );
        }
    }

    /// <summary>
    /// Words that differ only in case, width, spacing or a final stop are often one word typed in two ways.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void OfLookalikes(LabelSet labels, Work work)
    {
        var seen = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var (text, place) in labels.Texts())
        {
            if (text.Length <= 2 || seen.Count == Limits.Symbols)
            {
                continue;
            }
            string plain = PlainForm(text);
            if (seen.TryAdd(plain, text))
            {
                continue;
            }
            work.Warn(
                $"'{SafeText.Shorten(seen[plain])}' and '{SafeText.Shorten(text)}' ({place}) look alike, "
                    + $"and were kept apart. If they are the same, spell them one way; -AsText confirms the reading."
            );
            return;
        }
    }

    private static string PlainForm(string text)
    {
        if (text.AsSpan().ContainsAnyExceptInRange('!', '~'))
        {
            string normal = Ascii.IsValid(text) ? text : text.Normalize(NormalizationForm.FormKC);
            text = string.Concat(normal.Where(c => !char.IsWhiteSpace(c) && c != '\u200B'));
        }
        return text.TrimEnd('.');
    }

    [GeneratedRegex(
        @"^[-+(]?(\p{Sc} ?-?[0-9][0-9., ]*|[0-9][0-9., ]*\s?[\p{Sc}%]"
            + @"|[0-9]+[.,][0-9]+\s?[\p{L}°][\p{L}/]{0,4}|[0-9]+\s[\p{L}°][\p{L}/]{0,2})\)?$"
    )]
    private static partial Regex Amount();
}
