namespace SequenceModels.Reading;

/// <summary>The events of an earlier import, to which lines and the events of other imports are matched.</summary>
internal sealed class KnownTemplates
{
    private readonly TemplateIndex _index = new();
    private readonly Dictionary<string, int> _byText = new(StringComparer.Ordinal);

    /// <summary>For each template of the index, its place among the texts.</summary>
    private readonly List<int> _places = [];

    /// <param name="areEvents">
    /// Whether an import made the texts, so that a value which is not masked in one was stated and must match.
    /// </param>
    public KnownTemplates(IReadOnlyList<string> texts, bool areEvents = false)
    {
        Texts = texts;
        for (int i = 0; i < texts.Count; i++)
        {
            // A model of an earlier release may have secrets in its events, which no message has any more.
            string text = Secrets.Mask(texts[i]);
            _byText.TryAdd(texts[i], i);
            _byText.TryAdd(text, i);
            bool matchesOnlyItself = areEvents ? IsStated(text) : IsVerbatim(text);
            if (!matchesOnlyItself && _index.Add(Template.Parse(text)) == _places.Count)
            {
                _places.Add(i);
            }
        }
    }

    public IReadOnlyList<string> Texts { get; }

    /// <summary>Whether an event was stated rather than learned, and so matches only itself.</summary>
    public static bool IsVerbatim(string text) =>
        WebFormat.IsRequestEvent(text)
        || (
            !text.Contains(' ')
            && !text.Contains(Template.Wildcard, StringComparison.Ordinal)
            && text.Any(char.IsAsciiDigit)
        );

    /// <summary>The index of the known event that fits a message most closely, or -1.</summary>
    public int Find(Template message)
    {
        if (_byText.TryGetValue(message.Text, out int same))
        {
            return same;
        }
        int found = _index.Find(message);
        return found < 0 ? -1 : _places[found];
    }

    /// <summary>
    /// For each event of another import, the index of the known event that it is, or -1 for a new one. The other import
    /// may have seen fewer values in a place and kept a word there, or more and masked it.
    /// </summary>
    public int[] Map(IReadOnlyList<string> events)
    {
        int[] map = [.. events.Select(Find)];
        var unmatched = new KnownTemplates([.. events.Select((text, i) => map[i] < 0 ? text : "/")], areEvents: true);
        foreach (var (template, place) in _index.Templates.Zip(_places))
        {
            int general = unmatched.Find(template);
            if (general >= 0 && map[general] < 0)
            {
                map[general] = place;
            }
        }
        return map;
    }

    /// <summary>
    /// The events that one import of both logs would have had, sorted, and where each given event went.
    /// </summary>
    public static UnitedTemplates Unite(IReadOnlyList<string> first, IReadOnlyList<string> second, Work work)
    {
        string[] given = [.. first.Concat(second).Distinct().Where(text => !IsStated(text))];
        Template[] parsed = Array.ConvertAll(given, Template.Parse);
        Dictionary<Template, string> spelling = parsed.Zip(given).ToDictionary();
        Dictionary<string, string> merged = given
            .Zip(
                TemplateMerger
                    .Merge(parsed, work)
                    .Select(template => spelling.GetValueOrDefault(template, template.Text))
            )
            .ToDictionary();
        string Merged(string text) => merged.GetValueOrDefault(text, text);
        string[] texts = [.. first.Concat(second).Select(Merged).Distinct().Order(StringComparer.Ordinal)];
        int[] Places(IReadOnlyList<string> events) =>
            [.. events.Select(text => Array.BinarySearch(texts, Merged(text), StringComparer.Ordinal))];
        return new UnitedTemplates(texts, Places(first), Places(second));
    }

    private static bool IsStated(string text) =>
        IsVerbatim(text)
        || (
            !text.Contains(Template.Wildcard, StringComparison.Ordinal)
            && Template.Parse(text).Tokens.Contains(Template.Wildcard)
        );

    /// <summary>The index of the known event that is this one or a more general one, or -1.</summary>
    public int Find(string text)
    {
        if (_byText.TryGetValue(text, out int same))
        {
            return same;
        }
        if (IsVerbatim(text))
        {
            return -1;
        }
        int found = Find(Template.Parse(text));
        return found >= 0 ? found : Find(Template.OfMessage(text));
    }
}

/// <param name="OfFirst">For each event of the first list, its index in <paramref name="Texts"/>.</param>
internal sealed record UnitedTemplates(string[] Texts, int[] OfFirst, int[] OfSecond);
