using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SequenceModels.Bct;

/// <summary>
/// Every context seen up to the prior's depth, with its counts. A chain of contexts with the same positions is one
/// edge, whose symbols are read from the text, so there are fewer than two nodes per distinct context at any depth.
/// An edge ends in a <i>fork</i> with several children, or in a <i>leaf</i> at the greatest depth.
/// </summary>
/// <remarks>
/// A <i>link</i> is 0 for no data, the address of a node, or the complement of an offset in the text for a context
/// that was seen only there.
/// </remarks>
internal sealed class ContextTrie(BctPrior prior, ushort[] text)
{
    public const string Remedy = "Lower -Depth, or fit a part of the data, taken with Slice().";
    private const int PageBits = 18;
    private const int PageSize = 1 << PageBits;
    private const int MostPages = 1 << (31 - PageBits);
    private const int MostLevelsPreloaded = 32;
    private readonly int[][] _pages = new int[MostPages][];
    private readonly int _symbolCount = prior.SymbolCount;
    private readonly int _depth = prior.Depth;
    private int _pageCount;

    public BctPrior Prior => prior;

    public ushort[] Text { get; set; } = text;

    public int Root { get; set; }

    public TrieNode this[int address]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        // Addresses come only from Allocate. A range check would read the page's first line, and so miss the cache
        // again.
        get =>
            new(
                ref Unsafe.Add(
                    ref MemoryMarshal.GetArrayDataReference(_pages[address >> PageBits]),
                    address & (PageSize - 1)
                ),
                _symbolCount
            );
    }

    /// <summary>A copy to learn into. It shares the text, which a learner only ever replaces by a longer one.</summary>
    public ContextTrie Clone(Work work)
    {
        Limits.RequireMemory(8.0 * PageSize * _pageCount, Remedy);
        var copy = new ContextTrie(prior, Text) { Root = Root, _pageCount = _pageCount };
        work.For(_pageCount, page => copy._pages[page] = [.. _pages[page]]);
        return copy;
    }

    /// <summary>
    /// Brings the nodes that coming positions will need into the cache. One walk down waits for memory at every node;
    /// many walks taken a level at a time wait together.
    /// </summary>
    /// <param name="codes">The positions, after as many codes as the depth.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Preload(ReadOnlySpan<ushort> codes)
    {
        Span<int> links = stackalloc int[codes.Length - _depth];
        links.Fill(Root);
        for (int level = 0, active = 1; active > 0 && level < MostLevelsPreloaded; level++)
        {
            active = 0;
            for (int i = 0; i < links.Length; i++)
            {
                if (links[i] <= 0)
                {
                    continue;
                }
                TrieNode node = this[links[i]];
                int symbol = node.Depth < _depth ? codes[i + _depth - 1 - node.Depth] : Symbol.Gap;
                int link = links[i] = symbol == Symbol.Gap ? 0 : node.Child(node.Find(symbol));
                if (link <= 0)
                {
                    continue;
                }
                this[link].Prefetch();
                active++;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int DepthOf(int link) => link < 0 ? _depth : this[link].Depth;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int WitnessOf(int link) => link < 0 ? ~link : this[link].Witness;

    /// <summary>At most this many slots hold the counts at a link.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int SymbolsAt(int link) => link < 0 ? 1 : this[link].Used;

    /// <summary>A node without counts, with room for so many symbols.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Allocate(ref Cursor cursor, int depth, int witness, int symbols)
    {
        int width = TrieNode.WidthFor(symbols, _symbolCount);
        int below = TrieNode.CellsBelow(width, depth < _depth);
        int size = below + TrieNode.CellsAbove(width, _symbolCount);
        if (cursor.Left < size)
        {
            cursor = NewPage(size, cursor.PageLength);
        }
        int address = cursor.Next + below;
        cursor.Next += size;
        cursor.Left -= size;
        this[address].Initialize(depth, witness, width);
        return address;
    }

    /// <summary>The address of the node, or of a wider copy when it has no room for the symbol.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int MakeRoom(ref Cursor cursor, int address, int symbol) =>
        this[address].HasRoomFor(symbol) ? address : Widen(ref cursor, address);

    /// <summary>The address of a copy of the node with more slots.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Widen(ref Cursor cursor, int address)
    {
        TrieNode old = this[address];
        int moved = Allocate(ref cursor, old.Depth, old.Witness, old.Width);
        TrieNode wider = this[moved];
        wider.Add(old);
        if (old.Depth == _depth)
        {
            return moved;
        }
        wider.Odds = old.Odds;
        for (int slot = 0; slot < old.Width; slot++)
        {
            if (old.Child(slot) != 0)
            {
                wider.Child(wider.Claim(old.SymbolAt(slot))) = old.Child(slot);
            }
        }
        return moved;
    }

    private Cursor NewPage(int needed, int lastLength)
    {
        int length = Math.Min(PageSize, 4 * Math.Max(needed, Math.Max(256, lastLength)));
        int page = Interlocked.Increment(ref _pageCount) - 1;
        if (page >= MostPages)
        {
            throw Fault.Limit(
                "ModelTooLarge",
                $"The contexts of this data take more than 8 GB, the limit for one model. {Remedy}"
            );
        }
        Limits.RequireMemory(4.0 * PageSize * page + 18.0 * Text.Length, Remedy);
        _pages[page] = new int[length];
        // The first cell stays unused, so that no node has address 0.
        return new Cursor
        {
            Next = (page << PageBits) + 1,
            Left = length - 1,
            PageLength = length,
        };
    }

    /// <summary>The free part of one thread's page. The default has none.</summary>
    internal record struct Cursor(int Next, int Left, int PageLength);
}
