using System.Text.RegularExpressions;

namespace SequenceModels.Logs;

/// <summary>
/// Shortens an event for a row. A message says first what happened and then its details, so its start is kept.
/// </summary>
internal static partial class EventNames
{
    public static string Fit(string text, int width)
    {
        if (text.Length <= width)
        {
            return text;
        }

        // A path has no word to break at, and a message must not lose its "not".
        int end = text.LastIndexOf(' ', width - 1);
        bool losesDenial = end > 0 && Denial().IsMatch(text.AsSpan(end)) && !Denial().IsMatch(text.AsSpan(0, end));
        return end < width / 2 || losesDenial ? NameShortener.FitAlone(text, width) : text[..end] + "…";
    }

    [GeneratedRegex(@"\b(?:no|not|never|cannot)\b|n't\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Denial();
}
