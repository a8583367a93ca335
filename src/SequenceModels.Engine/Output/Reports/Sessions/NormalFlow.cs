using SequenceModels.Baselines;

namespace SequenceModels.Reports;

/// <summary>An event, or the start or end of a session, and in how many normal sessions it occurs.</summary>
internal sealed class FlowNode(string name, bool isMarker = false)
{
    public string Name => name;

    public bool IsMarker => isMarker;

    public long Sessions { get; set; }

    /// <summary>How often anything follows it.</summary>
    public long Steps { get; set; }
}

/// <summary>How often one event comes right after another.</summary>
internal sealed record FlowStep(FlowNode From, FlowNode To, long Count);

/// <summary>Which events follow which in the normal sessions.</summary>
internal sealed class NormalFlow
{
    private const int MostEvents = 18;
    private const int MostSteps = 32;
    private const double LeastShare = 0.05;

    // An event is left out if the commonest is in this many times as many sessions.
    private const int MostRarity = 50;
    private readonly Dictionary<string, FlowNode> _events = [];
    private readonly Dictionary<(FlowNode From, FlowNode To), long> _steps = [];
    private readonly FlowNode _start = new("start", isMarker: true);
    private readonly FlowNode _end = new("end", isMarker: true);

    public NormalFlow(ReportContent content, Work work)
    {
        IEnumerable<CountedSession> withoutJudge = content
            .Sessions.Where(session => session is { Judge: null, IsUnusual: false, Events: not null })
            .Select(session => new CountedSession(session.Events!.Coded, 1));
        foreach (
            CountedSession session in content
                .Judges.SelectMany(judge => NormalSessionsOf(judge, content))
                .Concat(withoutJudge)
        )
        {
            work.Check();
            Add(session);
        }
    }

    public long SessionCount => _start.Sessions;

    public long StepCount => _steps.Values.Sum();

    /// <summary>As many of the commonest steps as can be read in one picture.</summary>
    public FlowStep[] MainSteps()
    {
        long commonest = _events.Values.Select(node => node.Sessions).DefaultIfEmpty().Max();
        HashSet<FlowNode> nodes =
        [
            _start,
            _end,
            .. _events
                .Values.Where(node => node.Sessions * MostRarity >= commonest)
                .OrderByDescending(node => node.Sessions)
                .ThenBy(node => node.Name, StringComparer.Ordinal)
                .Take(MostEvents),
        ];
        FlowStep[] steps =
        [
            .. _steps
                .Where(pair => nodes.Contains(pair.Key.From) && nodes.Contains(pair.Key.To))
                .Select(pair => new FlowStep(pair.Key.From, pair.Key.To, pair.Value))
                .OrderByDescending(step => step.Count),
        ];
        // Every event keeps its commonest way in and out, so that none hangs loose.
        FlowStep[] between = Array.FindAll(steps, step => step.From != step.To);
        HashSet<FlowStep> kept = [.. between.DistinctBy(step => step.From), .. between.DistinctBy(step => step.To)];
        foreach (FlowStep step in steps.Where(step => step.Count >= LeastShare * step.From.Steps))
        {
            if (kept.Count < MostSteps)
            {
                kept.Add(step);
            }
        }
        return Array.FindAll(steps, kept.Contains);
    }

    /// <summary>Of a whole ranking, exactly the sessions that the headline does not count.</summary>
    private static IEnumerable<CountedSession> NormalSessionsOf(Judge judge, ReportContent content)
    {
        SessionSet set = judge.Set;
        ReportedSession[] judged = Array.FindAll(content.Sessions, session => session.Judge == judge);
        if (!judge.Scorer.IsRanking || judged.Length < set.Total)
        {
            return judge.NormalSessions;
        }

        Dictionary<int, int> unusual = judged
            .Where(session => session.IsUnusual)
            .CountBy(session => set.IndexOf(set.Coder.Encode(session.Events!.Coded)))
            .ToDictionary();
        return set
            .Sessions.Select((same, index) => same with { Count = same.Count - unusual.GetValueOrDefault(index) })
            .Where(same => same.Count > 0);
    }

    private void Add(CountedSession session)
    {
        var seen = new HashSet<FlowNode> { _start, _end };
        FlowNode? before = _start;
        foreach (ushort code in session.Events.Codes)
        {
            FlowNode? node = code == Symbol.Gap ? null : NodeOf(session.Events.Alphabet.Texts[code]);
            AddStep(before, node, session.Count);
            before = node;
            if (node is not null)
            {
                seen.Add(node);
            }
        }
        AddStep(before, _end, session.Count);
        foreach (FlowNode node in seen)
        {
            node.Sessions += session.Count;
        }
    }

    private void AddStep(FlowNode? from, FlowNode? to, int count)
    {
        if (from is not null && to is not null)
        {
            from.Steps += count;
            _steps[(from, to)] = _steps.GetValueOrDefault((from, to)) + count;
        }
    }

    private FlowNode NodeOf(string name)
    {
        if (!_events.TryGetValue(name, out FlowNode? node))
        {
            node = new FlowNode(name);
            _events[name] = node;
        }
        return node;
    }
}
