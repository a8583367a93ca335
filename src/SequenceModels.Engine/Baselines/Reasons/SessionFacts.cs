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
    private readonly int[,] _withBoth;
    private readonly int[,] _withEqualCounts;
    private readonly int[] _usualFollowers;

    public SessionFacts(SessionScorer scorer, Work work)
    {
        Set = scorer.Set;
        Novelty = scorer.Novelty;
        Own = scorer.IsRanking ? 1 : 0;
        Steps = Novelty.PooledShare > 0 ? new StepCounts(Set.Sessions, work) : scorer.Steps;
        Lengths = new Tail(Set.Sessions.Select(session => ((double)session.Events.Codes.Length, session.Count)));
        _usualFollowers = FindUsualFollowers(Steps);

        IEnumerable<int> events = Enumerable.Range(0, Set.Alphabet.Count);
        PairedEvents = [.. events.OrderByDescending(Set.HoldersOf).Take(MostPairedEvents)];
        _pairSlots = [.. events.Select(code => Array.IndexOf(PairedEvents, code))];
        _withBoth = new int[PairedEvents.Length, PairedEvents.Length];
        _withEqualCounts = new int[PairedEvents.Length, PairedEvents.Length];
        Dictionary<int, int>[] repeats = [.. events.Select(_ => new Dictionary<int, int>())];
        foreach (CountedSession session in Set.Sessions)
        {
            work.Check();
            CountEvents(session, repeats);
        }
        Repeats = [.. repeats.Select(counts => new Tail(counts.Select(pair => ((double)pair.Key, pair.Value))))];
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

    public bool IsPaired(int code) => code < _pairSlots.Length && _pairSlots[code] >= 0;

    public int WithBoth(int first, int second) => _withBoth[_pairSlots[first], _pairSlots[second]];

    public int WithEqualCounts(int first, int second) => _withEqualCounts[_pairSlots[first], _pairSlots[second]];

    /// <summary>The symbol that follows a run in the most sessions, a repeat of its last one aside; or -1.</summary>
    public int UsualAfter(params ReadOnlySpan<int> run)
    {
        int node = Steps.Find(run);
        return node < 0 || _usualFollowers[node] == 0 ? -1 : Steps[_usualFollowers[node]].LastSymbol;
    }

    /// <summary>A fact about a pooled event is no rarer than pooled events are.</summary>
    public double LeastRarity(int code) => Novelty.IsPooled(code) ? Novelty.PooledShare : 0;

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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountEvents(CountedSession session, Dictionary<int, int>[] repeats)
    {
        Span<EventCount> events = CollectionsMarshal.AsSpan(EventCount.Of(session.Events.Codes));
        foreach (EventCount first in events)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(repeats[first.Event], first.Count, out _) += session.Count;
            int row = _pairSlots[first.Event];
            for (int i = 0; row >= 0 && i < events.Length; i++)
            {
                int column = _pairSlots[events[i].Event];
                if (column >= 0)
                {
                    _withBoth[row, column] += session.Count;
                    _withEqualCounts[row, column] += first.Count == events[i].Count ? session.Count : 0;
                }
            }
        }
    }
}
