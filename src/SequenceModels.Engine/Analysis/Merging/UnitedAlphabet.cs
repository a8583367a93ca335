using SequenceModels.Baselines;
using SequenceModels.Models;
using SequenceModels.Reading;

namespace SequenceModels.Merging;

/// <summary>
/// The symbols of all the parts, and the way from each part's codes to theirs. It does not depend on the order of the
/// parts.
/// </summary>
internal sealed class UnitedAlphabet
{
    /// <summary>The templates that became part of a more general one, each with that one.</summary>
    private readonly Dictionary<string, string> _renamed = [];

    /// <param name="parts">Without the end of a session.</param>
    /// <param name="fixedTexts">Of events that must keep their spelling.</param>
    public UnitedAlphabet(IReadOnlyList<Alphabet> parts, IEnumerable<string> fixedTexts, Work work)
    {
        object[] labels = [.. parts.SelectMany(part => part.ToArray())];
        if (parts.All(part => part.Texts.SequenceEqual(parts[0].Texts)))
        {
            // A declared order is kept. The sorted alphabet decides between 1 and '1'.
            var sorted = Alphabet.Sorted(labels);
            Symbols = new Alphabet(parts[0].Texts.Select(text => sorted[sorted.IndexOf(text)])).AsPartOf(parts);
            return;
        }
        string[] texts = [.. parts.SelectMany(part => part.Texts).Except(fixedTexts).Order(StringComparer.Ordinal)];
        // Not every stored alphabet says that it holds templates, but their wildcards do.
        if (
            parts.Any(part => part.IsTemplates)
            || texts.Any(text => text.Contains(Template.Wildcard, StringComparison.Ordinal))
        )
        {
            UnitedTemplates united = KnownTemplates.Unite(texts, [], work);
            _renamed = texts
                .Zip(united.OfFirst, (text, index) => (Own: text, United: united.Texts[index]))
                .Where(pair => pair.Own != pair.United)
                .ToDictionary();
        }
        Symbols = Alphabet
            .Sorted(labels.Select(label => _renamed.GetValueOrDefault(Symbol.Text(label)) ?? label))
            .AsPartOf(parts);
    }

    public Alphabet Symbols { get; }

    public Alphabet ForModel(bool isSession) => isSession ? SessionCoding.WithEnd(Symbols) : Symbols;

    /// <summary>The united code of each code of a part, and then that of the end of a session.</summary>
    public int[] MapOf(Alphabet part) =>
        [.. part.Texts.Select(text => Symbols.IndexOf(_renamed.GetValueOrDefault(text, text))), Symbols.Count];

    public static ushort[] Recode(ReadOnlySpan<ushort> codes, int[] map)
    {
        var recoded = new ushort[codes.Length];
        Recoder.Apply(map, codes, recoded);
        return recoded;
    }

    /// <summary>The training data of all the parts; null unless each has its own.</summary>
    public Corpus? JoinTraining(IReadOnlyList<Corpus?> parts)
    {
        if (parts.Contains(null))
        {
            return null;
        }
        // The parts are ordered by their content, since what is learned from held-out data depends on the order.
        IEnumerable<Corpus> ordered = parts
            .OfType<Corpus>()
            .OrderBy(part => CodesComparer.Hash(Recode(part.Codes, MapOf(part.Alphabet))));
        List<Sequence> sequences = [];
        foreach (Corpus part in ordered)
        {
            int[] map = MapOf(part.Alphabet);
            // Sequences that have only their numbers are numbered anew.
            bool isNumbered = Enumerable.Range(0, part.SequenceCount).All(i => part.IdOf(i).Equals(i + 1));
            for (int i = 0; i < part.SequenceCount; i++)
            {
                object? id = isNumbered ? null : part.IdOf(i);
                sequences.Add(new Sequence(new CodedSymbols(Symbols, Recode(part.CodesOf(i), map)), id));
            }
        }
        return Corpus.Encode(sequences, Symbols);
    }
}
