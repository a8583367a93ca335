using System.Runtime.CompilerServices;

namespace SequenceModels.Runtime;

/// <summary>
/// Finds the order of many numbers, and keeps equal ones as they came. It takes a pass for each byte in which they
/// differ, and unlike Array.Sort it is optimised from its first call.
/// </summary>
internal static class RadixSort
{
    private const int Digits = 256;
    private const ulong SignBit = 1UL << 63;

    /// <summary>The indexes of the keys, from the least key up.</summary>
    public static int[] Order(ReadOnlySpan<ulong> keys) => OrderByBits(keys.ToArray());

    /// <inheritdoc cref="Order(ReadOnlySpan{ulong})"/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] Order(ReadOnlySpan<long> keys)
    {
        ulong[] bits = HugePages.Allocate<ulong>(keys.Length);
        for (int i = 0; i < bits.Length; i++)
        {
            bits[i] = (ulong)keys[i] ^ SignBit;
        }
        return OrderByBits(bits);
    }

    /// <summary>The indexes of the keys, from the least key up. None may be NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] Order(ReadOnlySpan<double> keys)
    {
        ulong[] bits = HugePages.Allocate<ulong>(keys.Length);
        for (int i = 0; i < bits.Length; i++)
        {
            // The bits of a negative number grow as it falls. Minus zero must tie with zero.
            ulong own = BitConverter.DoubleToUInt64Bits(keys[i]);
            bits[i] = keys[i] < 0 ? ~own : own | SignBit;
        }
        return OrderByBits(bits);
    }

    /// <summary>The items in an order that was found for their keys.</summary>
    public static T[] Arrange<T>(T[] items, int[] order) => Array.ConvertAll(order, index => items[index]);

    /// <param name="keys">They are written over.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] OrderByBits(ulong[] keys)
    {
        int[] order = HugePages.Allocate<int>(keys.Length);
        ulong differing = 0;
        for (int i = 0; i < keys.Length; i++)
        {
            order[i] = i;
            differing |= keys[i] ^ keys[0];
        }
        ulong[] nextKeys = HugePages.Allocate<ulong>(keys.Length);
        int[] nextOrder = HugePages.Allocate<int>(keys.Length);
        for (int shift = 0; shift < 64; shift += 8)
        {
            if ((byte)(differing >> shift) != 0)
            {
                SortByByte(shift, keys, order, nextKeys, nextOrder);
                (keys, nextKeys) = (nextKeys, keys);
                (order, nextOrder) = (nextOrder, order);
            }
        }
        return order;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SortByByte(int shift, ulong[] keys, int[] order, ulong[] sortedKeys, int[] sortedOrder)
    {
        Span<int> next = stackalloc int[Digits + 1];
        foreach (ulong key in keys)
        {
            next[(byte)(key >> shift) + 1]++;
        }
        for (int digit = 0; digit < Digits; digit++)
        {
            next[digit + 1] += next[digit];
        }
        for (int i = 0; i < keys.Length; i++)
        {
            int place = next[(byte)(keys[i] >> shift)]++;
            sortedKeys[place] = keys[i];
            sortedOrder[place] = order[i];
        }
    }
}
