using System.Numerics;
using System.Runtime.CompilerServices;

namespace SequenceModels.Baselines.Scoring;

/// <summary>
/// A hash table from numbers that are not negative to values. Unlike a Dictionary it is inlined into the hot loops, and
/// so is optimised from their first call.
/// </summary>
internal sealed class NumberTable<T>
    where T : struct
{
    private const int FewestSlots = 64;
    private Entry[] _entries = new Entry[FewestSlots];
    private int _count;

    /// <summary>The value of a key, or the default.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Get(long key) => SlotOf(key + 1).Value;

    /// <summary>
    /// The value of a key, which is added if need be. The reference holds until the next key is added.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref T GetOrAdd(long key)
    {
        if (2 * _count >= _entries.Length)
        {
            Grow();
        }
        ref Entry entry = ref SlotOf(key + 1);
        if (entry.KeyPlusOne == 0)
        {
            entry.KeyPlusOne = key + 1;
            _count++;
        }
        return ref entry.Value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Entry SlotOf(long keyPlusOne)
    {
        const ulong GoldenRatio = 0x9E3779B97F4A7C15;
        Entry[] entries = _entries;
        int slot = (int)(((ulong)keyPlusOne * GoldenRatio) >> (64 - BitOperations.Log2((uint)entries.Length)));
        while (entries[slot].KeyPlusOne != keyPlusOne && entries[slot].KeyPlusOne != 0)
        {
            slot = (slot + 1) & (entries.Length - 1);
        }
        return ref entries[slot];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Grow()
    {
        Entry[] old = _entries;
        _entries = new Entry[2 * old.Length];
        foreach (Entry entry in old)
        {
            if (entry.KeyPlusOne != 0)
            {
                SlotOf(entry.KeyPlusOne) = entry;
            }
        }
    }

    private struct Entry
    {
        public long KeyPlusOne;
        public T Value;
    }
}
