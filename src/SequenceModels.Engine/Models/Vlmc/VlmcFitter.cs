using System.Runtime.CompilerServices;
using SequenceModels.ContextTrees;
using SequenceModels.Models;

namespace SequenceModels.Vlmc;

/// <param name="Cutoff">Null to derive it from <paramref name="Alpha"/>.</param>
/// <param name="IsDefaultDepth">Whether to warn when <paramref name="MaxDepth"/> cuts the tree short.</param>
internal sealed record VlmcOptions(
    double Alpha = 0.05,
    double? Cutoff = null,
    int MinSize = 2,
    int MaxDepth = 100,
    VlmcConvention Convention = VlmcConvention.MixVlmc,
    double Smoothing = 0,
    bool IsSession = false,
    bool IsDefaultDepth = false
)
{
    public VlmcSettings SettingsFor(int alphabetSize)
    {
        if (Smoothing is not (>= 0 and <= 1e12))
        {
            throw Fault.Argument("SmoothingOutOfRange", $"-Smoothing is {Smoothing}, and must be from 0 to 1e12.");
        }
        return Cutoff is { } cutoff
            ? new VlmcSettings(cutoff, Gain.AlphaFor(cutoff, alphabetSize), Convention, Smoothing, IsSession)
            : new VlmcSettings(Gain.CutoffFor(Alpha, alphabetSize), Alpha, Convention, Smoothing, IsSession);
    }
}

/// <summary>The context algorithm: grow a tree, and remove leaves whose gain does not reach the cutoff.</summary>
internal static class VlmcFitter
{
    public static VlmcModel Fit(Corpus corpus, VlmcOptions options, Work work)
    {
        Alphabet symbols = options.IsSession ? SessionCoding.WithEnd(corpus.Alphabet) : corpus.Alphabet;
        FirstSymbols? leftOut = options is { Convention: VlmcConvention.Vlmc, IsSession: false }
            ? FirstSymbols.Of(corpus)
            : null;
        VlmcSettings settings = options.SettingsFor(symbols.Count) with { LeftOut = leftOut };
        var rule = new PruningRule(options, settings) { IsDefaultDepth = options.IsDefaultDepth };
        PastKeys keys = options.IsSession
            ? new PastKeys(SessionCoding.Mark(corpus, symbols, starts: 1), work, skipsStarts: true)
            : new PastKeys(corpus, work);
        return new VlmcModel(symbols, rule.Prune(TreeGrower.Grow(keys, rule, work)), corpus, settings);
    }

    /// <summary>Prunes a tree or model further, from its counts alone.</summary>
    public static VlmcModel Prune(ContextTree tree, VlmcOptions options, Work work)
    {
        TreeNodes nodes = (tree as VlmcModel)?.NodesAsPruned ?? tree.Nodes;
        if (!tree.HasCounts)
        {
            throw Fault.Argument("TreeWithoutCounts", $"The tree holds no counts to fit to. Give data with -Sequence.");
        }
        options = options with { IsSession = tree.IsSession };
        FirstSymbols? leftOut = options.Convention == VlmcConvention.Vlmc ? FirstSymbolsOf(tree) : null;
        var rule = new PruningRule(options, options.SettingsFor(tree.Symbols.Count) with { LeftOut = leftOut });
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

    /// <summary>Those that a tree's root counts. A BCT tree's counts none, nor does a session's.</summary>
    private static FirstSymbols? FirstSymbolsOf(ContextTree tree)
    {
        if (tree is VlmcModel { Settings.LeftOut: { } leftOut })
        {
            return leftOut;
        }
        bool countsAll = !tree.IsSession && tree.Nodes.TotalOf(TreeNodes.Root) == tree.Training?.SymbolCount;
        return countsAll ? FirstSymbols.Of(tree.Training!) : null;
    }

    private sealed class PruningRule(VlmcOptions options, VlmcSettings settings)
        : GrowthRule(options.MinSize, options.MaxDepth)
    {
        public VlmcSettings Settings => settings;

        public TreeNodes Prune(TreeNodes nodes)
        {
            double[] thresholds = Gain.Thresholds(nodes);
            TreeNodes kept = nodes.Keep(node => Keeps(thresholds[node]));
            return settings.LeftOut?.TakeOutOf(kept) ?? kept;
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
