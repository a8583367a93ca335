namespace SequenceModels.Baselines;

/// <summary>Gives a verdict on each of many sessions, the most unusual first.</summary>
internal static class SequenceTester
{
    private const int BlockSize = 1024;

    /// <summary>Ranks sessions against each other.</summary>
    public static Verdict[] Rank(Sequence[] sequences, string[] ignored, Work work)
    {
        SessionChecks.RequireEvents(sequences, work);
        SessionChecks.RequireSeveral(sequences, "Without -Baseline, sessions are ranked against each other");
        var set = new SessionSet(SessionSet.Count(sequences), ignored, work);
        SessionChecks.RequireSomeEvent(set);
        var judge = new Judge(set, isRanking: true, work);
        JudgedSession[] sessions = Encode(sequences, set, work);
        return JudgeAll(set, sessions.Length, (i, coder) => judge.Rank(sessions[i], coder), work);
    }

    public static Verdict[] Test(Sequence[] sequences, SequenceBaseline baseline, double? askedRate, Work work)
    {
        SessionChecks.RequireEvents(sequences, work);
        double rate = baseline.RateFor(askedRate, work);
        Judge judge = baseline.GetJudge(work);
        double threshold = judge.Scorer.Threshold(rate);
        JudgedSession[] sessions = Encode(sequences, baseline.Set, work);
        ushort[][] distinct = [.. sessions.Select(session => session.Codes).Distinct(CodesComparer.Instance)];
        Dictionary<ushort[], double> scores = distinct
            .Zip(judge.Scorer.Score(distinct, work))
            .ToDictionary(CodesComparer.Instance);
        Verdict[] verdicts = JudgeAll(
            baseline.Set,
            sessions.Length,
            (i, coder) => judge.Test(sessions[i], scores[sessions[i].Codes], threshold, coder),
            work
        );
        WarnOfDrift(verdicts, baseline.Set.CreateCoder(), rate, work);
        return verdicts;
    }

    private static JudgedSession[] Encode(Sequence[] sequences, SessionSet set, Work work)
    {
        SessionCoder coder = set.CreateCoder();
        var sessions = new JudgedSession[sequences.Length];
        for (int i = 0; i < sessions.Length; i++)
        {
            work.Check();
            sessions[i] = new JudgedSession(sequences[i].Id ?? i + 1, sequences[i], coder.Encode(sequences[i].Coded));
        }
        return sessions;
    }

    private static Verdict[] JudgeAll(SessionSet set, int count, Func<int, SessionCoder, Verdict> judge, Work work)
    {
        var verdicts = new Verdict[count];
        void JudgeBlock(int start, int end)
        {
            work.Report("Finding reasons", (double)start / count);
            SessionCoder coder = set.CreateCoder();
            for (int i = start; i < end; i++)
            {
                work.Check();
                verdicts[i] = judge(i, coder);
            }
        }
        work.ForBlocks(count, JudgeBlock, BlockSize);
        return [.. verdicts.OrderByDescending(verdict => verdict.Score)];
    }

    private static void WarnOfDrift(Verdict[] verdicts, SessionCoder coder, double rate, Work work)
    {
        var drift = new DriftCheck(rate);
        foreach (Verdict verdict in verdicts.Where(verdict => verdict.IsAnomaly == true))
        {
            drift.AddFlagged(verdict, coder);
        }
        string? warning = drift.WarningAmong(verdicts.Length);
        if (warning is not null)
        {
            work.Warn($"{warning}");
        }
    }
}
