using System.Runtime.CompilerServices;

namespace SequenceModels.Ngram;

/// <summary>The contexts of one past that a trie has seen, from the empty one up. For one thread.</summary>
internal sealed class NgramPath(NgramTrie trie)
{
    private ContextLevel[] _levels = new ContextLevel[Math.Min(trie.Depth, 16) + 1];
    private int[] _links = new int[Math.Min(trie.Depth, 16) + 1];
    private int _count;

    /// <summary>
    /// By the length of the context. Their own counts are those of the last <see cref="CountSymbol"/>.
    /// </summary>
    public ReadOnlySpan<ContextLevel> Levels => _levels.AsSpan(0, _count);

    /// <summary>Beside the levels, the link of the edge that each lies on.</summary>
    public ReadOnlySpan<int> Links => _links.AsSpan(0, _count);

    /// <param name="past">Oldest symbol first, without a gap, and no longer than the depth.</param>
    /// <param name="isAfterGap">Whether a gap stands right before the past.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Follow(ReadOnlySpan<ushort> past, bool isAfterGap = false)
    {
        _count = 0;
        for (int link = NgramTrie.Root; link != 0; )
        {
            int matched = trie.Match(link, past, _count);
            if (matched >= _levels.Length)
            {
                Array.Resize(ref _levels, 2 * matched);
                Array.Resize(ref _links, 2 * matched);
            }
            NgramNode node = link > 0 ? trie.Nodes[link] : new NgramNode { Total = 1, Distinct = 1 };
            for (; _count <= matched; _count++)
            {
                bool isAtNode = link > 0 && _count == node.Depth;
                _links[_count] = link;
                _levels[_count] = new ContextLevel
                {
                    Total = node.Total,
                    TotalExtensions = isAtNode ? node.Extensions : node.Distinct,
                    Distinct = node.Distinct,
                    IsAtNode = isAtNode,
                };
            }
            if (!_levels[matched].IsAtNode || matched == past.Length)
            {
                break;
            }
            link = trie.Nodes.Find(node, past[past.Length - 1 - matched]).Child;
        }
        _levels[_count - 1].IsAfterGap = isAfterGap && _count > past.Length;
    }

    /// <summary>Puts a symbol's counts into the levels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CountSymbol(int symbol)
    {
        SymbolSlot slot = default;
        for (int k = 0; k < _count; k++)
        {
            // What never followed a context never followed a longer one.
            if (k == 0 || (slot.Count > 0 && _links[k] != _links[k - 1]))
            {
                slot = SlotAt(_links[k], symbol);
            }
            _levels[k].Count = slot.Count;
            _levels[k].Extensions = _levels[k].IsAtNode ? slot.Extensions : Math.Min(1, slot.Count);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private SymbolSlot SlotAt(int link, int symbol) =>
        link > 0
            ? trie.Nodes.Find(trie.Nodes[link], symbol)
            : new SymbolSlot { Count = trie.Text[~link] == symbol ? 1 : 0 };
}

/// <summary>The counts of one context, and of one symbol after it.</summary>
internal struct ContextLevel
{
    /// <summary>n.</summary>
    public int Count;

    /// <summary>m.</summary>
    public int Extensions;

    /// <summary>N.</summary>
    public int Total;

    /// <summary>M.</summary>
    public int TotalExtensions;

    /// <summary>T.</summary>
    public ushort Distinct;

    /// <summary>False inside an edge, where the context has one longer context only.</summary>
    public bool IsAtNode;

    /// <summary>
    /// Whether a gap hides what came before it. It then stands for all its longer contexts, and not for a new one, so
    /// that every occurrence counts in full.
    /// </summary>
    public bool IsAfterGap;
}
