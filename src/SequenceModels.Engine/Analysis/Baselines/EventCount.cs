using System.Runtime.CompilerServices;

namespace SequenceModels.Baselines;

/// <summary>How often one session holds an event.</summary>
internal readonly record struct EventCount(int Event, int Count)
{
    /// <summary>A session's events in the order of their codes, without its gaps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ushort[] Sort(ushort[] codes)
    {
        const int LongestForInsertion = 64;
        var sorted = new ushort[codes.Length];
        if (codes.Length > LongestForInsertion)
        {
            codes.CopyTo(sorted, 0);
            Array.Sort(sorted);
        }
        else
        {
            SortByInsertion(codes, sorted);
        }
        // The gap has the highest code.
        return sorted is [.., Symbol.Gap] ? sorted[..Array.IndexOf(sorted, Symbol.Gap)] : sorted;
    }

    /// <summary>The counts of what <see cref="Sort"/> gave.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static EventCount[] OfSorted(ushort[] sorted)
    {
        int kinds = Math.Min(1, sorted.Length);
        for (int i = 1; i < sorted.Length; i++)
        {
            kinds += sorted[i] == sorted[i - 1] ? 0 : 1;
        }
        var counts = new EventCount[kinds];
        int kind = 0;
        for (int i = 0; i < sorted.Length; i++)
        {
            kind += i == 0 || sorted[i] == sorted[i - 1] ? 0 : 1;
            counts[kind] = new EventCount(sorted[i], counts[kind].Count + 1);
        }
        return counts;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static EventCount[] Of(ushort[] codes) => OfSorted(Sort(codes));

    /// <summary>For a short session this is faster than Array.Sort, which also starts unoptimised.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SortByInsertion(ushort[] codes, ushort[] sorted)
    {
        for (int i = 0; i < codes.Length; i++)
        {
            int place = i;
            while (place > 0 && sorted[place - 1] > codes[i])
            {
                sorted[place] = sorted[place - 1];
                place--;
            }
            sorted[place] = codes[i];
        }
    }
}
