using MathNet.Numerics;
using SequenceModels.Baselines;

namespace SequenceModels.Logs;

/// <summary>Makes one fact of all the sessions that are odd for the same reason.</summary>
internal static class SessionSearch
{
    /// <summary>Without a baseline, only this share of the sessions is looked at, the oddest first.</summary>
    private const double OddShare = 0.02;

    /// <summary>Some sessions are always odd, so only the first few reasons that raise no alarm get a row.</summary>
    private const int MostLesserFacts = 3;

    /// <summary>Fewer sessions do not show what is usual.</summary>
    public const int LeastSessions = 20;

    /// <param name="baseline">Null to rank the sessions against each other, which raises no alarm.</param>
    public static IEnumerable<OddSessions> Find(
        Sequence[] sessions,
        SequenceBaseline? baseline,
        SearchScope scope,
        Period period,
        Work work
    )
    {
        Verdict[] verdicts = baseline is null
            ? SequenceTester.Rank(sessions, [], work)
            : SequenceTester.Test(sessions, baseline, null, work);
        verdicts = period.IsLimited ? Array.FindAll(verdicts, verdict => period.Contains(verdict.Time)) : verdicts;

        IEnumerable<Verdict> odd = verdicts.Where(verdict =>
            baseline is null ? verdict.PValue <= OddShare : verdict.IsAnomaly == true
        );
        return Among(odd, verdicts.Length, baseline, scope);
    }

    /// <summary>The facts about the odd ones of so many sessions.</summary>
    public static IEnumerable<OddSessions> Among(
        IEnumerable<Verdict> odd,
        int sessionCount,
        SequenceBaseline? baseline,
        SearchScope scope
    )
    {
        OddSessions[] facts =
        [
            .. odd.Where(verdict => verdict.Kind is not null && !IsCutOff(verdict, scope))
                .GroupBy(ReasonOf)
                .Select(same => Describe([.. same], sessionCount, baseline, scope)),
        ];
        return facts
            .Where(fact => fact.IsAnomaly)
            .Concat(facts.Where(fact => !fact.IsAnomaly && IsTrouble(fact)).Take(MostLesserFacts));
    }

    /// <summary>Some session always has a rare but harmless line, or an order of its own.</summary>
    private static bool IsTrouble(OddSessions fact) =>
        fact.Severity >= Severity.Warning
        || fact.Verdicts[0].Kind is not ("NewEvent" or "ExtraEvent" or "Order" or "Fast");

    /// <summary>
    /// Sessions that took different times at one step, or had one event in different places, share a reason.
    /// </summary>
    private static (string?, object?) ReasonOf(Verdict verdict) =>
        (verdict.Kind, verdict.Kind == "MissingEvent" ? verdict.Expected ?? verdict.Actual : verdict.Actual);

    /// <summary>Whether a session may be incomplete only because the log begins or ends in the middle of it.</summary>
    private static bool IsCutOff(Verdict verdict, SearchScope scope)
    {
        // A session is taken to be under way if it is nearer to an end of the log than this, or than its own length.
        const double EdgeShare = 0.0005;

        Sequence session = verdict.GetSequence();
        if (verdict.Kind is not ("EarlyEnd" or "MissingEvent" or "Order") || session.Length == 0)
        {
            return false;
        }

        if (session.Origins.At(0).Time is not { } first || session.Origins.At(session.Length - 1).Time is not { } last)
        {
            return false;
        }

        double margin = Math.Max(1, EdgeShare * scope.Span.Length);
        return scope.Span.End - Stretch.SecondOf(last) <= margin
            || Stretch.SecondOf(first) - scope.Span.Start < Math.Min(margin, 1);
    }

    private static OddSessions Describe(Verdict[] same, int sessionCount, SequenceBaseline? baseline, SearchScope scope)
    {
        long[] seconds = [.. same.Select(verdict => verdict.Time).OfType<DateTime>().Select(Stretch.SecondOf)];
        Stretch stretch =
            seconds.Length == 0 || !scope.Log.HasTimes ? scope.Span : new Stretch(seconds.Min(), seconds.Max() + 1);
        string? text = same[0].Actual is { } actual ? Symbol.Text(actual) : null;
        EventTally? tally = Array.Find(scope.Log.Events, own => own.Text == text);

        var entries = new Timeline();
        foreach (long second in seconds)
        {
            entries.Add(new TimeCell(second, 0, 1, 0));
        }

        return new OddSessions(tally, entries, stretch, same)
        {
            Count = same.Length,
            Expected = baseline is null ? null : baseline.FalseAlarmRate * sessionCount,
            Chance = baseline is null ? 1 : ChanceOf(same.Length, sessionCount, baseline),
        };
    }

    /// <summary>
    /// The chance that so many normal sessions are flagged at all. The true rate is known only as well as the few
    /// sessions of the baseline beyond its threshold show it, which makes the count a negative binomial.
    /// </summary>
    private static double ChanceOf(int count, int sessionCount, SequenceBaseline baseline)
    {
        double beyond = Math.Max(1, baseline.FalseAlarmRate * (baseline.SessionCount + 1));
        return SpecialFunctions.BetaRegularized(
            count,
            beyond,
            (double)sessionCount / (sessionCount + baseline.SessionCount)
        );
    }
}
