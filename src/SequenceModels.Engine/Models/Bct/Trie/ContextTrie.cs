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
/// <param name="expectedCells">A guess at its size, which only decides how memory is asked for.</param>
internal sealed class ContextTrie(BctPrior prior, ushort[] text, long expectedCells)
{
    public const string Remedy = "Lower -Depth, or fit a part of the data, taken with Slice().";
    private const int PageBits = 18;
    private const int PageSize = 1 << PageBits;
    private const int MostPages = 1 << (31 - PageBits);
    private const int MostLevelsPreloaded = 32;
    private readonly Slabs<int> _slabs = new(expectedCells);
    private readonly Lock _gate = new();
    private readonly int _symbolCount = prior.SymbolCount;
    private readonly int _depth = prior.Depth;

    // Replaced by a longer copy when it is full. A thread only reads pages that were there before it asked.
    private ArraySegment<int>[] _pages = new ArraySegment<int>[16];
    private int _pageCount;
    private long _cells;

    public BctPrior Prior => prior;

    public ushort[] Text { get; set; } = text;

    public int Root { get; set; }

    public TrieNode this[int address]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            ArraySegment<int> page = _pages[address >> PageBits];
            // Addresses come only from Allocate. A range check would read the array's first line, and so miss the cache
            // again.
            ref int first = ref MemoryMarshal.GetArrayDataReference(page.Array!);
            return new TrieNode(ref Unsafe.Add(ref first, page.Offset + (address & (PageSize - 1))), _symbolCount);
        }
    }

    /// <summary>A copy to learn into. It shares the text, which a learner only ever replaces by a longer one.</summary>
    public ContextTrie Clone(Work work)
    {
        Limits.RequireMemory(8.0 * _cells, Remedy);
        var copy = new ContextTrie(prior, Text, _cells) { Root = Root };
        for (int page = 0; page < _pageCount; page++)
        {
            copy.AddPage(_pages[page].Count);
        }
        work.For(_pageCount, page => _pages[page].CopyTo(copy._pages[page]));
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
        // A thread's pages grow, but stay a small part of the whole, as its last one is left part empty.
        long grown = Math.Min(2 * lastLength, Interlocked.Read(ref _cells) / 8);
        int length = (int)Math.Min(PageSize, Math.Max(grown, 4 * Math.Max(needed, 1024)));
        int page = AddPage(length);
        _pages[page].AsSpan().Clear();
        // The first cell stays unused, so that no node has address 0.
        return new Cursor
        {
            Next = (page << PageBits) + 1,
            Left = length - 1,
            PageLength = length,
        };
    }

    /// <summary>The number of a new page, which is not cleared.</summary>
    private int AddPage(int length)
    {
        lock (_gate)
        {
            if (_pageCount == MostPages)
            {
                throw Fault.Limit(
                    "ModelTooLarge",
                    $"The contexts of this data take more than 8 GB, the limit for one model. {Remedy}"
                );
            }
            Limits.RequireMemory(4.0 * _cells + 18.0 * Text.Length, Remedy);
            if (_pageCount == _pages.Length)
            {
                var longer = new ArraySegment<int>[2 * _pageCount];
                _pages.CopyTo(longer, 0);
                Volatile.Write(ref _pages, longer);
            }
            _pages[_pageCount] = _slabs.Take(length);
            _cells += length;
            return _pageCount++;
        }
    }

    /// <summary>The free part of one thread's page. The default has none.</summary>
    internal record struct Cursor(int Next, int Left, int PageLength);
}
