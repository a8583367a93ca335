using SequenceModels.Models;

namespace SequenceModels.Bct;

/// <summary>Makes models from data, and from a model and more data.</summary>
internal static class BctFitter
{
    private static readonly int[] DepthsToTry = [1, 2, 3, 5, 10, 20];

    /// <param name="beta">Null for the default.</param>
    public static BctModel Fit(Corpus corpus, int depth, double? beta, Work work)
    {
        BctPrior.Validate(depth, beta);
        RequireLongerThan(depth, corpus);
        ushort[]? tail = corpus.SequenceCount == 1 ? [.. BctLearner.Recent(corpus.Codes, depth)] : null;
        PaddedStarts? starts = PaddedStarts.Of(corpus, depth);
        return new BctModel(corpus.Alphabet, depth, beta, new Windows(corpus.Codes), tail, corpus, work, starts);
    }

    /// <summary>Fits whole sessions. Behind as many starts as the depth, every symbol has a full past.</summary>
    /// <param name="depth">Null to choose one.</param>
    public static BctModel FitSessions(Corpus corpus, int? depth, double? beta, Work work)
    {
        Alphabet symbols = SessionCoding.WithEnd(corpus.Alphabet);
        int chosen = depth ?? ChooseDepth(SessionCoding.Mark(corpus, symbols, starts: 0), beta, work);
        BctPrior.Validate(chosen, beta);
        var windows = new Windows(SessionCoding.Mark(corpus, symbols, chosen).Codes);
        if (windows.Count(symbols, chosen) == 0)
        {
            throw TooShort(chosen, corpus.Runs().Max(run => run.Length));
        }
        return new BctModel(symbols, chosen, beta, windows, null, corpus, work, isSession: true);
    }

    /// <summary>
    /// The least of a few depths whose evidence comes within a nat of the best. Starts are padded, so that every depth
    /// is judged on the same symbols.
    /// </summary>
    public static int ChooseDepth(Corpus corpus, double? beta, Work work)
    {
        int longest = corpus.Runs().Max(run => run.Length);
        int[] depths = [.. DepthsToTry.Where(depth => depth < longest)];
        if (depths.Length < 2 || corpus.Alphabet.Count == Limits.Symbols)
        {
            return depths.FirstOrDefault();
        }
        Sequence[] runs =
        [
            .. corpus
                .Runs()
                .Select(run => new Sequence(
                    new CodedSymbols(corpus.Alphabet, corpus.Codes[run.Start..(run.Start + run.Length)])
                )),
        ];
        Corpus unbroken = Corpus.Encode(runs, corpus.Alphabet);
        double[] evidence = Array.ConvertAll(depths, depth =>
        {
            var prior = new BctPrior(corpus.Alphabet.Count, depth, beta);
            return PaddedStarts.Of(unbroken, depth)!.Build(new Windows(unbroken.Codes), prior, work).Root.LogWeighted;
        });
        return depths[Array.FindIndex(evidence, value => value >= evidence.Max() - 1)];
    }

    /// <summary>A copy of a model that has seen more, made from its counts alone.</summary>
    /// <param name="independent">Whether even one sequence starts afresh, where it would continue the model's.</param>
    public static BctModel Update(BctModel model, IReadOnlyList<Sequence> sequences, bool independent, Work work)
    {
        Corpus more = Corpus.Encode(sequences, model.DataSymbols);
        if (more.SymbolCount == 0)
        {
            throw Fault.Data("NoData", $"There are no symbols to add to the model: the data is empty, or all gaps.");
        }
        if (model.IsSession)
        {
            return AddSessions(model, sequences, more, work);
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
        PaddedStarts? starts = past is null ? PaddedStarts.Of(more, model.Depth, model.Starts) : model.Starts;
        var updated = new BctModel(model.Symbols, model.Depth, model.GivenBeta, windows, tail, training, work, starts);
        if (updated.Count == model.Count && past is null)
        {
            work.Warn(
                $"The trees learnt nothing: the first {model.Depth} symbols of an independent sequence only "
                    + $"show how sequences begin, and the new data is no longer."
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

    private static BctModel AddSessions(BctModel model, IReadOnlyList<Sequence> sequences, Corpus more, Work work)
    {
        Windows windows = model
            .CompactWindows(work)
            .Append([], SessionCoding.Mark(more, model.Symbols, model.Depth).Codes);
        Corpus? training = model.Training is { } seen
            ? Corpus.Encode([.. seen.ToSequences(), .. sequences], model.DataSymbols)
            : null;
        return new BctModel(
            model.Symbols,
            model.Depth,
            model.GivenBeta,
            windows,
            null,
            training,
            work,
            isSession: true
        );
    }
}
