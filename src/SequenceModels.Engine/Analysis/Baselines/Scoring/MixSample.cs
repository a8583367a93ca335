using System.Runtime.CompilerServices;

namespace SequenceModels.Baselines.Scoring;

/// <summary>The mixes that sessions are compared with: all of them, or a sample that their content decides.</summary>
/// <param name="Represented">For each reference, how many sessions it stands for.</param>
internal sealed record MixSample(Mix[] References, double[] Represented)
{
    /// <summary>Up to this many mixes are all kept.</summary>
    public const int MostExact = 4096;

    public static MixSample Draw(Mix[] mixes, int eventCount, int size)
    {
        if (mixes.Length <= MostExact)
        {
            return new MixSample(mixes, Array.ConvertAll(mixes, mix => (double)mix.Count));
        }

        // Priority sampling: a frequent mix is always kept, and each other that is kept stands for those that are not.
        mixes = RadixSort.Arrange(mixes, RadixSort.Order(Array.ConvertAll(mixes, mix => -Priority(mix))));
        double threshold = Priority(mixes[size]);
        List<Mix> references = [.. mixes[..size]];
        List<double> represented = [.. references.Select(mix => Math.Max(mix.Count, threshold))];

        // A rare event that the sample missed would look new, so some of its holders are added.
        var holders = new int[eventCount];
        for (int i = 0; i < mixes.Length && references.Count < 2 * size; i++)
        {
            if (i >= size)
            {
                if (!HasRareEvent(mixes[i], holders))
                {
                    continue;
                }
                references.Add(mixes[i]);
                represented.Add(mixes[i].Count);
            }
            foreach (EventCount item in EventCount.OfSorted(mixes[i].Sorted))
            {
                holders[item.Event]++;
            }
        }
        return new MixSample([.. references], [.. represented]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool HasRareEvent(Mix mix, int[] holders)
    {
        foreach (ushort code in mix.Sorted)
        {
            if (holders[code] <= NeighbourSearch.Few)
            {
                return true;
            }
        }
        return false;
    }

    private static double Priority(Mix mix) =>
        mix.Count / Math.ScaleB((CodesComparer.Hash(mix.Sorted) >> 11) + 1.0, -53);
}
