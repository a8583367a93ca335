using System.Runtime.CompilerServices;

namespace SequenceModels.Baselines.Scoring;

/// <summary>
/// For each event, how often a session may have it before that alone raises an alarm. Distances go by the logarithm of
/// a count, so they hardly tell 3 refusals from 100.
/// </summary>
internal sealed class RepeatLimits
{
    // A session is wild with so many times the most that any normal one has, after a few are added to that.
    private const double LeastFactor = 4;
    private const int AddedRepeats = 2;

    // Where normal sessions outdo each other by more, so must a wild one, with this margin.
    private const double Margin = 1.5;

    // Fewer sessions do not show how often an event may come.
    private const int FewestHolders = 100;

    private readonly int[] _limits;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public RepeatLimits(SessionSet set)
    {
        var most = new int[set.Alphabet.Count];
        var secondMost = new int[most.Length];
        foreach (CountedSession session in set.Sessions)
        {
            foreach (EventCount item in EventCount.Of(session.Events.Codes))
            {
                int other = session.Count > 1 ? item.Count : Math.Min(item.Count, most[item.Event]);
                secondMost[item.Event] = Math.Max(secondMost[item.Event], other);
                most[item.Event] = Math.Max(most[item.Event], item.Count);
            }
        }

        // One event in which a session outdoes all others may be chance, so the second such decides.
        double[] factors =
        [
            .. most.Zip(secondMost, (first, second) => second == 0 ? 0 : (double)first / (second + AddedRepeats))
                .OrderDescending(),
        ];
        double factor = Math.Max(LeastFactor, Margin * factors.ElementAtOrDefault(1));
        _limits = Array.ConvertAll(most, count => (int)Math.Min(factor * (count + AddedRepeats), int.MaxValue));
        for (int code = 0; code < _limits.Length; code++)
        {
            if (set.HoldersOf(code) < FewestHolders)
            {
                _limits[code] = int.MaxValue;
            }
        }

        Least = _limits.DefaultIfEmpty(int.MaxValue).Min();
    }

    /// <summary>A session with no more events than this is never wild.</summary>
    public int Least { get; }

    public bool IsWild(int code, int count) => code < _limits.Length && count > _limits[code];

    public bool IsWild(ushort[] codes) =>
        codes.Length > Least && Array.Exists(EventCount.Of(codes), item => IsWild(item.Event, item.Count));
}
