using System.Collections.Concurrent;
using SequenceModels.Baselines.Reasons;
using SequenceModels.Baselines.Scoring;

namespace SequenceModels.Baselines;

/// <summary>
/// Turns scores into verdicts: it holds the sessions that others are compared with, explains what sets one apart, and
/// finds its nearest. Safe to share between threads.
/// </summary>
internal sealed class Judge
{
    // In a log that is ranked against itself, the sessions beyond this share from the top are taken for normal.
    private const double UnusualShare = 0.05;

    // In a small log, so many of the top sessions are still searched for something rare.
    private const int FewestExplained = 100;
    private readonly SessionFacts _facts;

    // For each member that was asked about, whether something in it is rare.
    private readonly ConcurrentDictionary<int, bool> _hasRareFact = [];

    public Judge(SessionSet set, bool isRanking, Work work)
    {
        Scorer = new SessionScorer(set, isRanking, work);
        _facts = new SessionFacts(Scorer, work);
    }

    public SessionScorer Scorer { get; }

    public SessionSet Set => Scorer.Set;

    /// <summary>The distinct sessions that count as normal: a baseline's, or all but the top of a ranked log.</summary>
    public IEnumerable<CountedSession> NormalSessions => Set.Sessions.Where((_, index) => IsNormal(index));

    /// <summary>The verdict on a session that is a member of the ranked set.</summary>
    public Verdict Rank(JudgedSession session)
    {
        double score = Scorer.MemberScores[Set.IndexOf(session.Codes)];
        double pValue = Scorer.PValue(score);
        if (pValue > UnusualShare && pValue * Set.Total > FewestExplained)
        {
            return new Verdict(this, session, score, null, Remark.NotAtTop);
        }
        return Explain(session, score, isAnomaly: null);
    }

    /// <summary>The verdict on a whole session from outside a baseline.</summary>
    /// <param name="threshold">From <see cref="SessionScorer.Threshold"/>.</param>
    public Verdict Test(JudgedSession session, double score, double threshold)
    {
        if (score <= threshold)
        {
            return Pass(session, score);
        }
        int same = Set.IndexOf(session.Codes);
        if (same >= 0 && Set.Sessions[same].IsAccepted)
        {
            return new Verdict(this, session, threshold, false, Remark.Accepted);
        }
        return Explain(session, score, isAnomaly: true);
    }

    /// <summary>The verdict on an open session whose last event has made it certain to be flagged.</summary>
    public Verdict Alert(JudgedSession session, double score)
    {
        ushort[] codes = session.Codes;
        var choice = new FindingChoice(_facts.Others);
        new CountFindings(_facts, codes, choice).OfferRare(codes[^1]);
        new StepFindings(_facts, codes, isWhole: false, choice).OfferStep(codes.Length - 1);
        return new Verdict(
            this,
            session,
            score,
            true,
            choice.Chosen() ?? new UnlikelyStep(codes.Length - 1, codes[^1])
        );
    }

    public Sentence Word(Finding finding, JudgedSession session) => new Wording(_facts, session).Of(finding);

    /// <summary>The codes of the most similar normal session.</summary>
    /// <param name="isOdd">Whether something was found in the session, which its nearest should then lack.</param>
    public ushort[] Nearest(ushort[] codes, bool isOdd)
    {
        int same = Set.IndexOf(codes);
        if (!isOdd && same >= 0 && IsNormal(same))
        {
            return codes;
        }

        // An oddity that recurs in a ranked log keeps its sessions from the top, and they are still not normal.
        return NearestAmong(codes, member =>
            member != same && IsNormal(member) && !(Scorer.IsRanking && HasRareFact(member))
        )
            ?? NearestAmong(codes, member => member != same && IsNormal(member))
            ?? NearestAmong(codes, member => member != same)
            ?? codes;
    }

    /// <summary>At how many positions two sessions have the same event.</summary>
    private static int Agreement(ushort[] first, ushort[] second) =>
        first.Zip(second).Count(pair => pair.First == pair.Second);

    private ushort[]? NearestAmong(ushort[] codes, Predicate<int> isAllowed)
    {
        Mix? nearest = new NeighbourSearch(Scorer.Mixes).Nearest(Scorer.Novelty.Pool(codes), mix =>
            mix.Members.Exists(isAllowed)
        );
        int? best = nearest
            ?.Members.FindAll(isAllowed)
            .MaxBy(member => (Agreement(codes, Set.CodesOf(member)), Set.Sessions[member].Count));
        return best is null ? null : Set.CodesOf(best.Value);
    }

    private bool HasRareFact(int member) =>
        _hasRareFact.GetOrAdd(member, index => !OfferFacts(Set.CodesOf(index)).IsEmpty);

    private bool IsNormal(int member)
    {
        if (!Scorer.IsRanking)
        {
            return true;
        }
        // Even in the smallest log, the one session at the top is not normal.
        return Scorer.Scores.AtLeast(Scorer.MemberScores[member]) > Math.Max(1, UnusualShare * Set.Total);
    }

    /// <summary>
    /// The verdict on a session that is not flagged. It still names an event that the baseline lacks.
    /// </summary>
    private Verdict Pass(JudgedSession session, double score)
    {
        int index = Array.FindIndex(session.Codes, code => code != Symbol.Gap && Set.HoldersOf(code) == 0);
        Finding finding =
            index < 0
                ? Remark.Usual
                : new ToleratedEvent(index, session.Codes[index], Scorer.Novelty.SessionsWithOwnEvent);
        return new Verdict(this, session, score, false, finding);
    }

    private FindingChoice OfferFacts(ushort[] codes)
    {
        var choice = new FindingChoice(_facts.Others);
        new CountFindings(_facts, codes, choice).OfferAll(isLengthTrue: Set.Ignored.Length == 0);
        new StepFindings(_facts, codes, isWhole: true, choice).OfferAll();
        return choice;
    }

    private Verdict Explain(JudgedSession session, double score, bool? isAnomaly)
    {
        ushort[] codes = session.Codes;
        FindingChoice choice = OfferFacts(codes);
        Finding? finding = choice.Chosen();
        if (finding is null && (isAnomaly == true || !IsNormal(Set.IndexOf(codes))))
        {
            finding = new CountFindings(_facts, codes, choice).DifferenceFrom(
                Nearest(codes, isOdd: true),
                isLargeOnly: isAnomaly is null
            );
        }

        if (finding is null && isAnomaly == true && codes.Length > 0)
        {
            finding = new StepFindings(_facts, codes, isWhole: true, choice).LeastUsualStep();
        }

        return new Verdict(this, session, score, isAnomaly, finding ?? Remark.NothingRare);
    }
}

/// <summary>A session as the user gave it, and in the codes of the set that it is compared with.</summary>
internal sealed record JudgedSession(object Id, Sequence Sequence, ushort[] Codes);
