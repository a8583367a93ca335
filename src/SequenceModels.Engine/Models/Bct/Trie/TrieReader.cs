using System.Runtime.CompilerServices;
using SequenceModels.ContextTrees;

namespace SequenceModels.Bct;

/// <summary>Reads a trie one context at a time, each named by a link and a depth on its edge. For one thread.</summary>
internal sealed class TrieReader(ContextTrie trie)
{
    public const int MostNodes = 10_000_000;
    private readonly ushort[] _symbols = new ushort[trie.Prior.SymbolCount];
    private readonly int[] _counts = new int[trie.Prior.SymbolCount];

    /// <summary>The link of the context that is one symbol longer; 0 when it was never seen.</summary>
    public int ChildOf(int link, int depth, int symbol)
    {
        if (link == 0)
        {
            return 0;
        }
        if (depth == trie.DepthOf(link))
        {
            return trie[link].Child(trie[link].Find(symbol));
        }
        return SymbolOnEdge(link, depth) == symbol ? link : 0;
    }

    public int TotalOf(int link)
    {
        if (link > 0)
        {
            return trie[link].Total;
        }
        return link < 0 ? 1 : 0;
    }

    /// <summary>Adds a node with the counts at a link to a tree, and returns its index there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int CopyTo(TreeBuilder nodes, int parent, ushort symbol, int link)
    {
        if (link <= 0)
        {
            return link == 0 ? nodes.Add(parent, symbol, [], []) : nodes.Add(parent, symbol, [trie.Text[~link]], [1]);
        }
        TrieNode node = trie[link];
        int distinct = 0;
        for (int slot = 0; slot < node.Width; slot++)
        {
            if (node.Counts[slot] > 0)
            {
                _symbols[distinct] = (ushort)node.SymbolAt(slot);
                _counts[distinct++] = node.Counts[slot];
            }
        }
        if (!node.IsDense)
        {
            Array.Sort(_symbols, _counts, 0, distinct);
        }
        return nodes.Add(parent, symbol, _symbols.AsSpan(0, distinct), _counts.AsSpan(0, distinct));
    }

    /// <summary>Every context that was seen, as a plain tree.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public TreeNodes AllContexts(Work work)
    {
        const string Remedy = "Fit with a lower -Depth.";
        var nodes = new TreeBuilder();
        var pending = new Stack<PendingContext>([new PendingContext(trie.Root, 0, -1, 0)]);
        while (pending.TryPop(out PendingContext place))
        {
            if ((nodes.Count & 0xFFF) == 0)
            {
                work.Report("Listing contexts");
                if (nodes.Count > MostNodes)
                {
                    throw Fault.Limit(
                        "TreeTooLarge",
                        $"The model has seen more than {MostNodes:N0} contexts. {Remedy}"
                    );
                }
                Limits.RequireMemory(nodes.Bytes, Remedy);
            }
            int link = place.Link;
            int depth = place.Depth;
            int node = CopyTo(nodes, place.Parent, place.Symbol, place.Link);
            if (depth < trie.DepthOf(link))
            {
                pending.Push(new PendingContext(link, depth + 1, node, SymbolOnEdge(link, depth)));
            }
            else if (depth < trie.Prior.Depth)
            {
                TrieNode fork = trie[link];
                for (int slot = 0; slot < fork.Width; slot++)
                {
                    if (fork.Child(slot) != 0)
                    {
                        pending.Push(
                            new PendingContext(fork.Child(slot), depth + 1, node, (ushort)fork.SymbolAt(slot))
                        );
                    }
                }
            }
        }
        return nodes.Build();
    }

    private ushort SymbolOnEdge(int link, int depth) => trie.Text[trie.WitnessOf(link) - 1 - depth];

    /// <summary>A context still to be copied, with where it goes in the tree.</summary>
    internal readonly record struct PendingContext(int Link, int Depth, int Parent, ushort Symbol);
}
