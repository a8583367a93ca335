using System.Runtime.CompilerServices;

namespace SequenceModels.Sequences;

/// <summary>
/// Fits symbols and contexts into a width, so that they are still told from the others of their alphabet.
/// </summary>
internal static class SymbolNames
{
    // A context drops a symbol before it cuts the names of all to less than this.
    private const int LeastWidth = 14;
    private const string Separator = " > ";
    private const string Dropped = "…";
    private static readonly ConditionalWeakTable<Alphabet, NameShortener> Shorteners = [];

    public static NameShortener Of(Alphabet alphabet) =>
        Shorteners.GetValue(alphabet, own => new NameShortener(own.Texts));

    /// <summary>A context without its oldest symbols, if it has no room for all.</summary>
    public static string RecentEnd(NameShortener names, string context, int width)
    {
        string text = SafeText.Escape(context);
        string[] symbols = text.Split(Separator);
        if (symbols.Length > 1 || text.Length <= width || names.Knows(text))
        {
            return Fit(names, symbols, width, keepsOldest: false);
        }
        // The symbols are characters.
        int first = text.Length - width + Dropped.Length;
        return Dropped + text[(char.IsLowSurrogate(text[first]) ? first + 1 : first)..];
    }

    /// <summary>
    /// A context without its latest symbols, if it has no room for all. A tree shows those at the parent.
    /// </summary>
    public static string OldestEnd(Alphabet alphabet, ushort[] codes, int width) =>
        alphabet.IsCharacters
            ? NameShortener.FitAlone(alphabet.Join(codes), width)
            : Fit(Of(alphabet), Texts(alphabet, codes), width, keepsOldest: true);

    /// <summary>A context with all its symbols, which is wider than asked if they are many.</summary>
    public static string Whole(Alphabet alphabet, ushort[] codes, int width) =>
        alphabet.IsCharacters
            ? SafeText.Escape(alphabet.Join(codes))
            : string.Join(Separator, Share(Of(alphabet), Texts(alphabet, codes), width, Separator.Length, LeastWidth));

    /// <summary>Names that share some room. The longest are cut first, and none to less than the least width.</summary>
    /// <param name="gap">The room that is taken between two names.</param>
    public static string[] Share(NameShortener names, string[] texts, int room, int gap, int leastWidth)
    {
        int[] lengths = Array.ConvertAll(texts, text => SafeText.Escape(text).Length);
        int width = Math.Max(leastWidth, room);
        while (width > leastWidth && lengths.Sum(length => Math.Min(length, width) + gap) - gap > room)
        {
            width--;
        }
        return Array.ConvertAll(texts, text => names.Fit(text, width));
    }

    private static string[] Texts(Alphabet alphabet, ushort[] codes) =>
        Array.ConvertAll(codes, code => alphabet.Texts[code]);

    private static string Fit(NameShortener names, string[] symbols, int width, bool keepsOldest)
    {
        for (int count = Math.Min(symbols.Length, width); count > 0; count--)
        {
            string[] dropped = count < symbols.Length ? [Dropped] : [];
            int room = width - dropped.Length * (Dropped.Length + Separator.Length);
            string[] kept = keepsOldest ? symbols[..count] : symbols[^count..];
            string[] fitted = Share(names, kept, room, Separator.Length, count == 1 ? room : LeastWidth);
            string[] parts = keepsOldest ? [.. fitted, .. dropped] : [.. dropped, .. fitted];
            string text = string.Join(Separator, parts);
            if (text.Length <= width || count == 1)
            {
                return text;
            }
        }
        return "";
    }
}

/// <summary>The alphabet that a row's view shortens names by. It takes no part in whether two rows are equal.</summary>
internal readonly record struct DisplayAlphabet(Alphabet? Value)
{
    public bool Equals(DisplayAlphabet other) => true;

    public override int GetHashCode() => 0;
}
