using System.Collections.Concurrent;
using System.Text;
using System.Text.RegularExpressions;

namespace SequenceModels.Runtime;

/// <summary>
/// Shortens names that are shown together, for tables, trees and pictures. A name that fits stays whole. Any other
/// loses the words that it shares with the most names, and keeps those that tell it from them, and any "no" or "not".
/// Safe to share between threads.
/// </summary>
internal sealed partial class NameShortener
{
    private const char Ellipsis = '…';

    // Even a word that every name has is worth a little, so that no more is cut than must be.
    private const double LeastWorth = 0.05;

    // Two cuts are harder to read than one, and a name is known by how it begins and ends.
    private const double TwoCutFactor = 0.7;
    private const double NoStartFactor = 0.97;
    private const double NoEndFactor = 0.7;

    // Abbreviating tries a character at a time.
    private const int LongestAbbreviated = 200;
    private readonly string[] _names;
    private readonly Lazy<Dictionary<string, int>> _holders;
    private readonly ConcurrentDictionary<(string Name, int Width), string> _fitted = new();

    /// <param name="names">As they are, with any control characters.</param>
    public NameShortener(IEnumerable<string> names)
    {
        _names = [.. names.Select(SafeText.Escape).Distinct()];
        _holders = new(() => _names.SelectMany(name => Words(name).Distinct()).CountBy(word => word).ToDictionary());
    }

    /// <summary>For a name that is shown without others, or beside names that are not known.</summary>
    public static string FitAlone(string name, int width) => new NameShortener([]).Fit(name, width);

    /// <summary>Each of the names, fitted beside the others.</summary>
    public static string[] FitAll(IReadOnlyList<string> names, int width)
    {
        var shortener = new NameShortener(names);
        return [.. names.Select(name => shortener.Fit(name, width))];
    }

    /// <summary>Whether it is one of the names, with its control characters spelt out.</summary>
    public bool Knows(string name) => _names.Contains(name);

    /// <summary>The name in at most so many characters, with its control characters spelt out.</summary>
    public string Fit(string name, int width)
    {
        string safe = SafeText.Escape(name);
        return safe.Length <= width ? safe : _fitted.GetOrAdd((safe, Math.Max(width, 3)), Shorten);
    }

    /// <summary>Splits after punctuation and spaces, and before a capital or a number that begins a word.</summary>
    private static List<string> Words(string name)
    {
        var words = new List<string>();
        int start = 0;
        for (int i = 1; i < name.Length; i++)
        {
            char before = name[i - 1];
            char next = name[i];
            bool isBoundary =
                (char.IsLetterOrDigit(next) && !char.IsLetterOrDigit(before))
                || (char.IsUpper(next) && char.IsLower(before))
                || (char.IsDigit(next) && char.IsLetter(before));
            if (isBoundary)
            {
                words.Add(name[start..i]);
                start = i;
            }
        }
        words.Add(name[start..]);
        return words;
    }

    /// <summary>Whether a name reads the same as a shortened one, whose ellipses stand for anything.</summary>
    private static bool Matches(string[] pieces, string name)
    {
        int from = pieces[0].Length;
        int to = name.Length - pieces[^1].Length;
        if (
            from > to
            || !name.StartsWith(pieces[0], StringComparison.Ordinal)
            || !name.EndsWith(pieces[^1], StringComparison.Ordinal)
        )
        {
            return false;
        }
        foreach (string piece in pieces.AsSpan(1, pieces.Length - 2))
        {
            int found = name.IndexOf(piece, from, to - from, StringComparison.Ordinal);
            if (found < 0)
            {
                return false;
            }
            from = found + piece.Length;
        }
        return true;
    }

    /// <summary>The characters that are kept, with an ellipsis for each run of the others.</summary>
    private static string Spell(string name, bool[] isKept)
    {
        var text = new StringBuilder();
        bool isInCut = false;
        for (int i = 0; i < name.Length; i++)
        {
            int size = char.IsSurrogatePair(name, i) ? 2 : 1;
            bool isShown = isKept[i] && isKept[i + size - 1];
            if (isShown)
            {
                text.Append(name, i, size);
            }
            else if (!isInCut)
            {
                text.Append(Ellipsis);
            }
            isInCut = !isShown;
            i += size - 1;
        }
        return text.ToString();
    }

    /// <summary>A word that turns a message's meaning around, with the word that it denies.</summary>
    [GeneratedRegex(
        @"\b(?:no|not|never|cannot|without|\w+n't)\b\W*\w{0,20}",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Denial();

    private string Shorten((string Name, int Width) wanted)
    {
        (string name, int width) = wanted;
        MatchCollection denials = Denial().Matches(name);
        bool KeepsDenials(string text) => denials.All(denial => text.Contains(denial.Value, StringComparison.Ordinal));

        // The space before a denial keeps it from reading as the end of another word.
        int[] denied =
        [
            .. denials.SelectMany(denial => Enumerable.Range(denial.Index, denial.Length).Append(denial.Index - 1)),
        ];

        if (Array.TrueForAll(_names, other => other == name))
        {
            // Of names that are not known, the end is the likelier to differ.
            return Keep(name, width, denied.Concat(Enumerable.Range(0, width).SelectMany(i => EndsOf(name, i))));
        }

        // Cutting between words must not waste most of the room.
        IEnumerable<string> cuts = CutsBetweenWords(name, width)
            .OrderByDescending(cut => cut.Worth)
            .Select(cut => cut.Text)
            .Where(text => text.Length > width / 2 && KeepsDenials(text));
        string? shortened = cuts.FirstOrDefault(text => IsUnmistakable(text, name)) ?? Abbreviate(name, width);
        return shortened is not null && KeepsDenials(shortened) ? shortened : KeepDifferences(name, width, denied);
    }

    private bool IsUnmistakable(string shortened, string name)
    {
        string[] pieces = shortened.Split(Ellipsis);
        return !Array.Exists(_names, other => other != name && Matches(pieces, other));
    }

    /// <summary>What each character of a word is worth: the more, the fewer names have the word.</summary>
    private double WorthOf(string word) =>
        LeastWorth + Math.Log((_names.Length + 1.0) / (_holders.Value.GetValueOrDefault(word) + 1));

    /// <summary>
    /// Keeps only the words that tell the name from the others, and of those only the start if they do not fit. Null if
    /// even that is too long.
    /// </summary>
    private string? Abbreviate(string name, int width)
    {
        List<string> words = Words(name);
        if (name.Length > LongestAbbreviated)
        {
            return null;
        }
        int[] kept = [.. words.Select(word => word.Length)];
        string Text() => Spell(name, [.. words.SelectMany((word, i) => word.Select((_, at) => at < kept[i]))]);
        bool TryKeep(int word, int length, Func<string, bool> isGood)
        {
            int before = kept[word];
            kept[word] = length;
            bool isKept = isGood(Text());
            kept[word] = isKept ? length : before;
            return isKept;
        }

        int[] byWorth = [.. Enumerable.Range(0, words.Count).OrderBy(i => WorthOf(words[i]))];
        Array.ForEach(byWorth, i => TryKeep(i, 0, text => IsUnmistakable(text, name)));
        while (Text().Length > width)
        {
            bool wasCut = byWorth
                .Where(i => kept[i] > 1)
                .OrderByDescending(i => kept[i])
                .Any(i => TryKeep(i, kept[i] - 1, text => IsUnmistakable(text, name)));
            if (!wasCut)
            {
                return null;
            }
        }
        foreach (int i in Enumerable.Reverse(byWorth))
        {
            TryKeep(i, words[i].Length, text => text.Length <= width);
        }
        return Text().Length > width / 2 ? Text() : null;
    }

    /// <summary>The ways to drop one run of words, or all but one run, with the worth of what is left.</summary>
    private IEnumerable<(string Text, double Worth)> CutsBetweenWords(string name, int width)
    {
        List<string> words = Words(name);
        int count = words.Count;
        var starts = new int[count + 1];
        var worthBefore = new double[count + 1];
        for (int i = 0; i < count; i++)
        {
            starts[i + 1] = starts[i] + words[i].Length;
            worthBefore[i + 1] = worthBefore[i] + words[i].Length * WorthOf(words[i]);
        }
        for (int head = 0; head < count && starts[head] < width; head++)
        {
            int tail = Array.FindIndex(starts, start => starts[head] + 1 + name.Length - start <= width);
            double worth = worthBefore[head] + worthBefore[count] - worthBefore[tail];
            double factor = (head == 0 ? NoStartFactor : 1) * (tail == count ? NoEndFactor : 1);
            yield return ($"{name[..starts[head]]}{Ellipsis}{name[starts[tail]..]}", factor * worth);
        }
        for (int first = 1; first < count - 1; first++)
        {
            int end = first;
            while (end < count - 1 && starts[end + 1] - starts[first] + 2 <= width)
            {
                end++;
            }
            double worth = TwoCutFactor * (worthBefore[end] - worthBefore[first]);
            yield return ($"{Ellipsis}{name[starts[first]..starts[end]]}{Ellipsis}", worth);
        }
    }

    /// <summary>Keeps the places at which other names part from this one, and as much around them as fits.</summary>
    /// <param name="first">The characters to keep before all others.</param>
    private string KeepDifferences(string name, int width, int[] first)
    {
        int[] places =
        [
            .. _names
                .Where(other => other != name)
                .Select(other => Math.Min(name.AsSpan().CommonPrefixLength(other), name.Length - 1))
                .Distinct()
                .OrderDescending(),
        ];
        IEnumerable<int> around = Enumerable
            .Range(1, width)
            .SelectMany(step => places.Take(width).SelectMany(place => Around(place, step)));
        return Keep(name, width, first.Concat(places).Concat(around));
    }

    // Both keep two characters towards the end for each one towards the start.
    private static int[] Around(int place, int step) => [place + 2 * step - 1, place + 2 * step, place - step];

    private static int[] EndsOf(string name, int step) =>
        [name.Length - 1 - 2 * step, name.Length - 2 - 2 * step, step];

    /// <summary>Keeps each of the characters at these indexes, in turn, for which there is still room.</summary>
    private static string Keep(string name, int width, IEnumerable<int> indexes)
    {
        var isKept = new bool[name.Length];
        bool IsCut(int index) => index >= 0 && index < name.Length && !isKept[index];
        int length = 1;
        foreach (int index in indexes.Where(IsCut))
        {
            // The character replaces the ellipsis of its cut, and each side that is still cut needs one.
            int growth = (IsCut(index - 1) ? 1 : 0) + (IsCut(index + 1) ? 1 : 0);
            if (length + growth <= width)
            {
                isKept[index] = true;
                length += growth;
            }
        }
        return Spell(name, isKept);
    }
}
