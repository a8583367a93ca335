using System.Numerics;

namespace SequenceModels.Baselines.Scoring;

/// <summary>
/// What to add to a session's score so that short and long sessions are equally likely to score high. Sessions are
/// grouped by length, and the offsets bring one quantile of each group to the same level. None is negative.
/// </summary>
internal sealed class LengthOffsets
{
    // Near the tail where alarms begin, yet the smallest group still has three sessions above it.
    private const double NormalQuantile = 0.97;
    private const int SmallestGroup = 100;

    // In a large set a group holds at least a twentieth of it, so that a few odd sessions do not set their own level.
    private const int MostGroups = 20;

    private readonly double[] _logLengths;
    private readonly double[] _offsets;

    /// <param name="holdsAnomalies">
    /// Whether the set is a log to be ranked. Its upper quantiles are its anomalies, and its long sessions may truly be
    /// the odder ones, so only its medians are levelled, and only where a session would rank higher for being short.
    /// </param>
    public LengthOffsets(SessionSet set, double[] scores, bool holdsAnomalies)
    {
        List<List<int>> groups = Group(set);
        Tail Spread(List<int> group, Func<int, double> value) =>
            new([.. group.Select(value)], [.. group.Select(i => set.Counts[i])]);

        _logLengths = [.. groups.Select(group => LogLength(Spread(group, i => set.CodesOf(i).Length).Quantile(0.5)))];
        double quantile = holdsAnomalies ? 0.5 : NormalQuantile;
        double[] levels = [.. groups.Select(group => Spread(group, i => scores[i]).Quantile(quantile))];
        for (int i = 1; holdsAnomalies && i < levels.Length; i++)
        {
            levels[i] = Math.Min(levels[i], levels[i - 1]);
        }
        _offsets = [.. levels.Select(level => levels.Max() - level)];
    }

    public double Of(int length)
    {
        double at = LogLength(length);
        int above = 0;
        while (above < _logLengths.Length && _logLengths[above] < at)
        {
            above++;
        }
        if (above == 0 || above == _logLengths.Length)
        {
            return _offsets[Math.Max(0, above - 1)];
        }
        double share = (at - _logLengths[above - 1]) / (_logLengths[above] - _logLengths[above - 1]);
        return double.Lerp(_offsets[above - 1], _offsets[above], share);
    }

    private static double LogLength(double length) => Math.Log(Math.Max(1, length));

    /// <summary>Each doubling of the length is a group, joined to the next until it is large enough.</summary>
    private static List<List<int>> Group(SessionSet set)
    {
        var groups = new List<List<int>>();
        var open = new List<int>();
        IEnumerable<IGrouping<int, int>> doublings = Enumerable
            .Range(0, set.Sessions.Length)
            .GroupBy(i => BitOperations.Log2((uint)set.CodesOf(i).Length))
            .OrderBy(doubling => doubling.Key);
        foreach (IGrouping<int, int> doubling in doublings)
        {
            open.AddRange(doubling);
            if (open.Sum(i => set.Sessions[i].Count) >= Math.Max(SmallestGroup, set.Total / MostGroups))
            {
                groups.Add(open);
                open = [];
            }
        }
        if (groups.Count == 0)
        {
            return [open];
        }
        groups[^1].AddRange(open);
        return groups;
    }
}
