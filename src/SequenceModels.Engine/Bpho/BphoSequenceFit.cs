namespace SequenceModels.Bpho;

/// <summary>A short run on symbols, for comparing families.</summary>
/// <param name="Order">Null for the highest, up to <paramref name="MaxOrder"/>, that keeps the run to about a second.</param>
internal sealed record BphoSequenceOptions(
    long Seed, int? Order = null, int MaxOrder = 10, int Iterations = 40, int BetaIterations = 2, int SigmaIterations = 2, BphoPrior Prior = BphoPrior.Cauchy);

/// <summary>Trains a sequence model straight from sequences. Its classes are the corpus's alphabet, and every symbol is a case.</summary>
internal static class BphoSequenceFit
{
    /// <summary>Coefficient updates in a run whose order is chosen here.</summary>
    private const double Budget = 8e6;

    public static BphoModel Fit(Corpus corpus, BphoSequenceOptions options, Work work)
    {
        Cases cases = LagData.FromEveryPosition(corpus, options.Order ?? options.MaxOrder, work);
        var defaults = new BphoOptions();
        BphoOptions full = defaults with
        {
            Order = options.Order ?? AffordableOrder(cases, options, work),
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

    /// <summary>The groups of a lower order are those of the highest that begin at or below it.</summary>
    private static int AffordableOrder(Cases cases, BphoSequenceOptions options, Work work)
    {
        GroupShapes shapes = Compressor.Compress(cases, PatternSource.Of(cases, new PatternSpec(options.MaxOrder)), work).Index.Shapes;
        int classes = cases.Response!.Alphabet.Count, order = options.MaxOrder;
        double perGroup = (classes > 2 ? classes : 1.0) * options.Iterations * options.BetaIterations;
        while (order > 1 && perGroup * shapes.Sizes.Where((_, shape) => shapes.Distinct[shape].First <= order).Sum() > Budget) order--;
        return order;
    }
}
