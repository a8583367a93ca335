namespace SequenceModels.Bct;

/// <summary>Makes models from data, and from a model and more data.</summary>
internal static class BctFitter
{
    /// <param name="beta">Null for the default.</param>
    public static BctModel Fit(Corpus corpus, int depth, double? beta, Work work)
    {
        BctPrior.Validate(depth, beta);
        RequireLongerThan(depth, corpus);
        ushort[]? tail = corpus.SequenceCount == 1 ? [.. BctLearner.Recent(corpus.Codes, depth)] : null;
        return new BctModel(corpus.Alphabet, depth, beta, new Windows(corpus.Codes), tail, corpus, work);
    }

    /// <summary>A copy of a model that has seen more, made from its counts alone.</summary>
    /// <param name="independent">Whether even one sequence starts afresh, where it would continue the model's.</param>
    public static BctModel Update(BctModel model, IReadOnlyList<Sequence> sequences, bool independent, Work work)
    {
        Corpus more = Corpus.Encode(sequences, model.Symbols);
        if (more.SymbolCount == 0)
        {
            throw Fault.Data("NoData", $"There are no symbols to add to the model: the data is empty, or all gaps.");
        }
        ushort[]? past = model.PastOf(more.SequenceCount, independent);
        Windows windows = model.CompactWindows(work).Append(past, more.Codes);
        ushort[]? tail = past is null ? null : [.. BctLearner.Recent(windows.Text, model.Depth)];
        Corpus? training = model.Training is not { } seen
            ? null
            : Corpus.Encode(
                past is null
                    ? [.. seen.ToSequences(), .. sequences]
                    : [new Sequence(new CodedSymbols(model.Symbols, [.. seen.Codes, .. more.Codes]), seen.IdOf(0))],
                model.Symbols
            );
        var updated = new BctModel(model.Symbols, model.Depth, model.GivenBeta, windows, tail, training, work);
        if (updated.Count == model.Count && past is null)
        {
            work.Warn(
                $"The model learnt nothing: the first {model.Depth} symbols of an independent sequence are "
                    + $"only context, and the new data is no longer."
            );
        }
        return updated;
    }

    public static void RequireLongerThan(int depth, Corpus corpus)
    {
        int longest = corpus.Runs().Select(run => run.Length).DefaultIfEmpty().Max();
        if (longest <= depth)
        {
            throw TooShort(depth, longest);
        }
    }

    public static SequenceModelException TooShort(int depth, int longest) =>
        Fault.Argument(
            "DataTooShort",
            $"-Depth is {depth}, and that many symbols are only context, "
                + $"but the longest stretch of the data has {longest}. "
                + $"Give more data, or a -Depth from 0 to {Math.Max(0, longest - 1)}."
        );
}
