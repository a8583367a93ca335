using System.Runtime.CompilerServices;

namespace SequenceModels.Baselines;

/// <summary>How often one session holds an event.</summary>
internal readonly record struct EventCount(int Event, int Count)
{
    /// <summary>A session's events in the order of their codes, without its gaps.</summary>
    public static ushort[] Sort(ushort[] codes)
    {
        ushort[] sorted = [.. codes];
        Array.Sort(sorted);
        int firstGap = Array.IndexOf(sorted, Symbol.Gap);
        return firstGap < 0 ? sorted : sorted[..firstGap];
    }

    /// <summary>The counts of what <see cref="Sort"/> gave.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static List<EventCount> OfSorted(ushort[] sorted)
    {
        var counts = new List<EventCount>(Math.Min(sorted.Length, 32));
        int start = 0;
        for (int i = 1; i <= sorted.Length; i++)
        {
            if (i == sorted.Length || sorted[i] != sorted[start])
            {
                counts.Add(new EventCount(sorted[start], i - start));
                start = i;
            }
        }
        return counts;
    }

    public static List<EventCount> Of(ushort[] codes) => OfSorted(Sort(codes));
}
