namespace SequenceModels.Tests.Baselines;

/// <summary>The score of docs/methods/verdicts.md, worked out on texts by comparing every pair of sessions.</summary>
internal sealed class PlainScorer
{
    private const string Pool = "(rare)";

    private readonly string[][] _sessions;
    private readonly string[][] _pooled;
    private readonly bool _isRanking;
    private readonly Dictionary<string, int> _holders;
    private readonly Dictionary<string, int> _pooledHolders;
    private readonly Dictionary<string, Dictionary<string, int>> _followers = [];
    private readonly Dictionary<string[], Dictionary<string, double>> _weights = [];
    private readonly int _mostPooledHolders = -1;
    private readonly double _newWeight;
    private readonly double _wild;
    private readonly double _alarm = 1;
    private readonly List<(double LogLength, double Offset)> _offsets;

    public PlainScorer(string[][] sessions, bool isRanking)
    {
        _sessions = sessions;
        _isRanking = isRanking;
        _holders = Holders(sessions);
        int withOwn = sessions.Count(session => session.Any(text => _holders[text] == 1));
        double share = Math.Max(0, withOwn - 2.0) / sessions.Length;
        _newWeight = Math.Min(1, 0.001 / share);
        if (withOwn >= 5 && share >= 0.005)
        {
            _mostPooledHolders = Math.Clamp(sessions.Length / 500, 1, 5);
        }

        _pooled = Array.ConvertAll(sessions, Pooled);
        _pooledHolders = Holders(_pooled);
        Array.ForEach(_pooled, session => CountSteps(session, 1));

        (double Oddness, double Worst)[] parts = [.. _pooled.Select((session, i) => Measure(session, i))];
        _wild = parts.Max(part => part.Worst) + 3;
        _offsets = Offsets([.. parts.Select(part => part.Oddness)]);
        if (!isRanking)
        {
            _alarm = Math.Max(1, 1.01 * parts.Select((part, i) => part.Oddness + Offset(sessions[i].Length)).Max());
        }

        MemberScores = [.. parts.Select((part, i) => Combine(sessions[i], part, own: 1))];
    }

    public double[] MemberScores { get; }

    public double Score(string[] session) => Combine(session, Measure(Pooled(session), member: -1), own: 0);

    private static Dictionary<string, int> Holders(string[][] sessions) =>
        sessions.SelectMany(session => session.Distinct()).CountBy(text => text).ToDictionary();

    /// <summary>Each step, with its contexts from the empty one up to three symbols.</summary>
    private static IEnumerable<(string[] Contexts, string Next)> Steps(string[] session)
    {
        string[] symbols = ["(start)", .. session, "(end)"];
        for (int at = 1; at < symbols.Length; at++)
        {
            yield return (
                [
                    .. Enumerable
                        .Range(0, Math.Min(3, at) + 1)
                        .Select(order => string.Join('|', symbols[(at - order)..at])),
                ],
                symbols[at]
            );
        }
    }

    private static double Quantile(IEnumerable<double> values, double share)
    {
        double[] descending = [.. values.OrderDescending()];
        return descending[(int)((1 - share) * descending.Length)];
    }

    private string[] Pooled(string[] session) =>
        [.. session.Select(text => _holders.GetValueOrDefault(text) <= _mostPooledHolders ? Pool : text)];

    private double Combine(string[] session, (double Oddness, double Worst) part, int own)
    {
        double oddness = _isRanking ? Math.Max(part.Oddness, 0.012 * part.Worst) : part.Oddness;
        bool hasNew = session.Any(text => _holders.GetValueOrDefault(text) == own);
        return oddness
            + Offset(session.Length)
            + (hasNew ? _alarm * _newWeight : 0)
            + (part.Worst > _wild ? _alarm : 0);
    }

    private void CountSteps(string[] session, int change)
    {
        foreach (var (contexts, next) in Steps(session))
        {
            foreach (string context in contexts)
            {
                _followers.TryAdd(context, []);
                _followers[context][next] = _followers[context].GetValueOrDefault(next) + change;
            }
        }
    }

    private (double Oddness, double Worst) Measure(string[] session, int member)
    {
        int own = member < 0 ? 0 : 1;
        double uniform = 1.0 / (_pooledHolders.Count + 2);
        CountSteps(session, -own);
        List<double> surprises = [];
        double worst = 0;
        foreach (var (contexts, next) in Steps(session))
        {
            double probability = uniform;
            foreach (
                Dictionary<string, int> counts in contexts.Select(context => _followers.GetValueOrDefault(context, []))
            )
            {
                int kinds = counts.Values.Count(count => count > 0);
                probability =
                    kinds == 0
                        ? probability
                        : (counts.GetValueOrDefault(next) + kinds * probability) / (counts.Values.Sum() + kinds);
            }

            surprises.Add(-Math.Log(probability));
            bool isKnownEvent = next != "(end)" && _followers[""].GetValueOrDefault(next) > 0;
            worst = isKnownEvent ? Math.Max(worst, surprises[^1]) : worst;
        }

        CountSteps(session, own);
        return (Distance(session, member) + 0.02 * surprises.Average(), worst);
    }

    private double Distance(string[] session, int member)
    {
        int own = member < 0 ? 0 : 1;
        double Rarity(string text, int without) =>
            Math.Log((_sessions.Length + 1.0) / (_pooledHolders.GetValueOrDefault(text) - without + 1));
        Dictionary<string, double> Weights(string[] events, int without) =>
            events
                .CountBy(text => text)
                .ToDictionary(
                    pair => pair.Key,
                    pair =>
                        Math.Log(1 + pair.Value)
                        * (1 + Rarity(pair.Key, _pooledHolders.GetValueOrDefault(pair.Key) == 1 ? without : 0))
                );

        Dictionary<string, double> weights = Weights(session, own);
        double To(string[] other)
        {
            if (!_weights.TryGetValue(other, out Dictionary<string, double>? theirs))
            {
                _weights[other] = theirs = Weights(other, 0);
            }

            double shared = weights.Sum(pair => Math.Min(pair.Value, theirs.GetValueOrDefault(pair.Key)));
            return 1 - shared / (weights.Values.Sum() + theirs.Values.Sum() - shared);
        }

        int neighbours = Math.Max(3, _isRanking ? (int)Math.Ceiling(0.05 * _sessions.Length) : 0);
        neighbours = Math.Min(neighbours, _sessions.Length - 1);
        double mean = _pooled.Where((_, i) => i != member).Select(To).Order().Take(neighbours).Average();
        return mean * Math.Sqrt(Math.Max(1, weights.Keys.Sum(text => Rarity(text, own)) / 20));
    }

    private List<(double, double)> Offsets(double[] oddness)
    {
        List<List<int>> groups =
        [
            [],
        ];
        int smallest = Math.Max(100, _sessions.Length / 20);
        foreach (
            IGrouping<int, int> doubling in Enumerable
                .Range(0, _sessions.Length)
                .GroupBy(i => (int)Math.Log2(_sessions[i].Length))
                .OrderBy(group => group.Key)
        )
        {
            if (groups[^1].Count >= smallest)
            {
                groups.Add([]);
            }

            groups[^1].AddRange(doubling);
        }

        if (groups is [.., var before, var last] && last.Count < smallest)
        {
            before.AddRange(last);
            groups.Remove(last);
        }

        double[] levels = [.. groups.Select(group => Quantile(group.Select(i => oddness[i]), _isRanking ? 0.5 : 0.97))];
        levels = _isRanking ? [.. levels.Select((_, i) => levels[..(i + 1)].Min())] : levels;
        return
        [
            .. groups.Select(
                (group, i) =>
                    (Math.Log(Quantile(group.Select(j => (double)_sessions[j].Length), 0.5)), levels.Max() - levels[i])
            ),
        ];
    }

    private double Offset(int length)
    {
        double at = Math.Clamp(Math.Log(length), _offsets[0].LogLength, _offsets[^1].LogLength);
        var (from, low) = _offsets.FindLast(point => point.LogLength <= at);
        var (to, high) = _offsets.Find(point => point.LogLength >= at);
        return from == to ? low : low + (high - low) * (at - from) / (to - from);
    }
}
