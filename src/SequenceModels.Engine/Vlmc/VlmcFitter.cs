using System.Runtime.CompilerServices;
using SequenceModels.ContextTrees;

namespace SequenceModels.Vlmc;

/// <param name="Cutoff">Null to derive it from <paramref name="Alpha"/>.</param>
internal sealed record VlmcOptions(
    double Alpha = 0.05,
    double? Cutoff = null,
    int MinSize = 2,
    int MaxDepth = 100,
    VlmcConvention Convention = VlmcConvention.MixVlmc,
    double Smoothing = 0
)
{
    public VlmcSettings SettingsFor(int alphabetSize)
    {
        if (Smoothing is not (>= 0 and <= 1e12))
        {
            throw Fault.Argument("SmoothingOutOfRange", $"-Smoothing is {Smoothing}, and must be from 0 to 1e12.");
        }
        return Cutoff is { } cutoff
            ? new VlmcSettings(cutoff, Gain.AlphaFor(cutoff, alphabetSize), Convention, Smoothing)
            : new VlmcSettings(Gain.CutoffFor(Alpha, alphabetSize), Alpha, Convention, Smoothing);
    }
}

/// <summary>The context algorithm: grow a tree, and remove leaves whose gain does not reach the cutoff.</summary>
internal static class VlmcFitter
{
    public static VlmcModel Fit(Corpus corpus, VlmcOptions options, Work work)
    {
        var rule = new PruningRule(options, options.SettingsFor(corpus.Alphabet.Count));
        return new VlmcModel(corpus.Alphabet, rule.Prune(TreeGrower.Grow(corpus, rule, work)), corpus, rule.Settings);
    }

    /// <summary>Prunes a tree or model further, from its counts alone.</summary>
    public static VlmcModel Prune(ContextTree tree, VlmcOptions options, Work work)
    {
        TreeNodes nodes = tree.Nodes;
        if (nodes.TotalOf(TreeNodes.Root) == 0)
        {
            throw Fault.Argument("TreeWithoutCounts", $"The tree holds no counts to fit to. Give data with -Sequence.");
        }
        var rule = new PruningRule(options, options.SettingsFor(tree.Symbols.Count));
        if (tree is VlmcModel model && rule.Settings.Cutoff < model.Cutoff)
        {
            work.Warn(
                $"The model was pruned at cutoff {model.Cutoff:G4}, and a lower one cannot bring nodes back. "
                    + $"Fit to the data for a larger tree."
            );
        }
        TreeNodes eligible = nodes.Keep(node =>
            nodes.TotalOf(node) >= options.MinSize && nodes.DepthOf(node) <= options.MaxDepth
        );
        return new VlmcModel(tree.Symbols, rule.Prune(eligible), tree.Training, rule.Settings);
    }

    private sealed class PruningRule(VlmcOptions options, VlmcSettings settings)
        : GrowthRule(options.MinSize, options.MaxDepth)
    {
        public VlmcSettings Settings => settings;

        public TreeNodes Prune(TreeNodes nodes)
        {
            double[] thresholds = Gain.Thresholds(nodes);
            return nodes.Keep(node => Keeps(thresholds[node]));
        }

        // Below a node of n positions no gain exceeds n / e, and below one followed by a single symbol every gain is 0.
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override bool MayDescend(int total, int distinctSymbols) =>
            Keeps(distinctSymbols > 1 ? total / Math.E : 0);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override bool MayKeepLeaf(TreeBuilder nodes, int leaf, int parent) =>
            Keeps(
                Gain.Of(
                    nodes.SymbolsAfter(leaf),
                    nodes.CountsOf(leaf),
                    nodes.SymbolsAfter(parent),
                    nodes.CountsOf(parent),
                    settings.Cutoff
                )
            );

        private bool Keeps(double gain) =>
            settings.Convention == VlmcConvention.Vlmc ? gain > settings.Cutoff : gain >= settings.Cutoff;
    }
}
