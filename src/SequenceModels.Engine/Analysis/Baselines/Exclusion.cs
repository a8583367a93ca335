using SequenceModels.Baselines.Reasons;

namespace SequenceModels.Baselines;

/// <summary>A session that the user has judged bad.</summary>
/// <param name="Session">Null if only its id was given.</param>
/// <param name="IsOddInEvents">Whether its fault lies in its events, and not in its times or attributes.</param>
internal sealed record BadSession(object Id, Sequence? Session = null, bool IsOddInEvents = false)
{
    public static BadSession Of(VerdictDetails verdict) =>
        new(
            verdict.SequenceId,
            verdict.Sequence,
            verdict.Kind
                is not (
                    nameof(FindingKind.Slow)
                    or nameof(FindingKind.Fast)
                    or nameof(FindingKind.Value)
                    or nameof(FindingKind.Error)
                )
        );
}

/// <summary>Takes bad sessions out of those that a baseline is to learn from, where they would be the measure of normal.</summary>
internal sealed class Exclusion
{
    // Sessions that are like a bad one, yet more than this share of all, are the normal ones that it hides among.
    private const double MostLikeShare = 0.1;
    private const double MostAnomalyShare = 0.5;

    private readonly BadSession[] _bad;
    private readonly double _share;
    private readonly string[] _ignored;
    private readonly bool _usesTimes;

    /// <param name="share">Of the sessions that are left after the bad ones, to be left out from the top of their ranking.</param>
    public Exclusion(BadSession[] bad, double share, string[] ignored, bool usesTimes)
    {
        if (share is not (>= 0 and < MostAnomalyShare))
        {
            throw Fault.Argument(
                "InvalidShare",
                $"-AnomalyShare is {share}, and must be at least 0 and below {MostAnomalyShare}. For one session in a hundred, give 0.01."
            );
        }

        _bad = bad;
        _share = share;
        _ignored = ignored;
        _usesTimes = usesTimes;
    }

    public bool IsEmpty => _bad.Length == 0 && _share == 0;

    public Sequence[] Apply(Sequence[] sessions, Work work)
    {
        if (_bad.Length > 0)
        {
            sessions = WithoutBad(sessions, work);
        }

        return _share > 0 && sessions.Length > 1 ? WithoutTop(sessions, work) : sessions;
    }

    /// <summary>Sessions of equal score go or stay together, so their order decides nothing.</summary>
    private Sequence[] WithoutTop(Sequence[] sessions, Work work)
    {
        Verdict[] ranked = SequenceTester.Rank(sessions, _ignored, work.Inner(), _usesTimes);
        double highestKept = ranked[(int)(_share * ranked.Length + 1e-9)].Score;
        HashSet<Sequence> top =
        [
            .. ranked.TakeWhile(verdict => verdict.Score > highestKept).Select(verdict => verdict.Session.Sequence),
        ];
        return Array.FindAll(sessions, session => !top.Contains(session));
    }

    private Sequence[] WithoutBad(Sequence[] sessions, Work work)
    {
        SessionChecks.RequireEvents(sessions, work.Inner());
        var set = new SessionSet(SessionSet.Count(sessions), _ignored, work);
        ushort[][] orders = Array.ConvertAll(sessions, session => set.Coder.Encode(session.Coded));
        ushort[][] kinds = Array.ConvertAll(orders, KindOf);

        ILookup<string, int> byId = Enumerable
            .Range(0, sessions.Length)
            .ToLookup(i => Symbol.Text(sessions[i].Id ?? i + 1));
        ILookup<ushort[], int> byOrder = Enumerable
            .Range(0, sessions.Length)
            .ToLookup(i => orders[i], CodesComparer.Instance);
        ILookup<ushort[], int> byKind = Enumerable
            .Range(0, sessions.Length)
            .ToLookup(i => kinds[i], CodesComparer.Instance);

        var excluded = new HashSet<int>();
        foreach (BadSession bad in WithSessions(sessions, byId, work))
        {
            work.Check();
            ushort[] order = set.Coder.Encode(bad.Session!.Coded);

            // A verdict on another log may have the id of a good session of this one.
            excluded.UnionWith(byId[Symbol.Text(bad.Id)].Where(i => orders[i].AsSpan().SequenceEqual(order)));

            if (bad.IsOddInEvents)
            {
                IEnumerable<int>[] likes = [byKind[KindOf(order)], byOrder[order]];
                excluded.UnionWith(Array.Find(likes, like => like.Count() <= MostLikeShare * sessions.Length) ?? []);
            }
        }

        if (excluded.Count == 0)
        {
            work.Warn($"-Exclude left out nothing: none of the sessions is one of those given, or like them.");
        }

        return [.. sessions.Where((_, i) => !excluded.Contains(i))];
    }

    /// <summary>The events that a session has, however often and in whatever order.</summary>
    private static ushort[] KindOf(ushort[] codes) => [.. EventCount.Of(codes).Select(item => (ushort)item.Event)];

    /// <summary>Where only an id was given, a ranking tells what is odd about its session.</summary>
    private IEnumerable<BadSession> WithSessions(Sequence[] sessions, ILookup<string, int> byId, Work work)
    {
        string[] ids = [.. _bad.Where(bad => bad.Session is null).Select(bad => Symbol.Text(bad.Id)).Distinct()];
        string[] unknown = Array.FindAll(ids, id => !byId.Contains(id));
        if (unknown.Length > 0)
        {
            throw new SequenceModelException(
                ErrorKind.ObjectNotFound,
                "SessionNotFound",
                $"-Exclude names {SafeText.List(unknown)}, and no session has such an id. Give verdicts, or their SequenceId."
            );
        }

        HashSet<string> wanted = [.. ids];
        Verdict[] ranked = ids.Length == 0 ? [] : SequenceTester.Rank(sessions, _ignored, work.Inner(), _usesTimes);
        IEnumerable<BadSession> found = ranked
            .Where(verdict => wanted.Contains(Symbol.Text(verdict.SequenceId)))
            .Select(verdict => new BadSession(
                verdict.SequenceId,
                verdict.Session.Sequence,
                verdict.Finding is not ValueFinding
            ));
        return _bad.Where(bad => bad.Session is not null).Concat(found);
    }
}
