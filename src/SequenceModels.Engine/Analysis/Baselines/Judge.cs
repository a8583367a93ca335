using System.Collections.Concurrent;
using SequenceModels.Baselines.Reasons;
using SequenceModels.Baselines.Scoring;
using SequenceModels.Baselines.Values;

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
    private readonly int[] _used;

    // For each member that was asked about, whether something in it is rare.
    private readonly ConcurrentDictionary<int, bool> _hasRareFact = [];

    /// <param name="isEventsOnly">Whether to score as a baseline of an earlier release does.</param>
    public Judge(SessionScorer scorer, ValueScorer values, bool isEventsOnly, Work work)
        : this(
            scorer,
            values,
            new SessionFacts(scorer, work),
            [.. Enumerable.Range(0, values.Channels.Length)],
            isEventsOnly,
            work
        ) { }

    private Judge(
        SessionScorer scorer,
        ValueScorer values,
        SessionFacts facts,
        int[] used,
        bool isEventsOnly,
        Work work
    )
    {
        Scorer = scorer;
        Values = values;
        _facts = facts;
        _used = used;
        Joint = new JointScorer(scorer, values, used, isEventsOnly, work);
    }

    /// <summary>Of the events.</summary>
    public SessionScorer Scorer { get; }

    public ValueScorer Values { get; }

    public JointScorer Joint { get; }

    public SessionSet Set => Scorer.Set;

    /// <summary>The distinct sessions that count as normal: a baseline's, or all but the top of a ranked log.</summary>
    public IEnumerable<CountedSession> NormalSessions => Set.Sessions.Where((_, index) => IsNormal(index));

    /// <summary>A judge that looks only at some of the times and attributes, and keeps to a rate with those.</summary>
    /// <param name="isUsed">Given the name of an attribute, or null for the times.</param>
    public Judge Using(Func<string?, bool> isUsed, Work work)
    {
        int[] used = Array.FindAll(_used, channel => isUsed(Values.Channels[channel].Attribute));
        return used.Length == _used.Length ? this : new Judge(Scorer, Values, _facts, used, Joint.IsEventsOnly, work);
    }

    /// <summary>The verdict on a session that is a member of the ranked set.</summary>
    /// <param name="member">Its place among the sessions that were ranked.</param>
    public Verdict Rank(JudgedSession session, int member)
    {
        JointScore score = Joint.OfMember(session, member);
        double pValue = Joint.PValue(score.Value);
        if (pValue > UnusualShare && pValue * Set.Total > FewestExplained)
        {
            return new Verdict(this, session, score.Value, null, Remark.NotAtTop);
        }

        return Explain(session, score, isAnomaly: null);
    }

    /// <summary>The verdict on a whole session from outside a baseline.</summary>
    /// <param name="threshold">From <see cref="JointScorer.Threshold"/>.</param>
    public Verdict Test(JudgedSession session, JointScore score, double threshold)
    {
        if (score.Value <= threshold)
        {
            return Pass(session, score.Value);
        }

        // Accepting a session vouches for its events in any session, and for its times and values only as they were.
        int same = Set.IndexOf(session.Codes);
        if (same >= 0 && Set.Sessions[same].IsAccepted && (score.Channel < 0 || Values.IsAccepted(session)))
        {
            return new Verdict(this, session, threshold, false, Remark.Accepted);
        }

        return Explain(session, score, isAnomaly: true);
    }

    /// <summary>The verdict on an open session whose last event has made it certain to be flagged.</summary>
    public Verdict Alert(JudgedSession session, JointScore score)
    {
        ushort[] codes = session.Codes;
        var choice = new FindingChoice(_facts.Others);
        var counts = new CountFindings(_facts, codes, choice);
        counts.OfferRare(codes[^1]);
        int repeats = codes.AsSpan().Count(codes[^1]);
        if (Joint.IsWildCount(codes[^1], repeats))
        {
            counts.OfferTooOften(new EventCount(codes[^1], repeats));
        }

        new StepFindings(_facts, codes, isWhole: false, choice).OfferStep(codes.Length - 1);
        Finding finding = Prefer(choice.Chosen(), ExplainValues(session, score), session)
            ?? new UnlikelyStep(codes.Length - 1, codes[^1]);
        return new Verdict(this, session, score.Value, true, finding);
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
        _hasRareFact.GetOrAdd(member, index => !OfferFacts(Set.CodesOf(index), []).IsEmpty);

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

    private FindingChoice OfferFacts(ushort[] codes, HashSet<int> errors)
    {
        var choice = new FindingChoice(_facts.Others);
        new CountFindings(_facts, codes, choice) { Errors = errors }.OfferAll(isLengthTrue: Set.Ignored.Length == 0);
        new StepFindings(_facts, codes, isWhole: true, choice).OfferAll();
        return choice;
    }

    /// <summary>Only what would still be true had the session gone on.</summary>
    private FindingChoice OfferFactsSoFar(ushort[] codes, HashSet<int> errors)
    {
        var choice = new FindingChoice(_facts.Others);
        var counts = new CountFindings(_facts, codes, choice) { Errors = errors };
        var steps = new StepFindings(_facts, codes, isWhole: false, choice);

        foreach (EventCount item in EventCount.Of(codes))
        {
            counts.OfferRare(item.Event);
            if (item.Event < Set.Alphabet.Count)
            {
                counts.OfferTooOften(item);
            }
        }

        for (int step = 0; step < codes.Length; step++)
        {
            steps.OfferStep(step);
        }

        return choice;
    }

    private ValueFinding? ExplainValues(JudgedSession session, JointScore score) =>
        score.Channel < 0 ? null : Values.Explain(session, score.Channel, score.Row, Scorer.IsRanking);

    /// <summary>Of a fact about events and one about the values that the score owes most to, the one to act on.</summary>
    private Finding? Prefer(Finding? ofEvents, ValueFinding? ofValues, JudgedSession session)
    {
        if (ofEvents is null || ofValues is null)
        {
            return ofEvents ?? ofValues;
        }

        if (!ofValues.IsRare)
        {
            return ofEvents;
        }

        // A new event says more than its own level or time. Only an error elsewhere comes before a harmless one.
        if (ofEvents is RareEvent { Kind: FindingKind.NewEvent } novel)
        {
            bool isErrorElsewhere = ofValues.Kind == FindingKind.Error && session.Codes[ofValues.Index] != novel.Event;
            return isErrorElsewhere && !ErrorsIn(session).Contains(novel.Event) ? ofValues : ofEvents;
        }

        // So does a rare event. And many repeats or events take their time.
        bool isSameEvent =
            ofEvents is RareEvent rare
            && session.Codes[ofValues.Index] == rare.Event
            && ofValues is OddCategory { IsAtEvent: false };
        return isSameEvent || (ofValues is LongSession && ofEvents is TooOften or TooLong) ? ofEvents : ofValues;
    }

    private HashSet<int> ErrorsIn(JudgedSession session) =>
        Joint.IsEventsOnly ? [] : AttributeMeaning.ErrorsIn(session, Set.Coder);

    private Verdict Explain(JudgedSession session, JointScore score, bool? isAnomaly)
    {
        ushort[] codes = session.Codes;
        bool isWhole = !session.Sequence.Origins.IsCutShort;
        FindingChoice choice = isWhole
            ? OfferFacts(codes, ErrorsIn(session))
            : OfferFactsSoFar(codes, ErrorsIn(session));

        // A session that is only ranked needs no reason, so it is given none that is not rare.
        ValueFinding? ofValues = ExplainValues(session, score);
        Finding? finding = Prefer(
            choice.Chosen(),
            isAnomaly == true || ofValues?.IsRare == true ? ofValues : null,
            session
        );

        if (finding is null && isWhole && (isAnomaly == true || !IsNormal(Set.IndexOf(codes))))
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

        return new Verdict(this, session, score.Value, isAnomaly, finding ?? Remark.NothingRare);
    }
}

/// <summary>A session as the user gave it, and in the codes of the set that it is compared with.</summary>
internal sealed record JudgedSession(object Id, Sequence Sequence, ushort[] Codes);
