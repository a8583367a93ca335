using System.Runtime.CompilerServices;

namespace SequenceModels.Ngram;

/// <summary>
/// Every context seen up to a depth, most recent symbol first. A chain of contexts with the same positions is one edge,
/// whose symbols are read from the text, so there is at most one node for each distinct n-gram at any depth.
/// </summary>
/// <remarks>
/// A <i>link</i> is 0 for none, the index of a node, or the complement of the only position that a context had.
/// </remarks>
internal sealed class NgramTrie
{
    public const string Remedy = "Lower -Depth, or fit a part of the data.";
    public const int Root = 1;
    private const int PreloadedPositions = 32;

    // A trie with fewer counts than this stays in the cache by itself.
    private const int FewestToPreload = 1 << 15;

    /// <param name="text">As <see cref="NgramText.Codes"/>. Nothing of it is counted yet.</param>
    public NgramTrie(ushort[] text, int depth)
    {
        Text = text;
        Depth = depth;
        Nodes.Add(depth: 0, witness: 0, slotBits: 2);
    }

    public NgramNodes Nodes { get; } = new();

    /// <summary>A learner replaces it by a longer one that begins the same.</summary>
    public ushort[] Text { get; set; }

    public int Depth { get; }

    /// <summary>How many counts the nodes hold.</summary>
    public long CountCells { get; private set; }

    public static NgramTrie Of(NgramText text, int depth, Work work)
    {
        var trie = new NgramTrie(text.Codes, depth);
        trie.AddRange(text.Weights, 0, text.Codes.Length, work);
        return trie;
    }

    /// <summary>Counts the positions of the text from a start up to an end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddRange(int[] weights, int start, int end, Work work)
    {
        ushort[] text = Text;
        int lastGap = text.AsSpan(0, start).LastIndexOf(Symbol.Gap);
        for (int position = start; position < end; position++)
        {
            if ((position & 0x3FFF) == 0)
            {
                work.Report("Counting contexts", (double)position / text.Length);
            }
            LookAhead(position, end);
            if (text[position] == Symbol.Gap)
            {
                lastGap = position;
            }
            else if (weights[position] > 0)
            {
                Add(position, Math.Min(Depth, position - lastGap - 1), weights[position]);
            }
        }
    }

    /// <summary>Makes the walks for the text's positions up to an end quicker. Call it at every position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void LookAhead(int position, int end)
    {
        if (position % PreloadedPositions == 0 && CountCells >= FewestToPreload)
        {
            Preload(position, Math.Min(PreloadedPositions, end - position));
        }
    }

    /// <summary>Counts the symbol at a position after each context up to a length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int position, int pastLength, int weight)
    {
        ushort[] text = Text;
        int symbol = text[position];
        int parent = 0;
        int index = Root;
        while (true)
        {
            ref NgramNode node = ref Nodes[index];
            ref SymbolSlot follower = ref Nodes.Claim(ref node, symbol);
            if (follower.Count == 0)
            {
                node.Distinct++;
                CountCells++;
                if (parent != 0)
                {
                    Extend(ref Nodes[parent], symbol);
                }
            }
            follower.Count += weight;
            node.Total += weight;
            if (node.Depth == pastLength)
            {
                follower.Extensions += weight;
                node.Extensions += weight;
                return;
            }

            ref int link = ref Nodes.Claim(ref node, text[position - 1 - node.Depth]).Child;
            if (link == 0 && weight == 1)
            {
                link = ~position;
                Extend(ref node, symbol);
                return;
            }
            ReadOnlySpan<ushort> past = text.AsSpan(position - pastLength, pastLength);
            link = link == 0 ? Nodes.Add(pastLength, position, 0) : NodeAt(link, Match(link, past, node.Depth + 1));
            parent = index;
            index = link;
        }
    }

    /// <summary>How many of a past's latest symbols agree with a link's edge, given that so many do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Match(int link, ReadOnlySpan<ushort> past, int matched)
    {
        ushort[] text = Text;
        int witness = link < 0 ? ~link : Nodes[link].Witness;
        int limit = link < 0 ? past.Length : Math.Min(past.Length, Nodes[link].Depth);
        while (matched < limit && text[witness - 1 - matched] == past[past.Length - 1 - matched])
        {
            matched++;
        }
        return matched;
    }

    /// <summary>
    /// Brings what some positions will need into the cache. One walk down waits for memory twice at every node; many
    /// walks taken a level at a time wait together.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Preload(int start, int count)
    {
        ushort[] text = Text;
        Span<(int Position, int Node)> walks = stackalloc (int, int)[count];
        for (int i = 0; i < count; i++)
        {
            walks[i] = (start + i, Root);
        }
        while (!walks.IsEmpty)
        {
            foreach ((int position, int index) in walks)
            {
                ref NgramNode node = ref Nodes[index];
                Nodes.PrefetchSlot(node, text[position]);
                Nodes.PrefetchSlot(node, text[Math.Max(0, position - 1 - node.Depth)]);
            }
            int goingOn = 0;
            foreach ((int position, int index) in walks)
            {
                ref NgramNode node = ref Nodes[index];
                int child = node.Depth < position ? Nodes.Find(node, text[position - 1 - node.Depth]).Child : 0;
                if (child > 0)
                {
                    Nodes.PrefetchNode(child);
                    walks[goingOn++] = (position, child);
                }
            }
            walks = walks[..goingOn];
        }
    }

    /// <summary>Notes that a symbol has followed one more of a node's longer contexts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Extend(ref NgramNode node, int symbol)
    {
        Nodes.Claim(ref node, symbol).Extensions++;
        node.Extensions++;
    }

    /// <summary>The node at a depth of a link's edge, which is cut there if it goes on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int NodeAt(int link, int depth) => link > 0 && Nodes[link].Depth == depth ? link : Cut(link, depth);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Cut(int link, int depth)
    {
        int witness = link < 0 ? ~link : Nodes[link].Witness;
        ushort earlier = depth < Depth ? Text[witness - 1 - depth] : Symbol.Gap;
        int index = Nodes.Add(depth, witness, slotBits: earlier == Symbol.Gap ? 0 : 2);
        ref NgramNode upper = ref Nodes[index];
        if (link < 0)
        {
            Inherit(ref upper, Text[witness], 1);
        }
        else
        {
            foreach (SymbolSlot slot in Nodes.SlotsOf(Nodes[link]))
            {
                if (slot.Count > 0)
                {
                    Inherit(ref upper, slot.Key - 1, slot.Count);
                }
            }
        }
        if (earlier != Symbol.Gap)
        {
            Nodes.Claim(ref upper, earlier).Child = link;
        }
        return index;
    }

    /// <summary>Gives a new node a count of the one longer context below it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Inherit(ref NgramNode node, int symbol, int count)
    {
        ref SymbolSlot slot = ref Nodes.Claim(ref node, symbol);
        slot.Count = count;
        slot.Extensions = 1;
        node.Total += count;
        node.Extensions++;
        node.Distinct++;
        CountCells++;
    }
}
