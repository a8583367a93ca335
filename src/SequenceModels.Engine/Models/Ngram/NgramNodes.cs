using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SequenceModels.Ngram;

/// <summary>A context that was seen more than once, with a small hash table of <see cref="SymbolSlot"/>s.</summary>
internal struct NgramNode
{
    /// <summary>A position of the text whose past ends in this context.</summary>
    public int Witness;

    /// <summary>N: the sum of the slots' counts.</summary>
    public int Total;

    /// <summary>M: the sum of the slots' extensions.</summary>
    public int Extensions;

    public int FirstSlot;
    public ushort Depth;

    /// <summary>T: how many symbols have followed it.</summary>
    public ushort Distinct;

    public ushort SlotsUsed;

    /// <summary>The table has 2 to this power slots.</summary>
    public byte SlotBits;
}

/// <summary>What a context knows of one symbol, as one that follows it and as one that comes before it.</summary>
internal struct SymbolSlot
{
    /// <summary>The symbol plus 1; 0 in a free slot.</summary>
    public int Key;

    /// <summary>n: how often the symbol followed.</summary>
    public int Count;

    /// <summary>m: in how many longer contexts it followed. An occurrence with no longer past counts as one.</summary>
    public int Extensions;

    /// <summary>The link to the contexts that have the symbol before this one.</summary>
    public int Child;
}

/// <summary>Holds nodes and their slots in pages, so that growing neither copies nor moves them.</summary>
internal sealed class NgramNodes
{
    private const int NodePageBits = 13;
    private const int SlotPageBits = 16;
    private const int SlotsPerPage = 1 << SlotPageBits;
    private const int MostSlotPages = 1 << (31 - SlotPageBits);

    // Tables up to this size may fill up; larger ones stay a quarter empty.
    private const int LargestFullTable = 8;

    // By the bits of their size, the tables that nodes have outgrown.
    private readonly Stack<int>[] _freeTables =
    [
        .. Enumerable.Range(0, SlotPageBits + 1).Select(_ => new Stack<int>()),
    ];
    private readonly Slabs<NgramNode> _nodeSlabs = new();
    private readonly Slabs<SymbolSlot> _slotSlabs = new();
    private ArraySegment<NgramNode>[] _nodePages = [];
    private ArraySegment<SymbolSlot>[] _slotPages = [];

    // Node 0 stays unused, as link 0 stands for none.
    private int _nodeCount = 1;
    private int _usedInPage = SlotsPerPage;

    public ref NgramNode this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref _nodePages[index >> NodePageBits].At(index & ((1 << NodePageBits) - 1));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Add(int depth, int witness, int slotBits)
    {
        if (_nodeCount >> NodePageBits == _nodePages.Length)
        {
            _nodePages = [.. _nodePages, _nodeSlabs.Take(1 << NodePageBits)];
        }
        ref NgramNode node = ref this[_nodeCount];
        node = default;
        node.Depth = (ushort)depth;
        node.Witness = witness;
        node.SlotBits = (byte)slotBits;
        node.FirstSlot = TakeTable(slotBits);
        return _nodeCount++;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<SymbolSlot> SlotsOf(in NgramNode node) => TableAt(node.FirstSlot, node.SlotBits);

    /// <summary>A copy of the symbol's slot, which is all zero when the node has none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SymbolSlot Find(in NgramNode node, int symbol)
    {
        Span<SymbolSlot> slots = SlotsOf(node);
        int index = Probe(slots, node.SlotBits, symbol + 1);
        return index < 0 ? default : slots[index];
    }

    /// <summary>The symbol's slot, made if need be. It is valid until the node is next asked for one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref SymbolSlot Claim(ref NgramNode node, int symbol)
    {
        Span<SymbolSlot> slots = SlotsOf(node);
        int index = Probe(slots, node.SlotBits, symbol + 1);
        if (index >= 0 && slots[index].Key != 0)
        {
            return ref slots[index];
        }
        bool isCrowded =
            slots.Length is > LargestFullTable and < SlotsPerPage && 4 * node.SlotsUsed >= 3 * slots.Length;
        if (index < 0 || isCrowded)
        {
            Widen(ref node);
            slots = SlotsOf(node);
            index = Probe(slots, node.SlotBits, symbol + 1);
        }
        node.SlotsUsed++;
        slots[index].Key = symbol + 1;
        return ref slots[index];
    }

    /// <summary>Asks for the memory where a symbol's slot most likely lies.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe void PrefetchSlot(in NgramNode node, int symbol) =>
        Prefetch.Line(Unsafe.AsPointer(ref SlotsOf(node)[FirstProbe(node.SlotBits, symbol + 1)]));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe void PrefetchNode(int index) => Prefetch.Line(Unsafe.AsPointer(ref this[index]));

    /// <summary>Fibonacci hashing of 16 bits, under which no two keys collide in the largest table.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FirstProbe(int bits, int key) => (ushort)(key * 40503) >> (16 - bits);

    /// <summary>The index of the key's slot, or else of a free one; -1 when there is neither.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Probe(Span<SymbolSlot> slots, int bits, int key)
    {
        int index = FirstProbe(bits, key);
        for (int tried = 0; tried < slots.Length; tried++)
        {
            if (slots[index].Key == key || slots[index].Key == 0)
            {
                return index;
            }
            index = (index + 1) & (slots.Length - 1);
        }
        return -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<SymbolSlot> TableAt(int first, int bits) =>
        MemoryMarshal.CreateSpan(ref _slotPages[first >> SlotPageBits].At(first & (SlotsPerPage - 1)), 1 << bits);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Widen(ref NgramNode node)
    {
        Span<SymbolSlot> old = SlotsOf(node);
        _freeTables[node.SlotBits].Push(node.FirstSlot);
        node.SlotBits++;
        node.FirstSlot = TakeTable(node.SlotBits);
        Span<SymbolSlot> wider = SlotsOf(node);
        foreach (SymbolSlot slot in old)
        {
            if (slot.Key != 0)
            {
                wider[Probe(wider, node.SlotBits, slot.Key)] = slot;
            }
        }
        old.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int TakeTable(int bits)
    {
        if (_freeTables[bits].TryPop(out int free))
        {
            return free;
        }
        if (_usedInPage + (1 << bits) > SlotsPerPage)
        {
            AddSlotPage();
        }
        int first = ((_slotPages.Length - 1) << SlotPageBits) + _usedInPage;
        _usedInPage += 1 << bits;
        TableAt(first, bits).Clear();
        return first;
    }

    private void AddSlotPage()
    {
        if (_slotPages.Length == MostSlotPages)
        {
            throw Fault.Limit("ModelTooLarge", $"The data has more contexts than one model holds. {NgramTrie.Remedy}");
        }
        double slotBytes = (double)Unsafe.SizeOf<SymbolSlot>() * SlotsPerPage * (_slotPages.Length + 1);
        Limits.RequireMemory(slotBytes + (double)Unsafe.SizeOf<NgramNode>() * _nodeCount, NgramTrie.Remedy);
        _slotPages = [.. _slotPages, _slotSlabs.Take(SlotsPerPage)];
        _usedInPage = 0;
    }
}
