using System.Runtime.CompilerServices;

namespace SequenceModels.Baselines.Scoring;

/// <param name="Mean">Of all the events and the end, in nats.</param>
/// <param name="Worst">Of the least likely step to an event that is not new.</param>
/// <param name="WorstOfAll">The same, with new events and the end among the steps.</param>
internal readonly record struct SessionSurprise(double Mean, double Worst, double WorstOfAll)
{
    /// <summary>From <see cref="TripleRarity"/>.</summary>
    public double Triples { get; init; }

    /// <summary>The surprise of its unlikely steps together, over the root of its length.</summary>
    public double Excess { get; init; }
}

/// <summary>How unlikely a session's steps are, under Witten-Bell smoothing of the counts.</summary>
internal sealed class StepSurprises(StepCounts counts)
{
    // In nats. A step that is likelier than 1 in 20 adds nothing to the excess.
    private const double PlainSurprise = 3;

    // One share is kept for the events that were never counted.
    private readonly double _uniform = 1.0 / (counts.SymbolCount + 1);

    public SessionSurprise Of(ushort[] codes)
    {
        var session = new SessionRuns();
        counts.Follow(codes, session);
        return Of(session) with { Triples = new TripleRarity(counts).Of(session, isMember: false) };
    }

    /// <summary>
    /// Scores each of the sessions that were counted without itself. No other thread may use the counts meanwhile.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SessionSurprise[] OfMembers(CountedSession[] members, Work work)
    {
        var surprises = new SessionSurprise[members.Length];
        var triples = new TripleRarity(counts);
        var session = new SessionRuns();
        for (int i = 0; i < members.Length; i++)
        {
            work.Check();
            counts.Follow(members[i].Events.Codes, session);
            counts.Reweigh(session, -1);
            surprises[i] = Of(session) with { Triples = triples.Of(session, isMember: true) };
            counts.Reweigh(session, 1);
        }
        return surprises;
    }

    /// <summary>The surprise of one symbol, which then joins the context.</summary>
    public double Step(ref StepContext context, int symbol, out bool isNew)
    {
        StepContext before = context;
        double probability = _uniform;
        for (int order = 0; order <= StepCounts.Order; order++)
        {
            int run = counts.Child(before[order], symbol);
            probability = Blend(before[order], run, probability);
            if (order < StepCounts.Order)
            {
                context[order + 1] = run;
            }
        }
        isNew = symbol != Symbol.Gap && IsNew(context[1]);
        return symbol == Symbol.Gap ? 0 : -Math.Log(probability);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SessionSurprise Of(SessionRuns session)
    {
        const int LongestOnStack = 256;
        int steps = session.StepCount;
        Span<double> probabilities = steps <= LongestOnStack ? stackalloc double[steps] : new double[steps];
        for (int order = 0; order <= StepCounts.Order; order++)
        {
            Span<int> contexts = session.Contexts(order);
            Span<int> runs = session.Runs(order);
            for (int step = 0; step < steps; step++)
            {
                probabilities[step] = Blend(contexts[step], runs[step], order == 0 ? _uniform : probabilities[step]);
            }
        }
        double sum = 0;
        double worst = 0;
        double worstOfAll = 0;
        double excess = 0;
        int scored = 0;
        for (int step = 0; step < steps; step++)
        {
            if (session.SymbolAt(step) == Symbol.Gap)
            {
                continue;
            }
            double surprise = -Math.Log(probabilities[step]);
            sum += surprise;
            scored++;
            excess += Math.Max(0, surprise - PlainSurprise);
            worstOfAll = Math.Max(worstOfAll, surprise);
            if (step < steps - 1 && !IsNew(session.Runs(0)[step]))
            {
                worst = Math.Max(worst, surprise);
            }
        }
        return new SessionSurprise(sum / scored, worst, worstOfAll) { Excess = excess / Math.Sqrt(scored) };
    }

    /// <param name="node">That of an event by itself, or -1.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsNew(int node) => node < 0 || counts[node].Occurrences == 0;

    /// <summary>The probability of a step after a context, given that after the next shorter one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Blend(int context, int run, double shorter)
    {
        if (context < 0 || counts[context].Followers == 0)
        {
            return shorter;
        }
        long kinds = counts[context].FollowerKinds;
        long occurrences = run < 0 ? 0 : counts[run].Occurrences;
        return (occurrences + kinds * shorter) / (counts[context].Followers + kinds);
    }
}
