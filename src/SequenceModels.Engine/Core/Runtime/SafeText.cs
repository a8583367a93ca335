using System.Globalization;
using System.Text;

namespace SequenceModels.Runtime;

/// <summary>Makes users' text fit to show in a terminal, a message or a picture.</summary>
internal static class SafeText
{
    /// <summary>Spells out control characters, so that they can neither move the cursor nor reorder a line.</summary>
    public static string Escape(string text)
    {
        if (!text.Any(IsActive))
        {
            return text;
        }
        var safe = new StringBuilder(text.Length + 8);
        foreach (char c in text)
        {
            _ = c switch
            {
                '\n' => safe.Append("\\n"),
                '\r' => safe.Append("\\r"),
                '\t' => safe.Append("\\t"),
                _ when IsActive(c) => safe.Append(CultureInfo.InvariantCulture, $"\\u{(int)c:X4}"),
                _ => safe.Append(c),
            };
        }
        return safe.ToString();
    }

    /// <summary>Cuts text to a width, ending it with an ellipsis.</summary>
    public static string Shorten(string text, int width = 60)
    {
        if (text.Length <= width)
        {
            return text;
        }
        int keep = char.IsHighSurrogate(text[width - 4]) ? width - 4 : width - 3;
        return text[..keep] + "...";
    }

    /// <summary>The first few items in quotes, for a message.</summary>
    public static string List(IReadOnlyCollection<string> items, int most = 12)
    {
        string shown = string.Join(", ", items.Take(most).Select(item => $"'{Shorten(item, 30)}'"));
        return items.Count <= most ? shown : Invariant($"{shown} and {items.Count - most} more");
    }

    private static bool IsActive(char c) =>
        char.IsControl(c)
        || c
            is (>= '\u2028' and <= '\u202E')
                or (>= '\u2066' and <= '\u2069')
                or '\u061C'
                or '\u200E'
                or '\u200F'
                or '\uFFFE'
                or '\uFFFF';
}
