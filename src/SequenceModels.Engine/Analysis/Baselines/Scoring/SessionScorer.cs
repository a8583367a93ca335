namespace SequenceModels.Baselines.Scoring;

/// <summary>What the events of a session come to.</summary>
/// <param name="Oddness">Its distance from the others and its mean surprise, levelled by length.</param>
/// <param name="Alarms">1 for a wild step, and up to 1 for a new event.</param>
internal readonly record struct EventScore(double Oddness, double Alarms, SessionSurprise Surprise, int Length = 0);

/// <summary>
/// Scores how unusual a session is beside a set of others, and knows the score of each of those without itself.
/// docs/methods/verdicts.md gives the formula.
/// </summary>
internal sealed class SessionScorer
{
    // Surprises are in nats and distances run from 0 to 1. These weights let the order of events decide between
    // sessions with like events, without letting it outweigh the events themselves.
    private const double MeanSurpriseWeight = 0.02;
    private const double WorstSurpriseWeight = 0.012;

    // In nats: a wild step is 20 times less likely than any step of any normal session.
    public const double WildMargin = 3;

    // Among sessions that are not known to be normal, repeated anomalies would be each other's few neighbours.
    private const double RankingNeighbourShare = 0.05;

    // A twentieth of a sample this large is still some fifty neighbours, which is steady enough.
    private const int RankingSampleSize = 1024;

    // An alarm must lie clearly above the highest normal score, and not tie with it.
    public const double AlarmMargin = 1.01;

    private const int BlockSize = 256;
    private readonly int _neighbours;
    private readonly LengthOffsets _offsets;
    private readonly double _wildSurprise;
    private StepSurprises? _unpooled;

    // What a new event or a wild step adds: enough to pass every normal session that has neither.
    private readonly double _alarm = 1;

    /// <param name="isRanking">Whether the set is a log to be ranked, anomalies and all, and not a baseline.</param>
    public SessionScorer(SessionSet set, bool isRanking, Work work)
    {
        work.Report("Counting events");
        Set = set;
        IsRanking = isRanking;
        Novelty = new Novelty(set);
        CountedSession[] pooled = Array.ConvertAll(set.Sessions, session =>
            session with
            {
                Events = session.Events with { Codes = Novelty.Pool(session.Events.Codes) },
            }
        );
        int wanted = isRanking ? (int)Math.Ceiling(RankingNeighbourShare * set.Total) : 0;
        _neighbours = Math.Min(Math.Max(NeighbourSearch.Few, wanted), set.Total - 1);
        int sampleSize = isRanking ? RankingSampleSize : MixSample.MostExact;
        SessionSurprise[] surprises = [];
        work.All(
            () => surprises = CountSteps(pooled, work),
            () => Mixes = new MixIndex(pooled, set.Alphabet.Count + 1, sampleSize, work)
        );

        Parts[] parts = MeasureAll(
            set.Sessions.Length,
            (i, search) => PartsOf(set.CodesOf(i), isMember: true, search.OfMember(i, _neighbours), surprises[i]),
            work
        );
        _wildSurprise = parts.Max(part => part.Surprise.Worst) + WildMargin;

        _offsets = new LengthOffsets(set, [.. parts.Select(part => part.Oddness)], holdsAnomalies: isRanking);
        if (!isRanking)
        {
            _alarm = Math.Max(1, AlarmMargin * parts.Max(part => part.Oddness + _offsets.Of(part.Length)));
        }
        Members = Array.ConvertAll(parts, Combine);
        MemberScores = Array.ConvertAll(Members, Total);
        Scores = new Tail(MemberScores, set.Counts);
    }

    public SessionSet Set { get; }

    public bool IsRanking { get; }

    public Novelty Novelty { get; }

    /// <summary>Of the sessions with their rarest events pooled, as <see cref="Mixes"/> is.</summary>
    public StepCounts Steps { get; private set; } = null!;

    /// <summary>Of the sessions as they are.</summary>
    public StepCounts UnpooledSteps { get; private set; } = null!;

    public StepSurprises Surprises { get; private set; } = null!;

    public MixIndex Mixes { get; private set; } = null!;

    /// <summary>For each distinct session of the set, left out of it.</summary>
    public EventScore[] Members { get; }

    /// <summary>The score of each distinct session of the set, left out of it.</summary>
    public double[] MemberScores { get; }

    public Tail Scores { get; }

    /// <summary>Scores sessions from outside the set.</summary>
    public EventScore[] Score(ushort[][] sessions, Work work) =>
        Array.ConvertAll(
            MeasureAll(sessions.Length, (i, search) => MeasureOutsider(sessions[i], search), work),
            Combine
        );

    /// <summary>The same for one session, with the buffers of the caller.</summary>
    public EventScore Score(ushort[] codes, NeighbourSearch search) => Combine(MeasureOutsider(codes, search));

    /// <summary>The alarms that a session has raised, whatever else it goes on to do.</summary>
    public double AlarmsOf(bool hasNewEvent, double worstSurprise) =>
        (hasNewEvent ? Novelty.Weight : 0) + (worstSurprise > _wildSurprise ? 1 : 0);

    /// <summary>The score by events alone, as one number.</summary>
    public double Total(EventScore score) => score.Oddness + _alarm * score.Alarms;

    private EventScore Combine(Parts parts)
    {
        double oddness = parts.Oddness;
        if (IsRanking)
        {
            // No step of a log can be wilder than all its steps, so here the worst one competes with the rest.
            oddness = Math.Max(oddness, WorstSurpriseWeight * parts.Surprise.Worst);
        }

        return new EventScore(
            oddness + _offsets.Of(parts.Length),
            AlarmsOf(parts.HasNewEvent, parts.Surprise.Worst),
            parts.Surprise,
            parts.Length
        );
    }

    /// <summary>Also scores each session's steps without itself, before any other thread reads the counts.</summary>
    private SessionSurprise[] CountSteps(CountedSession[] pooled, Work work)
    {
        Steps = new StepCounts(pooled, work);
        Surprises = new StepSurprises(Steps);
        SessionSurprise[] surprises = Surprises.OfMembers(pooled, work);
        if (Novelty.PooledShare == 0)
        {
            UnpooledSteps = Steps;
            return surprises;
        }

        UnpooledSteps = new StepCounts(Set.Sessions, work);
        _unpooled = new StepSurprises(UnpooledSteps);
        return [.. surprises.Zip(_unpooled.OfMembers(Set.Sessions, work), WithUnpooled)];
    }

    /// <summary>One rare event is a habit of a log that pools them, but many in one session are still to be seen.</summary>
    private static SessionSurprise WithUnpooled(SessionSurprise pooled, SessionSurprise unpooled) =>
        pooled with
        {
            Triples = unpooled.Triples,
            Excess = unpooled.Excess,
        };

    private Parts[] MeasureAll(int count, Func<int, NeighbourSearch, Parts> measure, Work work)
    {
        var parts = new Parts[count];
        void MeasureBlock(int start, int end)
        {
            work.Report("Comparing sessions", (double)start / count);
            var search = new NeighbourSearch(Mixes);
            for (int i = start; i < end; i++)
            {
                work.Check();
                parts[i] = measure(i, search);
            }
        }
        work.ForBlocks(count, MeasureBlock, BlockSize);
        return parts;
    }

    private Parts MeasureOutsider(ushort[] codes, NeighbourSearch search)
    {
        ushort[] pooled = Novelty.Pool(codes);
        SessionSurprise surprise = Surprises.Of(pooled);
        surprise = _unpooled is null ? surprise : WithUnpooled(surprise, _unpooled.Of(codes));
        return PartsOf(codes, isMember: false, search.OfOutsider(pooled, _neighbours), surprise);
    }

    private Parts PartsOf(ushort[] codes, bool isMember, double distance, SessionSurprise surprise)
    {
        double oddness = distance + MeanSurpriseWeight * surprise.Mean;
        return new Parts(oddness, surprise, Novelty.HasNewEvent(codes, isMember), codes.Length);
    }

    private readonly record struct Parts(double Oddness, SessionSurprise Surprise, bool HasNewEvent, int Length);
}
