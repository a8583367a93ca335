using SequenceModels.Models;

namespace SequenceModels.Covlmc;

/// <summary>Fits a model at one level, or chooses the level by an information criterion.</summary>
internal static class CovlmcFitter
{
    /// <summary>A level below this has too few digits left to be told from 0.</summary>
    public const double LastAlpha = 1e-300;

    /// <summary>
    /// A p-value times this is a level at which its test fails, however the fits behind it are rounded.
    /// </summary>
    public const double JustBelow = 1 - 1e-6;

    private const double FirstAlpha = 0.5;

    /// <param name="isDefaultDepth">Whether the user left the depth open, and so is told if it was too little.</param>
    public static CovlmcModel Fit(
        Corpus corpus,
        Table covariates,
        double alpha,
        int minSize,
        int maxDepth,
        Work work,
        bool isDefaultDepth = false,
        double pseudoCount = 1
    )
    {
        var tree = new FullTree(new CovlmcData(corpus, covariates, pseudoCount, work), minSize, maxDepth, work);
        if (isDefaultDepth)
        {
            WarnIfCutShort(tree, maxDepth, work);
        }
        return new Pruning(tree, alpha, work).ToModel();
    }

    public static CovlmcModel Tune(
        Corpus corpus,
        Table covariates,
        Criterion criterion,
        InitialHandling initial,
        int minSize,
        int maxDepth,
        Work work,
        bool isDefaultDepth = false,
        double pseudoCount = 1
    )
    {
        var tree = new FullTree(new CovlmcData(corpus, covariates, pseudoCount, work), minSize, maxDepth, work);
        var runs = new List<Pruning> { new(tree, FirstAlpha, work) };
        // From here on most fits are known already, and threads would cost more than they save.
        Work quiet = work.Inner(1);
        while (runs[^1].HighestRejected > LastAlpha)
        {
            work.Report(Invariant($"Trying Alpha {runs[^1].Alpha:G3}"));
            runs.Add(new Pruning(tree, runs[^1].HighestRejected * JustBelow, quiet));
        }
        int deepest = runs.Max(run => run.Depth);
        Tuning.WarnAboutDepth(deepest, maxDepth, initial, tree.Data.Corpus, work);
        if (isDefaultDepth && deepest < maxDepth)
        {
            WarnIfCutShort(tree, maxDepth, work);
        }

        CovlmcCandidate[] candidates =
        [
            .. runs.Select(run =>
                    Score(
                        tree,
                        run,
                        initial,
                        initial switch
                        {
                            InitialHandling.Truncated => deepest,
                            InitialHandling.Specific => run.Depth,
                            _ => 0,
                        },
                        work
                    )
                )
                .DistinctBy(candidate => (candidate.ContextCount, candidate.ParameterCount, candidate.LogLikelihood)),
        ];
        int best = Tuning.Best(candidates, candidate => criterion == Criterion.BIC ? candidate.Bic : candidate.Aic);
        candidates[best] = candidates[best] with { IsBest = true };
        return runs.First(run => run.Alpha == candidates[best].Alpha).ToModel(candidates);
    }

    private static void WarnIfCutShort(FullTree tree, int maxDepth, Work work)
    {
        if (tree.IsCutShort)
        {
            work.Warn(
                $"The data has contexts that go on beyond the default -MaxDepth of {maxDepth}, "
                    + $"so a deeper tree may differ. Raise -MaxDepth to find out."
            );
        }
    }

    /// <param name="skip">How many positions after each start or gap are left out.</param>
    private static CovlmcCandidate Score(FullTree tree, Pruning run, InitialHandling initial, int skip, Work work)
    {
        work.Check();
        double logLikelihood = 0;
        var used = new HashSet<Choice>();
        foreach (int node in run.Kept.Where(node => run.IsLeaf(node) || initial == InitialHandling.Extended))
        {
            Choice choice = run.ChoiceOf(node);
            used.Add(choice);
            logLikelihood += tree.SampleOf(node)
                .Score(
                    choice.Sample,
                    choice.Lags,
                    work,
                    skip,
                    run.IsLeaf(node) ? int.MaxValue : tree.Nodes.DepthOf(node)
                );
        }
        Corpus corpus = tree.Data.Corpus;
        long skipped = corpus.CountFirst(skip);
        long count = corpus.SymbolCount - (initial == InitialHandling.Truncated ? skipped : 0);
        long parameters =
            used.Sum(choice =>
                Regression.CountParameters(
                    tree.Data.ClassCount,
                    choice.Sample.SeenCount,
                    tree.Data.TermCount(choice.Lags)
                )
            ) + (initial == InitialHandling.Specific ? skipped : 0);
        return new CovlmcCandidate(
            run.Alpha,
            run.Depth,
            run.ContextCount,
            run.CovariateDepth,
            logLikelihood,
            parameters,
            ModelScore.Aic(logLikelihood, parameters),
            ModelScore.Bic(logLikelihood, parameters, count),
            IsBest: false
        );
    }
}
