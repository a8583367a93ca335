using System.Globalization;

namespace SequenceModels.ContextTrees;

/// <summary>Draws a tree as lines of text.</summary>
internal static class TreeDrawing
{
    private const int MostSymbolsShown = 6;

    public static IEnumerable<string> Lines(ContextTree tree, int maxDepth, bool ascii)
    {
        TreeNodes nodes = tree.Nodes;
        var (branch, lastBranch, trunk) = ascii ? ("+- ", "`- ", "|  ") : ("├─ ", "└─ ", "│  ");
        // What the lines below a node start with, by the node's depth.
        var indents = new string[Math.Min(maxDepth, nodes.Depth) + 1];
        foreach (int node in nodes.DepthFirst(maxDepth))
        {
            int depth = nodes.DepthOf(node);
            int parent = nodes.ParentOf(node);
            bool last = depth == 0 || node == nodes.FirstChildOf(parent) + nodes.ChildCountOf(parent) - 1;
            bool hasChildren = nodes.ChildCountOf(node) > 0;
            bool cut = hasChildren && depth == maxDepth;
            indents[depth] = depth == 0 ? "" : indents[depth - 1] + (last ? "   " : trunk);
            string start =
                depth == 0
                    ? "(root)"
                    : indents[depth - 1] + (last ? lastBranch : branch) + SafeText.Escape(tree.ContextText(node));
            yield return Invariant($"{start}  n={nodes.TotalOf(node)}  {Summary(tree, node)}{(cut ? "  [+]" : "")}");
            foreach (string note in tree.NotesOn(node))
            {
                yield return indents[depth] + (hasChildren && !cut ? trunk : "   ") + SafeText.Escape(note);
            }
        }
    }

    /// <summary>A node's distribution in a few words.</summary>
    public static string Summary(ContextTree tree, int node) =>
        Summary(tree.Symbols.Texts, symbol => tree.Probability(node, symbol));

    /// <summary>A distribution in a few words: all of a small alphabet in order, else its likeliest symbols.</summary>
    public static string Summary(IReadOnlyList<string> names, Func<int, double> probability, string format = "0.00")
    {
        IEnumerable<int> shown = Enumerable.Range(0, names.Count);
        bool all = names.Count <= MostSymbolsShown && names.Sum(name => name.Length) <= 16;
        int[] likeliest = all
            ? []
            :
            [
                .. shown
                    .OrderByDescending(probability)
                    .Take(4)
                    .Where((symbol, rank) => rank == 0 || probability(symbol) >= 0.005),
            ];
        return string.Join(
                ' ',
                (all ? shown : likeliest.Take(3)).Select(symbol =>
                    SafeText.Escape(SafeText.ShortenName(names[symbol], 20))
                    + "="
                    + probability(symbol).ToString(format, CultureInfo.InvariantCulture)
                )
            ) + (likeliest.Length > 3 ? " ..." : "");
    }
}
