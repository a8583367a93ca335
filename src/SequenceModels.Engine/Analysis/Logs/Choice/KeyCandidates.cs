using System.Text.RegularExpressions;

namespace SequenceModels.Logs;

/// <summary>Something that may tell sessions apart.</summary>
/// <param name="Name">Of the column, or the word that stands before the values, or their shape.</param>
/// <param name="Expression">
/// Null for a column; else a regular expression with <see cref="Group"/> for the group's name.
/// </param>
/// <param name="Values">For each row of the sample, its value or null.</param>
internal sealed record KeyCandidate(string Name, string? Expression, string?[] Values)
{
    public const string Group = "\0";
}

/// <summary>Lists the columns of a sample, and the parts of its lines, that may be a key.</summary>
internal static partial class KeyCandidates
{
    /// <summary>A header is no longer than this many words.</summary>
    private const int FirstWords = 8;

    /// <summary>Beyond these, lines are prose, in which every word would be a candidate.</summary>
    private const int MostCandidates = 2000;

    private const string Token = @"\w+(?:[-.:]+\w+)*";
    private const string Address = @"\d+\.\d+\.\d+\.\d+";
    private const string Open = $"(?<{KeyCandidate.Group}>";

    public static IEnumerable<KeyCandidate> OfColumns(LogSample sample) =>
        sample
            .Columns.Where(column => !NeverKey().IsMatch(column.Key) && !Secrets.IsSecretName(column.Key))
            .Where(column =>
                column.Value.OfType<string>().Take(FirstWords).Any(cell => Times().Match(cell).Length < cell.Length)
            )
            .Select(column => new KeyCandidate(column.Key, null, column.Value[..sample.Count]));

    public static IEnumerable<KeyCandidate> OfLines(IReadOnlyList<string> lines, Work work)
    {
        var found = new Dictionary<(Place Place, string Name), string?[]>();
        for (int row = 0; row < lines.Count; row++)
        {
            work.Check();
            foreach ((Place place, string name, string value) in PartsOf(lines[row]))
            {
                if (found.Count < MostCandidates && !found.ContainsKey((place, name)))
                {
                    found.Add((place, name), new string?[lines.Count]);
                }

                if (found.TryGetValue((place, name), out string?[]? values))
                {
                    values[row] ??= value;
                }
            }
        }

        return found.Select(part => new KeyCandidate(
            part.Key.Name,
            ExpressionOf(part.Key.Place, part.Key.Name),
            part.Value
        ));
    }

    private static List<(Place Place, string Name, string Value)> PartsOf(string line)
    {
        // Times make excellent false keys. They are blotted out in place, so that the words keep their numbers.
        string text = Times().Replace(line, time => string.Concat(time.Value.Select(c => c == ' ' ? ' ' : '~')));
        var parts = new List<(Place, string, string)>();

        string[] words = text.Split((char[]?)null, FirstWords + 1, StringSplitOptions.RemoveEmptyEntries);
        for (int word = 0; word < Math.Min(words.Length, FirstWords); word++)
        {
            if (HasDigit(words[word]) && !words[word].Contains('~'))
            {
                parts.Add((Place.Word, Invariant($"{word}"), words[word]));
            }
        }

        ReadOnlySpan<char> before = default;
        foreach (ValueMatch match in Tokens().EnumerateMatches(text))
        {
            ReadOnlySpan<char> token = text.AsSpan(match.Index, match.Length);
            if (!HasDigit(token))
            {
                before = token.ContainsAny("-.:") ? default : token;
                continue;
            }

            string value = token.ToString();
            if (!before.IsEmpty && !NeverKey().IsMatch(before))
            {
                parts.Add((Place.After, before.ToString().ToLowerInvariant(), value));
            }

            if (!PlainNumber().IsMatch(token))
            {
                parts.Add((Place.Shape, ShapeOf(value), value));
            }

            if (token.Count('.') >= 3 && Addresses().Match(value) is { Success: true } address)
            {
                parts.Add((Place.Address, "address", address.Value));
            }

            before = default;
        }

        return parts;
    }

    private static bool HasDigit(ReadOnlySpan<char> text) => text.ContainsAnyInRange('0', '9');

    /// <summary>
    /// A token with # for each part that varies. So all GUIDs have one shape, and blk_17 has that of blk_42.
    /// </summary>
    private static string ShapeOf(string token)
    {
        const int ShortestRandom = 8;

        bool isOnePart = token.AsSpan().IndexOfAny("-.:_") < 0;
        string ShapeOfPart(Match match)
        {
            string part = match.Value;
            if (!HasDigit(part) && !HexWord().IsMatch(part))
            {
                return part;
            }

            if (NumberedWord().IsMatch(part))
            {
                return Digits().Replace(part, "#");
            }

            return part.Length < ShortestRandom || !isOnePart || part.All(char.IsAsciiDigit) ? "#" : "*";
        }

        // The sign of a number, as in blk_-17, is no part of its shape.
        return Parts().Replace(token.Replace("_-", "_", StringComparison.Ordinal), ShapeOfPart);
    }

    private static string ExpressionOf(Place place, string name) =>
        place switch
        {
            Place.Word => name == "0" ? $@"^\s*{Open}\S+)" : $@"^\s*(?:\S+\s+){{{name}}}{Open}\S+)",
            Place.After => $@"\b{Regex.Escape(name)}\W+{Open}(?=[\w.:-]*\d){Token})",
            Place.Address => $"{Open}{Address})",
            _ when name == "*" => $@"(?<![\w.:-]){Open}(?=[a-z]*\d)(?=\d*[a-z])[a-z0-9]{{8,}})(?![\w.:-])",
            _ => $@"(?<!\w[-.:]?){Open}{ExpressionOfShape(name)})(?![-.:]?\w)",
        };

    private static string ExpressionOfShape(string shape) =>
        string.Concat(
            shape.Select(
                (c, at) =>
                    c switch
                    {
                        '#' when at > 0 && shape[at - 1] == '_' => "-?[a-z0-9]+",
                        '#' when at > 0 && char.IsLetter(shape[at - 1]) => @"\d+",
                        '#' => "[a-z0-9]+",
                        '.' => @"\.",
                        _ => $"{c}",
                    }
            )
        );

    [GeneratedRegex(
        "^(?:message|msg|event|path|line|level|prefix|method|uripath|query|referrer|useragent|facility)$"
            + "|time|date|status|bytes|size|length|duration|amount|price|port$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex NeverKey();

    /// <summary>Dates with the month's name, dates in numbers, clocks, and Unix times.</summary>
    [GeneratedRegex(
        @"\d\d/[A-Z][a-z]{2}/\d{4}:\S+|\b(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec) +\d\d?\b"
            + @"|(?<![\d.])(?:\d{4}[-/.]\d\d[-/.]\d\d(?:-[\d.]+)?|\d\d?[-/]\d\d?[-/]\d{2,4})T?|^\W?\d\d[-/.]\d\d(?= )"
            + @"|(?:\d{8}-)?(?<![\d.:])\d\d?:\d\d(?::\d\d?(?:[.,:]\d+)?)?(?!\d)(?:Z| ?[+-]\d\d:?\d\d)?|^\d{6,8} \d{6}\b"
            + @"|(?<![\w.])1\d{9}(?:\.\d+|\d{3})?(?![\w.]|:\d)"
    )]
    private static partial Regex Times();

    [GeneratedRegex(Token)]
    private static partial Regex Tokens();

    [GeneratedRegex(Address)]
    private static partial Regex Addresses();

    [GeneratedRegex(@"^\d+(?:\.\d+)?$")]
    private static partial Regex PlainNumber();

    [GeneratedRegex("[^-.:_]+")]
    private static partial Regex Parts();

    [GeneratedRegex("^[0-9a-f]{4,}$")]
    private static partial Regex HexWord();

    /// <summary>A word with a number, as in conn42, or a number with a unit.</summary>
    [GeneratedRegex(@"^(?:[a-zA-Z]*[g-zG-Z][a-zA-Z]+\d+|\d+[a-z]*[g-z][a-z]*)$")]
    private static partial Regex NumberedWord();

    [GeneratedRegex(@"\d+")]
    private static partial Regex Digits();

    private enum Place
    {
        Word,
        After,
        Shape,
        Address,
    }
}
