using SequenceModels.Models;

namespace SequenceModels.Ngram;

/// <summary>Makes models from data, and from a model and more data.</summary>
internal static class NgramFitter
{
    public const int DefaultDepth = 16;

    /// <param name="discounts">Null to learn them from the data.</param>
    public static NgramModel Fit(Corpus corpus, int depth, bool isSession, Work work, Discounts? discounts = null)
    {
        Alphabet symbols = isSession ? SessionCoding.WithEnd(corpus.Alphabet) : corpus.Alphabet;
        NgramText text = NgramText.Of(corpus, symbols, isSession);
        NgramTrie? trie = null;
        work.All(
            () => discounts ??= DiscountTuner.Tune(text, depth, work),
            () => trie = NgramTrie.Of(text, depth, work)
        );
        return new NgramModel(symbols, isSession, text, trie!, discounts!, corpus);
    }

    /// <summary>
    /// A copy of a model that has seen more, made from its counts alone. Its discounts adjust to each new event before
    /// that is counted.
    /// </summary>
    public static NgramModel Update(NgramModel model, IReadOnlyList<Sequence> sequences, Work work)
    {
        object[] added =
        [
            .. Corpus
                .CommonAlphabet(sequences)
                .ToArray()
                .Where(label => model.DataSymbols.IndexOf(Symbol.Text(label)) < 0),
        ];
        Alphabet plain = added.Length == 0 ? model.DataSymbols : Widen(model.DataSymbols, added);
        Corpus more = Corpus.Encode(sequences, plain);
        if (more.SymbolCount == 0)
        {
            throw Fault.Data("NoData", $"There are no symbols to add to the model: the data is empty, or all gaps.");
        }
        Alphabet symbols = model.IsSession ? SessionCoding.WithEnd(plain) : plain;
        NgramText known = TextIn(model, plain);
        NgramText fresh = NgramText.Of(more, symbols, model.IsSession);
        NgramText text = known.Append(fresh);

        NgramTrie trie = NgramTrie.Of(known, model.Depth, work);
        var discounts = new Discounts(model.Discounts.ToArray());
        Teach(new NgramLearner(trie, discounts, symbols.Count), fresh, symbols.Count, work);
        Corpus? training = model.Training is { } seen ? Join(seen, sequences, plain) : null;
        return new NgramModel(symbols, model.IsSession, text, trie, discounts, training);
    }

    /// <summary>A model's text in the codes of a larger alphabet, which the end of a session follows.</summary>
    public static NgramText TextIn(NgramModel model, Alphabet plain) =>
        model.Text.Recode([.. Recoder.Map(model.DataSymbols, plain), plain.Count]);

    /// <summary>A sorted alphabet stays sorted, and a declared order is kept.</summary>
    private static Alphabet Widen(Alphabet alphabet, object[] added)
    {
        object[] labels = [.. alphabet.ToArray(), .. added];
        bool isSorted = Alphabet.Sorted(alphabet.ToArray()).Texts.SequenceEqual(alphabet.Texts);
        return isSorted ? Alphabet.Sorted(labels) : new Alphabet(labels);
    }

    private static Corpus Join(Corpus seen, IReadOnlyList<Sequence> more, Alphabet alphabet) =>
        Corpus.Encode([.. seen.ToSequences(), .. more], alphabet);

    private static void Teach(NgramLearner learner, NgramText text, int symbolCount, Work work)
    {
        for (int i = 0; i < text.Codes.Length; i++)
        {
            if ((i & 0xFFF) == 0)
            {
                work.Report("Learning", (double)i / text.Codes.Length);
            }
            if (text.Codes[i] == Symbol.Gap)
            {
                learner.Restart(0);
            }
            else if (text.Codes[i] >= symbolCount)
            {
                learner.ObserveGap();
            }
            else if (text.Weights[i] == 0)
            {
                learner.ObserveStart(text.Codes[i]);
            }
            else
            {
                learner.Observe(text.Codes[i]);
            }
        }
    }
}
