namespace SequenceModels.Baselines;

/// <summary>Gives a verdict on each of many sessions, the most unusual first.</summary>
internal static class SequenceTester
{
    private const int BlockSize = 1024;

    /// <summary>Ranks sessions against each other.</summary>
    public static Verdict[] Rank(Sequence[] sequences, string[] ignored, Work work)
    {
        Sequence[] keyed = KeylessEntries.LeaveOut(sequences, fewest: 2, work);
        SessionChecks.RequireEvents(keyed, work);
        SessionChecks.RequireSeveral(keyed, "Without -Baseline, sessions are ranked against each other");
        var set = new SessionSet(SessionSet.Count(keyed), ignored, work);
        SessionChecks.RequireSomeEvent(set);
        var judge = new Judge(set, isRanking: true, work);
        JudgedSession[] sessions = set.Coder.EncodeKeyed(sequences, work);
        return JudgeAll(sessions.Length, i => judge.Rank(sessions[i]), work);
    }

    public static Verdict[] Test(Sequence[] sequences, SequenceBaseline baseline, double? askedRate, Work work)
    {
        SessionChecks.RequireEvents(KeylessEntries.LeaveOut(sequences, fewest: 1, work), work);
        double rate = baseline.RateFor(askedRate, work);
        Judge judge = baseline.GetJudge(work);
        double threshold = judge.Scorer.Threshold(rate);
        ScoredSession[] sessions = baseline.Events.Score(sequences, work);
        Verdict[] verdicts = JudgeAll(
            sessions.Length,
            i => judge.Test(sessions[i].Session, sessions[i].Score, threshold),
            work
        );

        WarnOfDrift(verdicts, rate, work);
        if (sessions is [var only] && only.Session.Codes.Length > SessionChecks.LongestLoneSession(baseline.Set))
        {
            work.Warn($"{SessionChecks.UncutWarning}");
        }
        return verdicts;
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

    private static void WarnOfDrift(Verdict[] verdicts, double rate, Work work)
    {
        var drift = new DriftCheck(rate);
        foreach (Verdict verdict in verdicts.Where(verdict => verdict.IsAnomaly == true))
        {
            drift.AddFlagged(verdict);
        }
        string? warning = drift.WarningAmong(verdicts.Length);
        if (warning is not null)
        {
            work.Warn($"{warning}");
        }
    }
}
