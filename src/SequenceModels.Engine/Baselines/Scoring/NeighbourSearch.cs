using System.Runtime.CompilerServices;

namespace SequenceModels.Baselines.Scoring;

/// <summary>
/// Finds how far a session lies from its nearest neighbours, by the events that it holds. For one thread.
/// </summary>
internal sealed class NeighbourSearch(MixIndex index)
{
    /// <summary>The neighbours of a session among normal ones.</summary>
    public const int Few = 3;

    // A session whose events' rarities sum to more than this has more ways to differ than a distance of 1 can show.
    private const double PlainRarity = 20;
    private const int Bins = 512;
    private readonly float[] _distances = new float[index.SlotCount];
    private readonly double[] _binCounts = new double[Bins + 1];
    private readonly double[] _binSums = new double[Bins + 1];

    /// <summary>The mean distance to the nearest sessions, raised for a session of many rare events.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Distance(ushort[] codes, bool isMember, int neighbours)
    {
        ushort[] sorted = EventCount.Sort(codes);
        Mix? same = index.Find(sorted);
        int wanted = neighbours - (same?.Count ?? 0) + (isMember ? 1 : 0);
        if (wanted <= 0)
        {
            return 0;
        }
        List<EventCount> events = EventCount.OfSorted(sorted);
        index.FillDistances(events, isMember, _distances);
        int ownSlot = same?.Slot ?? -1;
        double sum = neighbours <= Few ? SumOfFew(wanted, ownSlot) : SumOfMany(wanted, ownSlot);
        double rarity = 0;
        foreach (EventCount item in events)
        {
            rarity += index.Rarity(item.Event, isMember);
        }
        return sum / neighbours * Math.Sqrt(Math.Max(1, rarity / PlainRarity));
    }

    /// <summary>The nearest mix that meets a condition, and of equally near ones the most frequent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Mix? Nearest(ushort[] codes, Func<Mix, bool> isAllowed)
    {
        ushort[] sorted = EventCount.Sort(codes);
        Mix? same = index.Find(sorted);
        if (same is not null && isAllowed(same))
        {
            return same;
        }
        index.FillDistances(EventCount.OfSorted(sorted), isMember: false, _distances);
        Mix? nearest = null;
        float least = float.MaxValue;
        foreach (Mix mix in index.Sample.References)
        {
            float distance = _distances[mix.Slot];
            if ((distance < least || (distance == least && mix.Count > nearest!.Count)) && isAllowed(mix))
            {
                nearest = mix;
                least = distance;
            }
        }
        return nearest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double SumOfFew(int wanted, int ownSlot)
    {
        Mix[] references = index.Sample.References;
        Span<float> least = stackalloc float[wanted];
        least.Fill(1);
        float limit = 1;
        ReadOnlySpan<float> distances = _distances.AsSpan(0, references.Length);
        for (int slot = 0; slot < distances.Length; slot++)
        {
            if (distances[slot] >= limit || slot == ownSlot)
            {
                continue;
            }
            for (int copy = 0; copy < references[slot].Count && distances[slot] < limit; copy++)
            {
                least[^1] = distances[slot];
                least.Sort();
                limit = least[^1];
            }
        }
        double sum = 0;
        foreach (float distance in least)
        {
            sum += distance;
        }
        return sum;
    }

    /// <summary>A histogram takes the place of a sort. Only the last bin that is needed is approximate.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double SumOfMany(double wanted, int ownSlot)
    {
        double[] represented = index.Sample.Represented;
        Array.Clear(_binCounts);
        Array.Clear(_binSums);
        for (int slot = 0; slot < represented.Length; slot++)
        {
            if (slot != ownSlot)
            {
                int bin = float.ConvertToIntegerNative<int>(_distances[slot] * Bins);
                bin = Math.Max(bin, 0);
                _binCounts[bin] += represented[slot];
                _binSums[bin] += represented[slot] * _distances[slot];
            }
        }
        double sum = 0;
        for (int bin = 0; bin <= Bins && wanted > 0; bin++)
        {
            if (_binCounts[bin] > 0)
            {
                double taken = Math.Min(wanted, _binCounts[bin]);
                sum += taken * _binSums[bin] / _binCounts[bin];
                wanted -= taken;
            }
        }
        return sum + wanted;
    }
}
