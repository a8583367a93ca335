using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SequenceModels.Baselines.Scoring;

namespace SequenceModels.Baselines.Reasons;

/// <summary>Exact counts of what the sessions of a set do, from which the reasons take their figures.</summary>
internal sealed class SessionFacts
{
    // Pairs are counted among the most widely held events only, since their table is square.
    private const int MostPairedEvents = 256;
    private readonly int[] _pairSlots;
    private readonly Pair[] _pairs;
    private readonly int[] _usualFollowers;

    public SessionFacts(SessionScorer scorer, Work work)
    {
        Set = scorer.Set;
        Novelty = scorer.Novelty;
        Own = scorer.IsRanking ? 1 : 0;
        Steps = scorer.UnpooledSteps;
        Lengths = new Tail(Array.ConvertAll(Set.Sessions, session => (double)session.Events.Codes.Length), Set.Counts);
        _usualFollowers = FindUsualFollowers(Steps);

        IEnumerable<int> events = Enumerable.Range(0, Set.Alphabet.Count);
        PairedEvents = [.. events.OrderByDescending(Set.HoldersOf).Take(MostPairedEvents)];
        _pairSlots = [.. events.Select(code => Array.IndexOf(PairedEvents, code))];
        _pairs = new Pair[PairedEvents.Length * PairedEvents.Length];
        Dictionary<int, int>[] repeats = [.. events.Select(_ => new Dictionary<int, int>())];
        for (int i = 0; i < Set.Sessions.Length; i++)
        {
            work.Check();
            // The scorer has sorted the events already, unless it pooled some.
            ushort[] sorted = Novelty.PooledShare > 0 ? EventCount.Sort(Set.CodesOf(i)) : scorer.Mixes.MixOf(i).Sorted;
            CountEvents(EventCount.OfSorted(sorted), Set.Counts[i], repeats);
        }
        Repeats = [.. events.Select(code => RepeatsOf(code, repeats[code]))];
    }

    public SessionSet Set { get; }

    public Novelty Novelty { get; }

    /// <summary>What the session being explained adds to each count: 1 if it is in the set, else 0.</summary>
    public int Own { get; }

    public int Others => Set.Total - Own;

    public StepCounts Steps { get; }

    public Tail Lengths { get; }

    /// <summary>For each event, how often the sessions that hold it do.</summary>
    public Tail[] Repeats { get; }

    /// <summary>The most widely held first.</summary>
    public int[] PairedEvents { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsPaired(int code) => code < _pairSlots.Length && _pairSlots[code] >= 0;

    public int WithBoth(int first, int second) => PairOf(first, second).WithBoth;

    public int WithEqualCounts(int first, int second) => PairOf(first, second).WithEqualCounts;

    /// <summary>The symbol that follows a run in the most sessions, a repeat of its last one aside; or -1.</summary>
    public int UsualAfter(params ReadOnlySpan<int> run)
    {
        int node = Steps.Find(run);
        return node < 0 || _usualFollowers[node] == 0 ? -1 : Steps[_usualFollowers[node]].LastSymbol;
    }

    /// <summary>A fact about a pooled event is no rarer than pooled events are.</summary>
    public double LeastRarity(int code) => Novelty.IsPooled(code) ? Novelty.PooledShare : 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] FindUsualFollowers(StepCounts steps)
    {
        var usual = new int[steps.NodeCount];
        for (int node = 1; node < usual.Length; node++)
        {
            int parent = steps[node].Parent;
            bool isRepeat = steps[node].LastSymbol == steps[parent].LastSymbol;
            if (!isRepeat && steps[node].Sessions > steps[usual[parent]].Sessions)
            {
                usual[parent] = node;
            }
        }
        return usual;
    }

    /// <param name="repeats">By a count from 2 up, how many sessions hold the event so often.</param>
    private Tail RepeatsOf(int code, Dictionary<int, int> repeats)
    {
        int once = Set.HoldersOf(code) - repeats.Values.Sum();
        if (once > 0)
        {
            repeats.Add(1, once);
        }
        return new Tail([.. repeats.Keys], [.. repeats.Values]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountEvents(EventCount[] events, int sessions, Dictionary<int, int>[] repeats)
    {
        for (int i = 0; i < events.Length; i++)
        {
            EventCount first = events[i];
            if (first.Count > 1)
            {
                CollectionsMarshal.GetValueRefOrAddDefault(repeats[first.Event], first.Count, out _) += sessions;
            }
            for (int j = i; j < events.Length && IsPaired(first.Event); j++)
            {
                if (IsPaired(events[j].Event))
                {
                    ref Pair pair = ref PairOf(first.Event, events[j].Event);
                    pair.WithBoth += sessions;
                    pair.WithEqualCounts += sessions * (first.Count == events[j].Count ? 1 : 0);
                }
            }
        }
    }

    /// <summary>A pair has one cell, in the row of its lower code.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Pair PairOf(int first, int second) =>
        ref _pairs[_pairSlots[Math.Min(first, second)] * PairedEvents.Length + _pairSlots[Math.Max(first, second)]];

    private struct Pair
    {
        public int WithBoth;
        public int WithEqualCounts;
    }
}
