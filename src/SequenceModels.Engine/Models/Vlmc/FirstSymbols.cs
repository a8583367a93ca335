using SequenceModels.ContextTrees;

namespace SequenceModels.Vlmc;

/// <summary>
/// The symbols that have no past, which only the root counts. R's VLMC prunes with them, and then leaves them out.
/// </summary>
/// <param name="Counts">By symbol.</param>
internal sealed record FirstSymbols(int[] Counts)
{
    /// <summary>Null when no symbol has a past, as the root would have no counts left.</summary>
    public static FirstSymbols? Of(Corpus corpus)
    {
        var counts = new int[corpus.Alphabet.Count];
        foreach (var (start, _) in corpus.Runs())
        {
            counts[corpus.Codes[start]]++;
        }
        return counts.Sum() < corpus.SymbolCount ? new FirstSymbols(counts) : null;
    }

    public TreeNodes TakeOutOf(TreeNodes nodes) => Change(nodes, -1);

    public TreeNodes PutBackInto(TreeNodes nodes) => Change(nodes, 1);

    private TreeNodes Change(TreeNodes nodes, int sign)
    {
        int[] root = [.. Counts.Select((count, symbol) => nodes.CountOf(TreeNodes.Root, symbol) + sign * count)];
        ushort[] symbols = [.. Enumerable.Range(0, root.Length).Where(at => root[at] > 0).Select(at => (ushort)at)];
        var builder = new TreeBuilder();
        builder.Add(-1, 0, symbols, Array.FindAll(root, count => count > 0));
        for (int node = 1; node < nodes.Count; node++)
        {
            builder.Add(nodes.ParentOf(node), nodes.SymbolOf(node), nodes.SymbolsAfter(node), nodes.CountsOf(node));
        }
        return builder.Build();
    }
}
