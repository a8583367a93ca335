namespace SequenceModels.Covlmc;

/// <summary>
/// Prunes a fitted model further, as mixvlmc's prune does, and lists the levels at which that changes it.
/// </summary>
internal static class CovlmcPruner
{
    /// <summary>
    /// P-values that are closer than this give one level, as in mixvlmc: the root of a double's precision.
    /// </summary>
    private const double LeastDistance = 1.4901161193847656e-8;

    public static CovlmcModel Prune(CovlmcModel model, double alpha, Work work)
    {
        if (alpha > model.Alpha)
        {
            throw Fault.Argument(
                "AlphaAboveFitted",
                $"-Alpha is {alpha}, and the model was fitted at {model.Alpha}. Pruning cannot bring back what was "
                    + $"removed. Give a lower -Alpha, or fit to the data for a larger model."
            );
        }
        return new Pruning(TreeOf(model, work), alpha, work, model).ToModel();
    }

    public static List<CovlmcCutoff> Cutoffs(CovlmcModel model, Work work)
    {
        FullTree tree = TreeOf(model, work);
        double[] pValues =
        [
            .. LagPValues(model, tree, work)
                .Concat(model.Record.Poolings.OfType<PoolingTest>().Select(test => test.PValue))
                .Where(pValue => pValue > CovlmcFitter.LastAlpha && pValue * CovlmcFitter.JustBelow <= model.Alpha)
                .OrderDescending(),
        ];

        List<CovlmcCutoff> cutoffs = [];
        for (int i = 0; i < pValues.Length; i++)
        {
            work.Report("Trying each level", (double)i / pValues.Length);
            if (i == 0 || pValues[i - 1] - pValues[i] >= LeastDistance)
            {
                var run = new Pruning(tree, pValues[i] * CovlmcFitter.JustBelow, work.Inner(1), model);
                cutoffs.Add(new CovlmcCutoff(run.Alpha, run.Depth, run.ContextCount, run.CovariateDepth));
            }
        }
        return cutoffs;
    }

    /// <summary>For each context that has lags, the p-value of its oldest.</summary>
    private static IEnumerable<double> LagPValues(CovlmcModel model, FullTree tree, Work work)
    {
        foreach (int node in Enumerable.Range(0, model.Nodes.Count).Where(model.IsContext))
        {
            int[] sharing = [.. model.MergedWith(node).Append(node).Order()];
            Sample sample =
                sharing.Length == 1 ? tree.FittingSampleOf(node) : tree.Pool(model.Nodes.ParentOf(node), sharing);
            int lags = sample.UsableLags(model.Regressions[node].Lags);
            if (lags > 0)
            {
                yield return sample.PValue(lags, work);
            }
        }
    }

    private static FullTree TreeOf(CovlmcModel model, Work work)
    {
        if (model is not { Training: { } corpus, TrainingCovariates: { } covariates })
        {
            throw Fault.Operation(
                "NoTrainingData",
                $"Pruning a COVLMC fits its regressions again, and this model was stored without its data. "
                    + $"Save it with Export-SequenceModel -IncludeTrainingData, or fit to the data."
            );
        }

        // Whatever there was to say of the data was said when the model was fitted.
        var data = new CovlmcData(corpus, covariates, model.Record.PseudoCount, work.Inner());
        var tree = new FullTree(data, model.Nodes, work);
        if (tree.Nodes.Count != model.Nodes.Count)
        {
            throw Fault.Data("TrainingDataMismatch", $"The model has contexts that its data lacks. Fit it again.");
        }
        return tree;
    }
}
