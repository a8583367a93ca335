using System.Globalization;

namespace SequenceModels.ContextTrees;

/// <summary>Draws a tree as lines of text.</summary>
internal static class TreeDrawing
{
    private const int MostSymbolsShown = 6;
    private const int MostLikeliestShown = 3;
    private const double LeastShown = 0.005;
    private const int LeastNameWidth = 20;
    private const int ContextWidth = 54;
    private const int SummaryWidth = 60;
    private const string More = " ...";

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
                depth == 0 ? "(root)" : indents[depth - 1] + (last ? lastBranch : branch) + ContextOf(tree, node);
            string counts = tree.HasCounts ? Invariant($"  n={nodes.TotalOf(node)}  {Summary(tree, node)}") : "";
            yield return start + counts + (cut ? "  [+]" : "");
            foreach (string note in tree.NotesOn(node))
            {
                yield return indents[depth] + (hasChildren && !cut ? trunk : "   ") + SafeText.Escape(note);
            }
        }
    }

    /// <summary>A node's distribution in a few words; nothing for a tree that saw no data.</summary>
    public static string Summary(ContextTree tree, int node, int width = SummaryWidth) =>
        tree.HasCounts
            ? Summary(tree.Symbols.Texts, SymbolNames.Of(tree.Symbols), symbol => tree.Probability(node, symbol), width)
            : "";

    /// <summary>
    /// A distribution in a few words: all of a small alphabet in order, else as many of its likeliest symbols as fit.
    /// </summary>
    public static string Summary(
        IReadOnlyList<string> names,
        NameShortener shortener,
        Func<int, double> probability,
        int width,
        string format = "0.00"
    )
    {
        string ValueOf(int symbol) => "=" + probability(symbol).ToString(format, CultureInfo.InvariantCulture);
        IEnumerable<int> symbols = Enumerable.Range(0, names.Count);
        if (names.Count <= MostSymbolsShown && names.Sum(name => name.Length) <= 16)
        {
            string all = string.Join(' ', symbols.Select(symbol => SafeText.Escape(names[symbol]) + ValueOf(symbol)));
            if (all.Length <= width)
            {
                return all;
            }
        }
        int[] likeliest =
        [
            .. symbols
                .OrderByDescending(probability)
                .Take(MostLikeliestShown + 1)
                .Where((symbol, rank) => rank == 0 || probability(symbol) >= LeastShown),
        ];
        string Describe(int count)
        {
            string[] values = Array.ConvertAll(likeliest[..count], ValueOf);
            string more = count < likeliest.Length ? More : "";
            int room = width - more.Length - values.Sum(value => value.Length);
            string[] texts = Array.ConvertAll(likeliest[..count], symbol => names[symbol]);
            string[] fitted = SymbolNames.Share(shortener, texts, room, gap: 1, count == 1 ? room : LeastNameWidth);
            return string.Join(' ', fitted.Zip(values, string.Concat)) + more;
        }
        int shown = Math.Min(MostLikeliestShown, likeliest.Length);
        while (shown > 1 && Describe(shown).Length > width)
        {
            shown--;
        }
        return Describe(shown);
    }

    private static string ContextOf(ContextTree tree, int node) =>
        SymbolNames.Whole(tree.ContextSymbols, tree.Nodes.ContextOf(node), ContextWidth);
}
