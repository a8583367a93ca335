using SequenceModels.Baselines.Scoring;
using SequenceModels.Baselines.Values;

namespace SequenceModels.Baselines;

/// <summary>Gives a verdict on each of many sessions, the most unusual first.</summary>
internal static class SequenceTester
{
    private const int BlockSize = 1024;

    /// <summary>Ranks sessions against each other.</summary>
    public static Verdict[] Rank(Sequence[] sequences, string[] ignored, Work work, bool usesTimes = true)
    {
        Sequence[] keyed = KeylessEntries.LeaveOut(sequences, fewest: 2, work);
        SessionChecks.RequireEvents(keyed, work);
        SessionChecks.RequireSeveral(keyed, "Without -Baseline, sessions are ranked against each other");
        var set = new SessionSet(SessionSet.Count(keyed), ignored, work);
        SessionChecks.RequireSomeEvent(set);
        JudgedSession[] sessions = set.Coder.EncodeKeyed(sequences, work);

        ValueScorer ScoreValues()
        {
            ValueTable table = ValueTableBuilder.HaveValues(keyed)
                ? new ValueTableBuilder(set, sessions, work).Build([])
                : new ValueTable(set, []);
            return new ValueScorer(usesTimes ? table : table.WithoutTimes(), work);
        }

        SessionScorer events = null!;
        ValueScorer values = null!;
        work.All(() => events = new SessionScorer(set, isRanking: true, work), () => values = ScoreValues());

        var judge = new Judge(events, values, isEventsOnly: false, work);
        return JudgeAll(sessions.Length, i => judge.Rank(sessions[i], i), work);
    }

    public static Verdict[] Test(Sequence[] sequences, SequenceBaseline baseline, double? askedRate, Work work)
    {
        SessionChecks.RequireEvents(KeylessEntries.LeaveOut(sequences, fewest: 1, work), work);
        double rate = baseline.RateFor(askedRate, work);
        var present = new PresentValues();
        Array.ForEach(sequences, present.Note);
        if (present.WarningFor(baseline.Values.Table) is { } lack)
        {
            work.Warn($"{lack}");
        }

        Verdict[] verdicts = JudgeAgainst(baseline, present.Has, sequences, rate, work);
        var drift = new DriftCheck(rate);
        foreach (Verdict verdict in verdicts.Where(verdict => verdict.IsAnomaly == true))
        {
            drift.AddFlagged(verdict);
        }

        Change[] changes = baseline.IsEventsOnly ? [] : drift.ChangesAmong(verdicts.Length);
        if (
            changes.Length > 0
            && JudgeDespite(changes, verdicts, baseline, present, sequences, rate, work) is { } calmer
        )
        {
            work.Warn($"{DriftCheck.WarningOf(changes, verdicts.Length)}");
            verdicts = calmer;
            drift = new DriftCheck(rate);
            Array.ForEach(Array.FindAll(verdicts, verdict => verdict.IsAnomaly == true), drift.AddFlagged);
        }

        if (drift.WarningAmong(verdicts.Length) is { } warning)
        {
            work.Warn($"{warning}");
        }

        if (verdicts is [var only] && only.Session.Codes.Length > SessionChecks.LongestLoneSession(baseline.Set))
        {
            work.Warn($"{SessionChecks.UncutWarning}");
        }
        return verdicts;
    }

    /// <param name="isUsed">Given the name of an attribute, or null for the times.</param>
    private static Verdict[] JudgeAgainst(
        SequenceBaseline baseline,
        Func<string?, bool> isUsed,
        Sequence[] sequences,
        double rate,
        Work work
    )
    {
        Judge judge = baseline.GetJudge(work).Using(isUsed, work);
        double threshold = judge.Joint.Threshold(rate);
        ScoredSession[] events = baseline.Events.Score(sequences, work);
        ChannelScore[][] values = baseline.Values.Score(Array.ConvertAll(events, scored => scored.Session), work);

        Verdict JudgeOne(int i) =>
            judge.Test(events[i].Session, judge.Joint.Of(events[i].Session, events[i].Score, values[i]), threshold);

        return JudgeAll(events.Length, JudgeOne, work);
    }

    /// <summary>
    /// Judges again without what has changed for all, and keeps one verdict for each change, after the other flagged
    /// ones. Null if the sessions are flagged all the same, since the changes were then not harmless.
    /// </summary>
    private static Verdict[]? JudgeDespite(
        Change[] changes,
        Verdict[] before,
        SequenceBaseline baseline,
        PresentValues present,
        Sequence[] sequences,
        double rate,
        Work work
    )
    {
        // Of the sessions that were flagged, no more than this share may stay so.
        const double MostStillFlagged = 0.5;

        bool IsUsed(string? attribute) =>
            present.Has(attribute) && !changes.Any(change => change.Event is null && change.Attribute == attribute);
        static int CountFlagged(Verdict[] verdicts) => verdicts.Count(verdict => verdict.IsAnomaly == true);

        string[] events = [.. changes.Select(change => change.Event).OfType<string>()];
        SequenceBaseline calm = events.Length == 0 ? baseline : baseline.Extend([], null, events, work.Inner());
        Verdict[] after = JudgeAgainst(calm, IsUsed, sequences, rate, work);
        if (CountFlagged(after) > MostStillFlagged * CountFlagged(before))
        {
            return null;
        }

        // The earliest session that shows a change, and has no fault besides, stands for it.
        Dictionary<Sequence, Verdict> passed = after
            .Where(verdict => verdict.IsAnomaly != true)
            .DistinctBy(verdict => verdict.Session.Sequence)
            .ToDictionary(verdict => verdict.Session.Sequence);
        Dictionary<Sequence, int> places = sequences
            .Distinct()
            .Index()
            .ToDictionary(place => place.Item, place => place.Index);
        Verdict[] examples =
        [
            .. changes
                .Select(change =>
                    before
                        .Where(verdict =>
                            passed.ContainsKey(verdict.Session.Sequence) && DriftCheck.Shows(verdict, change)
                        )
                        .MinBy(verdict => (verdict.Time, places[verdict.Session.Sequence]))
                )
                .OfType<Verdict>()
                .DistinctBy(verdict => verdict.Session.Sequence),
        ];

        HashSet<Verdict> replaced = [.. examples.Select(example => passed[example.Session.Sequence])];
        Verdict[] flagged = Array.FindAll(after, verdict => verdict.IsAnomaly == true);
        double score = after.Length == 0 ? 0 : Math.BitIncrement(after[0].Judge.Joint.Threshold(rate));
        return
        [
            .. flagged,
            .. examples.Select(example => example.WithScore(score, after[0].Judge.Joint.PValue(score))),
            .. after.Where(verdict => verdict.IsAnomaly != true && !replaced.Contains(verdict)),
        ];
    }

    private static Verdict[] JudgeAll(int count, Func<int, Verdict> judge, Work work)
    {
        var verdicts = new Verdict[count];
        void JudgeBlock(int start, int end)
        {
            work.Report("Finding reasons", (double)start / count);
            for (int i = start; i < end; i++)
            {
                work.Check();
                verdicts[i] = judge(i);
            }
        }
        work.ForBlocks(count, JudgeBlock, BlockSize);
        return RadixSort.Arrange(verdicts, RadixSort.Order(Array.ConvertAll(verdicts, verdict => -verdict.Score)));
    }
}
