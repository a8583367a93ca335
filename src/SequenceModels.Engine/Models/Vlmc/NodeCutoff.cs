using SequenceModels.ContextTrees;

namespace SequenceModels.Vlmc;

/// <summary>How much one node adds over its parent.</summary>
/// <param name="Cutoff">Its gain in log-likelihood. A higher cutoff removes it once it is a leaf.</param>
/// <param name="Alpha">The same as the level of a test.</param>
public sealed record NodeCutoff(string Context, double Cutoff, double Alpha)
{
    internal static NodeCutoff Of(ContextTree tree, int node)
    {
        if (!tree.HasCounts)
        {
            throw Fault.Argument("TreeWithoutCounts", $"The tree holds no counts, so its nodes have no cutoff.");
        }

        TreeNodes nodes = (tree as VlmcModel)?.NodesAsPruned ?? tree.Nodes;
        int parent = nodes.ParentOf(node);
        double gain =
            parent < 0
                ? 0
                : Gain.Of(
                    nodes.SymbolsAfter(node),
                    nodes.CountsOf(node),
                    nodes.SymbolsAfter(parent),
                    nodes.CountsOf(parent)
                );
        return new NodeCutoff(tree.ContextText(node), gain, Gain.AlphaFor(gain, tree.Symbols.Count));
    }
}
