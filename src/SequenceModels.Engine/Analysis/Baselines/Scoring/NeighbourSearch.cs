using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SequenceModels.Baselines.Scoring;

/// <summary>
/// Finds how far a session lies from its nearest neighbours, by the events that it holds. For one thread.
/// </summary>
internal sealed class NeighbourSearch(MixIndex index)
{
    /// <summary>The neighbours of a session among normal ones: more than one, so that one odd twin is no excuse.</summary>
    public const int Few = 3;

    // A session whose events' rarities sum to more than this has more ways to differ than a distance of 1 can show.
    private const double PlainRarity = 20;

    // Distances within one bin differ by less than the scores are shown with.
    private const int Bins = 512;
    private readonly float[] _distances = new float[index.SlotCount];
    private readonly double[] _binCounts = new double[Bins + 1];
    private readonly double[] _binSums = new double[Bins + 1];

    /// <summary>The <see cref="Distance"/> of one of the sessions in the index from the others.</summary>
    public double OfMember(int session, int neighbours)
    {
        Mix own = index.MixOf(session);
        return Distance(own.Sorted, own, isMember: true, neighbours);
    }

    public double OfOutsider(ushort[] codes, int neighbours)
    {
        ushort[] sorted = EventCount.Sort(codes);
        return Distance(sorted, index.Find(sorted), isMember: false, neighbours);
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

    /// <summary>The mean distance to the nearest sessions, raised for a session of many rare events.</summary>
    /// <param name="same">The mix of just these events, if the index has one.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Distance(ushort[] sorted, Mix? same, bool isMember, int neighbours)
    {
        int wanted = neighbours - (same?.Count ?? 0) + (isMember ? 1 : 0);
        if (wanted <= 0)
        {
            return 0;
        }
        EventCount[] events = EventCount.OfSorted(sorted);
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
        float limit = LimitFor(wanted + (ownSlot < 0 ? 0 : represented[ownSlot]));
        for (int first = 0; first < _distances.Length; first += MixIndex.SlotGroup)
        {
            for (ulong near = SlotsBelow(limit, first); near != 0; near &= near - 1)
            {
                int slot = first + BitOperations.TrailingZeroCount(near);
                if (slot != ownSlot && slot < represented.Length)
                {
                    int bin = Math.Max(0, float.ConvertToIntegerNative<int>(_distances[slot] * Bins));
                    _binCounts[bin] += represented[slot];
                    _binSums[bin] += represented[slot] * _distances[slot];
                }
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

    /// <summary>A bit for each slot of a group whose distance is below a limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong SlotsBelow(float limit, int first)
    {
        var limits = Vector512.Create(limit);
        ulong bits = 0;
        for (int offset = 0; offset < MixIndex.SlotGroup; offset += Vector512<float>.Count)
        {
            var distances = Vector512.Create(_distances, first + offset);
            bits |= Vector512.LessThan(distances, limits).ExtractMostSignificantBits() << offset;
        }
        return bits;
    }

    /// <summary>
    /// The edge of a bin below which at least so many sessions lie, so that the rest need not enter the histogram.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float LimitFor(double sessions)
    {
        const int Halvings = 5;
        // The sums are in single precision.
        const double RoundingMargin = 1.001;
        ReadOnlySpan<Vector<float>> distances = MemoryMarshal.Cast<float, Vector<float>>(_distances);
        ReadOnlySpan<Vector<float>> represented = MemoryMarshal.Cast<float, Vector<float>>(index.Represented);
        float limit = float.PositiveInfinity;
        float tooLow = 0;
        for (int halving = 1; halving <= Halvings; halving++)
        {
            float middle = tooLow + 1f / (1 << halving);
            Vector<float> below = Vector<float>.Zero;
            for (int i = 0; i < distances.Length; i++)
            {
                below +=
                    Vector.AsVectorSingle(Vector.LessThan(distances[i], new Vector<float>(middle))) & represented[i];
            }
            if (Vector.Sum(below) >= RoundingMargin * sessions)
            {
                limit = middle;
            }
            else
            {
                tooLow = middle;
            }
        }
        return limit;
    }
}
