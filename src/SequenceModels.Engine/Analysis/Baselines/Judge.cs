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
            return new Verdict(this, session, score, null, "is not among the most unusual sessions");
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
            return new Verdict(this, session, threshold, false, "is the same as a session that was accepted as normal");
        }
        return Explain(session, score, isAnomaly: true);
    }

    /// <summary>The verdict on an open session whose last event has made it certain to be flagged.</summary>
    public Verdict Alert(JudgedSession session, double score)
    {
        ushort[] codes = session.Codes;
        var choice = new FindingChoice(_facts.Others);
        int[] indexes = Set.Coder.KeptIndexes(session.Sequence.Coded);
        Phrases phrases = PhrasesFor(session, indexes);
        new CountFindings(_facts, codes, phrases, choice).OfferRare(codes[^1]);
        new StepFindings(_facts, codes, isWhole: false, phrases, choice).OfferStep(codes.Length - 1);
        Finding finding = choice.Describe()
            ?? new Finding(
                FindingKind.Order,
                $"had {phrases.Name(codes[^1])} at a point where it is very unlikely",
                codes.Length - 1
            );
        return ToVerdict(session, score, isAnomaly: true, finding, indexes);
    }

    /// <summary>The codes of the most similar normal session.</summary>
    public ushort[] Nearest(ushort[] codes)
    {
        int same = Set.IndexOf(codes);
        if (same >= 0 && IsNormal(same))
        {
            return codes;
        }
        var search = new NeighbourSearch(Scorer.Mixes);
        ushort[] pooled = Scorer.Novelty.Pool(codes);
        Mix nearest = search.Nearest(pooled, mix => mix.Members.Exists(IsNormal)) ?? search.Nearest(pooled, _ => true)!;
        int best = nearest.Members.MaxBy(member =>
            (IsNormal(member), Agreement(codes, Set.CodesOf(member)), Set.Sessions[member].Count)
        );
        return Set.CodesOf(best);
    }

    /// <summary>At how many positions two sessions have the same event.</summary>
    private static int Agreement(ushort[] first, ushort[] second) =>
        first.Zip(second).Count(pair => pair.First == pair.Second);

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
        if (index < 0)
        {
            return new Verdict(this, session, score, false, "is no more unusual than some of the normal sessions");
        }
        int[] indexes = Set.Coder.KeptIndexes(session.Sequence.Coded);
        Phrases phrases = PhrasesFor(session, indexes);
        string reason = Invariant(
            $"had {phrases.Name(session.Codes[index])}, which {phrases.Few(new Share(0, Set.Total))} had; "
                + $"not flagged, as {Scorer.Novelty.SessionsWithOwnEvent:N0} of them also had an event that no "
                + $"other had"
        );
        return new Verdict(this, session, score, false, reason) { Index = indexes[index] };
    }

    private Verdict Explain(JudgedSession session, double score, bool? isAnomaly)
    {
        ushort[] codes = session.Codes;
        var choice = new FindingChoice(_facts.Others);
        int[] indexes = Set.Coder.KeptIndexes(session.Sequence.Coded);
        Phrases phrases = PhrasesFor(session, indexes);
        var counts = new CountFindings(_facts, codes, phrases, choice);
        var steps = new StepFindings(_facts, codes, isWhole: true, phrases, choice);
        counts.OfferAll(isLengthTrue: Set.Ignored.Length == 0);
        steps.OfferAll();

        Finding? finding = choice.Describe();
        if (finding is null && (isAnomaly == true || !IsNormal(Set.IndexOf(codes))))
        {
            finding = counts.DifferenceFrom(Nearest(codes), isLargeOnly: isAnomaly is null);
        }
        if (finding is null && isAnomaly == true && codes.Length > 0)
        {
            finding = steps.LeastUsualStep();
        }
        return finding is null
            ? new Verdict(this, session, score, isAnomaly, "had no rare event, count or step")
            : ToVerdict(session, score, isAnomaly, finding, indexes);
    }

    private Phrases PhrasesFor(JudgedSession session, int[] indexes) =>
        new(_facts, session.Codes, index => Symbol.Text(session.Sequence.ValueAt(indexes[index])!));

    private Verdict ToVerdict(JudgedSession session, double score, bool? isAnomaly, Finding finding, int[] indexes) =>
        new(this, session, score, isAnomaly, finding.Reason)
        {
            FindingKind = finding.Kind,
            Index = finding.Index < 0 ? null : indexes[finding.Index],
            ExpectedCode = finding.Expected,
        };
}

/// <summary>A session as the user gave it, and in the codes of the set that it is compared with.</summary>
internal sealed record JudgedSession(object Id, Sequence Sequence, ushort[] Codes);
