using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace SequenceModels.Bct;

/// <summary>
/// A view of one node's cells in a <see cref="ContextTrie"/>. A node has a <i>slot</i> per symbol, for the count of
/// that symbol and the child that it leads to. With few symbols in use, the slots are a hash table instead.
/// </summary>
/// <remarks>
/// From the node's address upwards: total, witness, depth and width, counts, then for a hash table the keys and their
/// number. Only a fork has cells downwards: best split, odds, children. A fork over four symbols takes 64 bytes.
/// </remarks>
internal readonly ref struct TrieNode
{
    /// <summary>The largest alphabet for which every node has all its slots.</summary>
    public const int AlwaysDense = 8;
    private const int Header = 3;
    private const int ForkHeader = 5;
    private readonly ref int _cell;
    private readonly int _symbolCount;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TrieNode(ref int cell, int symbolCount)
    {
        _cell = ref cell;
        _symbolCount = symbolCount;
    }

    public ref int Total => ref _cell;

    /// <summary>An offset in the trie's text whose past ends in the node's context.</summary>
    public int Witness => Unsafe.Add(ref _cell, 1);

    public int Depth => (ushort)Unsafe.Add(ref _cell, 2);

    /// <summary>The number of slots.</summary>
    public int Width => Unsafe.Add(ref _cell, 2) >>> 16;

    public bool IsDense => Width == _symbolCount;

    /// <summary>By slot.</summary>
    public Span<int> Counts
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(ref Unsafe.Add(ref _cell, Header), Width);
    }

    /// <summary>At most this many slots are in use.</summary>
    public int Used => IsDense ? Width : Key(Width);

    /// <summary>For the whole edge that ends in this fork.</summary>
    public ref Odds Odds => ref Unsafe.As<int, Odds>(ref Unsafe.Subtract(ref _cell, ForkHeader));

    /// <summary>
    /// The log-score of the best subtree that splits this fork. Learning symbol by symbol does not keep it up.
    /// </summary>
    public ref double BestSplit => ref Unsafe.As<int, double>(ref Unsafe.Subtract(ref _cell, 2));

    /// <summary>The width that holds so many symbols.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int WidthFor(int symbols, int symbolCount)
    {
        if (symbolCount <= AlwaysDense)
        {
            return symbolCount;
        }
        int width = (int)BitOperations.RoundUpToPowerOf2((uint)(symbols + symbols / 4 + 1));
        return 2 * width > symbolCount ? symbolCount : width;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CellsBelow(int width, bool isFork) => isFork ? ForkHeader + width : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CellsAbove(int width, int symbolCount) => Header + (width == symbolCount ? width : 2 * width + 1);

    /// <summary>Makes a node of cells that are all zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Initialize(int depth, int witness, int width)
    {
        Unsafe.Add(ref _cell, 1) = witness;
        Unsafe.Add(ref _cell, 2) = depth | (width << 16);
    }

    /// <summary>Asks for both ends of a small node. It is only a hint, so the node need not be pinned.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe void Prefetch()
    {
        if (!Sse.IsSupported)
        {
            return;
        }
        var cell = (int*)Unsafe.AsPointer(ref _cell);
        Sse.Prefetch0(cell - ForkHeader - 4);
        Sse.Prefetch0(cell + Header + 3);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref int Child(int slot) => ref Unsafe.Subtract(ref _cell, ForkHeader + 1 + slot);

    /// <summary>-1 for an empty slot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int SymbolAt(int slot) => IsDense ? slot : Key(slot) - 1;

    /// <summary>The symbol's slot, or else an empty one, whose count and child are 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(int symbol)
    {
        if (IsDense)
        {
            return symbol;
        }
        int mask = Width - 1;
        int slot = (int)((uint)symbol * 0x9E3779B1 >> 16) & mask;
        while (Key(slot) != symbol + 1 && Key(slot) != 0)
        {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasRoomFor(int symbol) =>
        IsDense || Key(Find(symbol)) != 0 || WidthFor(Used + 1, _symbolCount) <= Width;

    /// <summary>The symbol's slot, which is taken if need be. There must be room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Claim(int symbol)
    {
        if (IsDense)
        {
            return symbol;
        }
        int slot = Find(symbol);
        if (Key(slot) == 0)
        {
            Key(Width)++;
            Key(slot) = symbol + 1;
        }
        return slot;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int symbol, int count)
    {
        Counts[Claim(symbol)] += count;
        Total += count;
    }

    /// <summary>Adds another node's counts, for which there must be room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(TrieNode source)
    {
        Span<int> counts = source.Counts;
        Span<int> sums = Counts;
        if (source.IsDense && IsDense)
        {
            for (int slot = 0; slot < counts.Length; slot++)
            {
                sums[slot] += counts[slot];
            }
        }
        else
        {
            AddSparse(this, source);
        }
        Total += source.Total;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Estimate(int symbol) => BctPrior.Estimate(Counts[Find(symbol)], Total, _symbolCount);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddSparse(TrieNode target, TrieNode source)
    {
        for (int slot = 0; slot < source.Width; slot++)
        {
            if (source.Counts[slot] > 0)
            {
                target.Counts[target.Claim(source.SymbolAt(slot))] += source.Counts[slot];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref int Key(int slot) => ref Unsafe.Add(ref _cell, Header + Width + slot);
}
