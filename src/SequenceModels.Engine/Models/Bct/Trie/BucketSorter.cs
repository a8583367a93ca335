using System.Numerics;
using System.Runtime.CompilerServices;

namespace SequenceModels.Bct;

/// <summary>One thread's workspace for sorting a bucket of <see cref="WindowKeys"/> by their whole pasts.</summary>
internal sealed class BucketSorter(WindowKeys source, int depth, Work work)
{
    private const int LongestInsertion = 16;
    private const int WidestDigit = 12;
    private readonly byte[] _sharedLevels = source.SharedLevels();
    private readonly Stack<(int Start, int Length, int Level)> _ties = new();
    private ulong[] _spare = [];
    private ushort[] _shared = [];

    /// <returns>
    /// For each key but the last, how many symbols its past shares with the next one's. Valid until the next call.
    /// </returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<ushort> Sort(Span<ulong> bucket)
    {
        if (_spare.Length < bucket.Length)
        {
            _spare = HugePages.Allocate<ulong>(bucket.Length);
            _shared = new ushort[bucket.Length];
        }
        byte[] sharedLevels = _sharedLevels;
        _ties.Push((0, bucket.Length, 0));
        // Keys whose pasts agree as far as they hold them take the next part, and are sorted again.
        while (_ties.TryPop(out var tie))
        {
            work.Check();
            Span<ulong> keys = bucket.Slice(tie.Start, tie.Length);
            Span<ushort> shared = _shared.AsSpan(tie.Start, tie.Length - 1);
            if (tie.Level > 0)
            {
                source.Refill(keys, tie.Level);
            }
            SortByBits(keys, tie.Level > 0 ? 0 : source.SortedBits);
            int left = depth - tie.Level;
            int reached = tie.Level + source.Levels;
            for (int i = 0; i < shared.Length; i++)
            {
                shared[i] = (ushort)(
                    tie.Level + Math.Min(left, sharedLevels[BitOperations.LeadingZeroCount(keys[i] ^ keys[i + 1])])
                );
            }
            for (int i = 0; reached < depth && i < shared.Length; i++)
            {
                int first = i;
                while (i < shared.Length && shared[i] == reached)
                {
                    i++;
                }
                if (i > first)
                {
                    _ties.Push((tie.Start + first, i - first + 1, reached));
                }
            }
        }
        return _shared.AsSpan(0, bucket.Length - 1);
    }

    /// <summary>
    /// A stable radix sort from the highest bits that may differ. It recurses once per digit of a key.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SortByBits(Span<ulong> keys, int sorted)
    {
        int width = Math.Min(
            source.PastBits - sorted,
            Math.Min(WidestDigit, BitOperations.Log2((uint)keys.Length) + 2)
        );
        if (width == 0)
        {
            return;
        }
        if (keys.Length <= LongestInsertion)
        {
            Insert(keys);
            return;
        }
        work.Check();
        Span<int> ends = stackalloc int[1 << width];
        Span<ulong> spare = _spare.AsSpan(0, keys.Length);
        int shift = 64 - sorted - width;
        int mask = ends.Length - 1;
        foreach (ulong key in keys)
        {
            ends[(int)(key >> shift) & mask]++;
        }
        for (int digit = 0, start = 0; digit < ends.Length; digit++)
        {
            int size = ends[digit];
            ends[digit] = start;
            start += size;
        }
        foreach (ulong key in keys)
        {
            spare[ends[(int)(key >> shift) & mask]++] = key;
        }
        spare.CopyTo(keys);
        if (sorted + width == source.PastBits)
        {
            return;
        }
        for (int digit = 0, start = 0; digit < ends.Length; start = ends[digit++])
        {
            if (ends[digit] - start > 1)
            {
                SortByBits(keys[start..ends[digit]], sorted + width);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Insert(Span<ulong> keys)
    {
        for (int i = 1; i < keys.Length; i++)
        {
            ulong key = keys[i];
            int at = i;
            for (; at > 0 && keys[at - 1] > key; at--)
            {
                keys[at] = keys[at - 1];
            }
            keys[at] = key;
        }
    }
}
