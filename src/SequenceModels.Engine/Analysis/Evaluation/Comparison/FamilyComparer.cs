namespace SequenceModels.Evaluation;

/// <summary>Tunes each family on one part of the data, and scores it on the rest.</summary>
internal static class FamilyComparer
{
    /// <summary>
    /// Numbers with more distinct values than this are measurements; for whole numbers, than five times this.
    /// </summary>
    private const int MostCodes = 10;
    private const int FewestToChooseBy = 100;

    /// <summary>A row per family, best first.</summary>
    public static ModelComparison[] Compare(
        IReadOnlyList<Sequence> sequences,
        IReadOnlyList<ModelFamily> families,
        double fraction,
        Alphabet? declared,
        long seed,
        Work work,
        bool isSession = false
    )
    {
        if (fraction is not (> 0 and < 1))
        {
            throw Fault.Argument("HoldoutOutOfRange", $"-Holdout is {fraction}, and must be above 0 and below 1.");
        }
        Holdout holdout = Holdout.Split(sequences, fraction)
            ?? throw Fault.Data(
                "TooLittleData",
                $"The training part or the held-out part would hold no value. Give more data, or another -Holdout."
            );
        if (isSession && holdout.FirstScored > 0)
        {
            throw Fault.Data(
                "TooFewSessions",
                $"-Session holds out whole sessions, and the data has only one. "
                    + $"Split it with Import-Sequence -GroupBy, or leave out -Session."
            );
        }
        Alphabet? alphabet =
            declared is null && !isSession && AreMeasurements(sequences, work)
                ? null
                : Corpus.ForFitting(sequences, declared, work).Alphabet;
        var contest = new FamilyContest([.. sequences], holdout, alphabet, isSession, seed);
        ModelComparison[] rows = contest.Run([.. families.Distinct().Order()], work);
        ModelComparison[] ranked = [.. rows.OrderBy(row => row.Score is null).ThenBy(row => row.LogLoss)];
        Finish(ranked[0], ranked.Length, work);
        return ranked;
    }

    /// <summary>
    /// Warns of a doubtful winner, and fits it now, while there is progress to show and Ctrl+C to answer.
    /// </summary>
    private static void Finish(ModelComparison best, int familyCount, Work work)
    {
        if (best.Score is null)
        {
            work.Warn($"No family suits the data. {best.Family}: {best.Note}");
            return;
        }
        if (best.HeldOut < FewestToChooseBy && familyCount > 1)
        {
            work.Warn(
                $"Only {best.HeldOut} values were held out, which is too little to choose a family by. "
                    + $"Give more data, or a larger -Holdout."
            );
        }
        work.Report($"Fitting {best.Family} to all the data");
        best.GetModel(work.Inner());
    }

    private static bool AreMeasurements(IReadOnlyList<Sequence> sequences, Work work)
    {
        if (sequences.Any(sequence => sequence.Dimension > 1))
        {
            return true;
        }
        if (!sequences.All(sequence => sequence.MayBeMeasurements && sequence.Breaks is null))
        {
            return false;
        }
        double[] some =
        [
            .. sequences
                .SelectMany(sequence => sequence.Numbers)
                .Where(number => !double.IsNaN(number))
                .Distinct()
                .Take(5 * MostCodes + 1),
        ];
        if (!Array.TrueForAll(some, double.IsInteger))
        {
            return some.Length > MostCodes;
        }
        if (some.Length <= 5 * MostCodes)
        {
            return false;
        }
        work.Warn(
            $"The values are whole numbers, such as {some[0]}, and were taken as measurements. "
                + $"If they are names, such as event ids, give -AsText to Import-Sequence or ConvertTo-Sequence."
        );
        return true;
    }
}
