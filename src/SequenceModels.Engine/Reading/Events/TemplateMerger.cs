namespace SequenceModels.Reading;

/// <summary>
/// Finds the values that look like words, such as users' names: where many templates differ in one place only, that
/// place holds a value. The result does not depend on the order of the templates, nor on how often each occurs.
/// </summary>
internal static class TemplateMerger
{
    private const int LeastVariants = 5;

    /// <summary>For a place in quotes, or after a word such as "user".</summary>
    private const int LeastVariantsOfName = 2;

    /// <summary>The first word is most often the message's subject or verb.</summary>
    private const int LeastVariantsAtStart = 10;
    private const int MostRounds = 8;

    /// <summary>For each template, the one that stands for it. Equal results are the same object.</summary>
    public static Template[] Merge(IReadOnlyList<Template> templates, Work work)
    {
        Template[] merged = [.. templates];
        for (int round = 0; round < MostRounds; round++)
        {
            work.Check();
            Template[] distinct = [.. merged.Distinct().OrderBy(template => template.Text, StringComparer.Ordinal)];
            Dictionary<Template, Template> replacements = Absorb(distinct, Generalize(distinct, work), work);
            if (replacements.Count == 0)
            {
                break;
            }
            merged = Array.ConvertAll(merged, template => replacements.GetValueOrDefault(template, template));
        }
        return merged;
    }

    /// <summary>New templates, each with a wildcard in a place where enough of the given ones differ.</summary>
    private static List<Template> Generalize(Template[] templates, Work work)
    {
        var general = new List<Template>();
        foreach (IGrouping<int, Template> sameLength in templates.GroupBy(template => template.Tokens.Length))
        {
            Template[] group = [.. sameLength];
            ulong[] hashes = Array.ConvertAll(group, HashOf);
            var variants = new Dictionary<ulong, int>();
            for (int place = 0; place < sameLength.Key && group.Length > 1; place++)
            {
                work.Check();
                variants.Clear();
                for (int i = 0; i < group.Length; i++)
                {
                    string token = group[i].Tokens[place];
                    if (
                        token == Template.Wildcard
                        || group[i].WordCount <= TemplateIndex.LeastWords
                        || Words.IsOutcome(token, place == 0 ? "" : group[i].Tokens[place - 1])
                    )
                    {
                        continue;
                    }
                    ulong rest = hashes[i] - HashOf(token, place);
                    int count = variants.GetValueOrDefault(rest) + 1;
                    variants[rest] = count;
                    if (count == VariantsNeeded(group[i], place))
                    {
                        general.Add(group[i].WithWildcardAt(place));
                    }
                }
            }
        }
        return general;
    }

    private static int VariantsNeeded(Template template, int place)
    {
        if (template.IsQuoted(place))
        {
            return LeastVariantsOfName;
        }
        if (place == 0)
        {
            return LeastVariantsAtStart;
        }
        bool isName = template.FollowsDirectly(place) && Words.IntroducesName(template.Tokens[place - 1]);
        return isName ? LeastVariantsOfName : LeastVariants;
    }

    /// <summary>The templates that a more general one fits, each with that one.</summary>
    private static Dictionary<Template, Template> Absorb(Template[] templates, List<Template> general, Work work)
    {
        var index = new TemplateIndex();
        int[] numbers = Array.ConvertAll(templates, index.Add);
        general.ForEach(template => index.Add(template));
        var replacements = new Dictionary<Template, Template>();
        for (int i = 0; i < templates.Length; i++)
        {
            work.Check();
            int found = index.Find(templates[i], except: numbers[i]);
            Template replacement = index.Templates[found < 0 ? numbers[i] : found];
            if (replacement != templates[i])
            {
                replacements.Add(templates[i], replacement);
            }
        }
        return replacements;
    }

    /// <summary>A sum over the places, so that one place can be taken out of it.</summary>
    private static ulong HashOf(Template template)
    {
        ulong sum = 0;
        for (int place = 0; place < template.Tokens.Length; place++)
        {
            sum += HashOf(template.Tokens[place], place);
        }
        return sum;
    }

    /// <summary>FNV-1a, with the high bits folded in so that sums of hashes do not cancel.</summary>
    private static ulong HashOf(string token, int place)
    {
        const ulong Prime = 0x100000001B3;
        ulong hash = (0xCBF29CE484222325 ^ (ulong)place) * Prime;
        foreach (char c in token)
        {
            hash = (hash ^ c) * Prime;
        }
        return (hash ^ (hash >> 29)) * 0xBF58476D1CE4E5B9;
    }
}
