namespace SequenceModels.Baselines.Scoring;

/// <summary>
/// Scores how unusual a session is beside a set of others, and knows the score of each of those without itself.
/// docs/methods/verdicts.md gives the formula.
/// </summary>
internal sealed class SessionScorer
{
    private const double MeanSurpriseWeight = 0.02;
    private const double WorstSurpriseWeight = 0.012;

    // In nats: a wild step is 20 times less likely than any step of any normal session.
    private const double WildMargin = 3;

    // Among sessions that are not known to be normal, repeated anomalies would be each other's few neighbours.
    private const double RankingNeighbourShare = 0.05;
    private const int RankingSampleSize = 1024;
    private const int BlockSize = 256;
    private readonly int _neighbours;
    private readonly LengthOffsets _offsets;
    private readonly double _wildSurprise;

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
        work.All(
            () => Steps = new StepCounts(pooled, work),
            () => Mixes = new MixIndex(pooled, set.Alphabet.Count + 1, sampleSize, work)
        );

        Parts[] parts = Measure([.. set.Sessions.Select(session => session.Events.Codes)], isMember: true, work);
        _wildSurprise = parts.Max(part => part.WorstSurprise) + WildMargin;

        _offsets = new LengthOffsets(set, [.. parts.Select(part => part.Oddness)], holdsAnomalies: isRanking);
        if (!isRanking)
        {
            _alarm = Math.Max(1, 1.01 * parts.Max(part => part.Oddness + _offsets.Of(part.Length)));
        }
        MemberScores = Array.ConvertAll(parts, Combine);
        Scores = new Tail(MemberScores.Select((score, i) => (score, set.Sessions[i].Count)));
    }

    public SessionSet Set { get; }

    public bool IsRanking { get; }

    public Novelty Novelty { get; }

    /// <summary>Of the sessions with their rarest events pooled, as <see cref="Mixes"/> is.</summary>
    public StepCounts Steps { get; private set; } = null!;

    public MixIndex Mixes { get; private set; } = null!;

    /// <summary>The score of each distinct session of the set, left out of it.</summary>
    public double[] MemberScores { get; }

    public Tail Scores { get; }

    /// <summary>Scores sessions from outside the set.</summary>
    public double[] Score(ushort[][] sessions, Work work) =>
        Array.ConvertAll(Measure(sessions, isMember: false, work), Combine);

    /// <summary>The same for one session, with the buffers of the caller.</summary>
    public double Score(ushort[] codes, NeighbourSearch search, StepSurprises surprises) =>
        Combine(Measure(codes, isMember: false, search, surprises));

    /// <summary>What a session will score at least, whatever else it goes on to do.</summary>
    public double LeastScore(bool hasNewEvent, double worstSurprise)
    {
        double forNewEvent = hasNewEvent ? _alarm * Novelty.Weight : 0;
        double forWildStep = worstSurprise > _wildSurprise ? _alarm : 0;
        return forNewEvent + forWildStep;
    }

    /// <summary>The share of sessions that score at least as high, the session itself counted among them.</summary>
    public double PValue(double score) =>
        IsRanking ? (double)Scores.AtLeast(score) / Set.Total : (1.0 + Scores.AtLeast(score)) / (Set.Total + 1.0);

    /// <summary>The score above which a p-value is at most the rate.</summary>
    public double Threshold(double rate) => Scores.Highest((int)(rate * (Set.Total + 1.0) + 1e-9));

    private double Combine(Parts parts)
    {
        double oddness = parts.Oddness;
        if (IsRanking)
        {
            // No step of a log can be wilder than all its steps, so here the worst one competes with the rest.
            oddness = Math.Max(oddness, WorstSurpriseWeight * parts.WorstSurprise);
        }
        return oddness + _offsets.Of(parts.Length) + LeastScore(parts.HasNewEvent, parts.WorstSurprise);
    }

    private Parts[] Measure(ushort[][] sessions, bool isMember, Work work)
    {
        var parts = new Parts[sessions.Length];
        void MeasureBlock(int start, int end)
        {
            work.Report("Comparing sessions", (double)start / sessions.Length);
            var search = new NeighbourSearch(Mixes);
            var surprises = new StepSurprises(Steps);
            for (int i = start; i < end; i++)
            {
                work.Check();
                parts[i] = Measure(sessions[i], isMember, search, surprises);
            }
        }
        work.ForBlocks(sessions.Length, MeasureBlock, BlockSize);
        return parts;
    }

    private Parts Measure(ushort[] codes, bool isMember, NeighbourSearch search, StepSurprises surprises)
    {
        ushort[] pooled = Novelty.Pool(codes);
        SessionSurprise surprise = surprises.Of(pooled, isMember);
        double oddness = search.Distance(pooled, isMember, _neighbours) + MeanSurpriseWeight * surprise.Mean;
        return new Parts(oddness, surprise.Worst, Novelty.HasNewEvent(codes, isMember), codes.Length);
    }

    private readonly record struct Parts(double Oddness, double WorstSurprise, bool HasNewEvent, int Length);
}
