namespace SequenceModels.Bpho;

/// <summary>A short run on symbols, for comparing families.</summary>
/// <param name="Order">
/// Null to choose one up to <paramref name="MaxOrder"/>, and leave out rare patterns, so that the work stays within a
/// fixed budget.
/// </param>
internal sealed record BphoSequenceOptions(
    long Seed,
    int? Order = null,
    int MaxOrder = 10,
    int Iterations = 40,
    int BetaIterations = 2,
    int SigmaIterations = 2,
    BphoPrior Prior = BphoPrior.Cauchy
);

/// <summary>
/// Trains a sequence model straight from sequences. Its classes are the corpus's alphabet, and every symbol is a case.
/// </summary>
internal static class BphoSequenceFit
{
    /// <summary>Coefficient updates in a run whose order is chosen here.</summary>
    private const double Budget = 6e6;

    public static BphoModel Fit(Corpus corpus, BphoSequenceOptions options, Work work)
    {
        Cases cases = LagData.FromEveryPosition(corpus, options.Order ?? options.MaxOrder, work);
        PatternSpec spec = options.Order is { } order ? new PatternSpec(order) : Affordable(cases, options, work);
        var defaults = new BphoOptions();
        BphoOptions full = defaults with
        {
            Order = spec.Order,
            IgnoreCount = spec.IgnoreCount,
            Classes = corpus.Alphabet,
            LevelCounts = [corpus.Alphabet.Count],
            Prior = options.Prior,
            Iterations = options.Iterations,
            Beta = defaults.Beta with { Sweeps = options.BetaIterations },
            Sigma = defaults.Sigma with { Sweeps = options.SigmaIterations },
            Seed = options.Seed,
        };
        return BphoFitter.Fit(BphoProblem.Prepare(cases, full, work), null, work);
    }

    /// <summary>
    /// The lowest order that uses up the budget, and how rare a pattern must be left out for the rest to fit it.
    /// </summary>
    private static PatternSpec Affordable(Cases cases, BphoSequenceOptions options, Work work)
    {
        PatternIndex index = Compressor
            .Compress(cases, PatternSource.Of(cases, new PatternSpec(options.MaxOrder)), work)
            .Index;
        int classes = cases.Response!.Alphabet.Count;
        double most = Math.Max(
            1,
            Budget / ((classes > 2 ? classes : 1.0) * options.Iterations * options.BetaIterations)
        );
        for (int order = 1; order <= options.MaxOrder; order++)
        {
            // The groups of a lower order are those of the highest that begin at or below it.
            int[] sizes = [.. index.CaseCounts.Where((_, group) => index.Shapes[group].First <= order)];
            if (sizes.Length > most)
            {
                return new PatternSpec(order, IgnoreCount: sizes.OrderDescending().ElementAt((int)most));
            }
        }
        return index.Source.Spec;
    }
}
