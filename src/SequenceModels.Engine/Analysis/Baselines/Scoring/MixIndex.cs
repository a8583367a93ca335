using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SequenceModels.Baselines.Scoring;

/// <summary>The sessions that hold the same events equally often, in whatever order.</summary>
/// <param name="sorted">The events, in the order of their codes.</param>
internal sealed class Mix(ushort[] sorted)
{
    public ushort[] Sorted => sorted;

    /// <summary>The indexes of its distinct sessions.</summary>
    public List<int> Members { get; } = new(1);

    public int Count { get; set; }

    /// <summary>Its place among the references of the index, or -1.</summary>
    public int Slot { get; set; } = -1;
}

/// <summary>
/// An inverted index that gives the weighted Jaccard distance from a session to each of a bounded number of reference
/// mixes, so that the time to score a log grows in step with the log.
/// </summary>
internal sealed class MixIndex
{
    /// <summary>The number of slots is a multiple of this, so they fill whole vectors and words of bits.</summary>
    public const int SlotGroup = 64;
    private readonly Dictionary<ushort[], Mix> _mixes = new(CodesComparer.Instance);
    private readonly Mix[] _mixOfSession;
    private readonly int[] _holders;
    private readonly int _total;
    private readonly double[] _rarities;
    private readonly double[] _memberRarities;

    // By event, its weight in each reference: as a whole column if many hold it, and else as a list.
    private readonly float[]?[] _columns;
    private readonly List<(int Slot, float Weight)>?[] _postings;
    private readonly float[] _weightSums;

    /// <param name="sampleSize">How many references to keep when the mixes are too many to keep all.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public MixIndex(IReadOnlyList<CountedSession> sessions, int eventCount, int sampleSize, Work work)
    {
        _mixOfSession = new Mix[sessions.Count];
        _holders = SessionSet.CountHolders(sessions, eventCount);
        for (int i = 0; i < sessions.Count; i++)
        {
            work.Check();
            ushort[] sorted = EventCount.Sort(sessions[i].Events.Codes);
            ref Mix? mix = ref CollectionsMarshal.GetValueRefOrAddDefault(_mixes, sorted, out _);
            mix ??= new Mix(sorted);
            _mixOfSession[i] = mix;
            mix.Members.Add(i);
            mix.Count += sessions[i].Count;
            _total += sessions[i].Count;
        }
        _rarities = Array.ConvertAll(_holders, holders => Math.Log((_total + 1.0) / (holders + 1)));
        _memberRarities = Array.ConvertAll(_holders, holders => Math.Log((_total + 1.0) / Math.Max(1, holders)));
        Sample = MixSample.Draw([.. _mixes.Values], eventCount, sampleSize);

        _weightSums = new float[(Sample.References.Length + SlotGroup - 1) / SlotGroup * SlotGroup];
        Represented = new float[SlotCount];
        _columns = new float[eventCount][];
        _postings = new List<(int, float)>[eventCount];
        for (int slot = 0; slot < Sample.References.Length; slot++)
        {
            AddReference(slot);
        }
        MakeColumns();
    }

    public MixSample Sample { get; }

    public int MixCount => _mixes.Count;

    /// <summary>The length of the buffer that <see cref="FillDistances"/> needs.</summary>
    public int SlotCount => _weightSums.Length;

    /// <summary>For each slot, about how many sessions its reference stands for; 0 for a slot without one.</summary>
    public float[] Represented { get; }

    public Mix MixOf(int session) => _mixOfSession[session];

    public Mix? Find(ushort[] sorted) => _mixes.GetValueOrDefault(sorted);

    /// <summary>The logarithm of how few of the other sessions hold an event.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Rarity(int code, bool isMember)
    {
        if (code >= _holders.Length)
        {
            return Math.Log(_total + 1.0);
        }
        return isMember ? _memberRarities[code] : _rarities[code];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FillDistances(EventCount[] events, bool isMember, float[] distances)
    {
        // The buffer first gathers the weight that the session shares with each reference.
        Array.Clear(distances);
        Span<Vector<float>> shared = MemoryMarshal.Cast<float, Vector<float>>(distances.AsSpan());
        float weightSum = 0;
        foreach (EventCount item in events)
        {
            bool isNew = item.Event >= _holders.Length || _holders[item.Event] == (isMember ? 1 : 0);
            float weight = Weight(item.Count, Rarity(item.Event, isMember && isNew));
            weightSum += weight;
            if (isNew)
            {
                continue;
            }
            Span<Vector<float>> column = MemoryMarshal.Cast<float, Vector<float>>(_columns[item.Event].AsSpan());
            var weights = new Vector<float>(weight);
            for (int i = 0; i < column.Length; i++)
            {
                shared[i] += Vector.MinNative(weights, column[i]);
            }
            foreach ((int slot, float other) in CollectionsMarshal.AsSpan(_postings[item.Event]))
            {
                distances[slot] += Math.Min(weight, other);
            }
        }
        Span<Vector<float>> sums = MemoryMarshal.Cast<float, Vector<float>>(_weightSums.AsSpan());

        // Two empty sessions would divide by zero.
        var ownSum = new Vector<float>(Math.Max(weightSum, 1e-6f));
        for (int i = 0; i < sums.Length; i++)
        {
            shared[i] = Vector<float>.One - shared[i] / (ownSum + sums[i] - shared[i]);
        }
    }

    /// <summary>Rounded to a binary fraction, so that sums are exact and do not depend on their order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Weight(int count, double rarity) =>
        (float)(Math.Round(Math.Log(1 + count) * (1 + rarity) * 4096) / 4096);

    private void AddReference(int slot)
    {
        Mix mix = Sample.References[slot];
        mix.Slot = slot;
        Represented[slot] = (float)Sample.Represented[slot];
        foreach (EventCount item in EventCount.OfSorted(mix.Sorted))
        {
            float weight = Weight(item.Count, Rarity(item.Event, isMember: false));
            _postings[item.Event] ??= [];
            _postings[item.Event]!.Add((slot, weight));
            _weightSums[slot] += weight;
        }
    }

    private void MakeColumns()
    {
        const int SlotsPerPosting = 16;
        for (int code = 0; code < _postings.Length; code++)
        {
            List<(int Slot, float Weight)>? postings = _postings[code];
            if (postings is null || postings.Count * SlotsPerPosting < SlotCount)
            {
                continue;
            }
            var column = new float[SlotCount];
            postings.ForEach(posting => column[posting.Slot] = posting.Weight);
            _columns[code] = column;
            _postings[code] = null;
        }
    }
}
