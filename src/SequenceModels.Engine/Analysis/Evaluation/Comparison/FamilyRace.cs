using SequenceModels.Models;

namespace SequenceModels.Evaluation;

/// <summary>A family that was given up on a sample of the training data.</summary>
/// <param name="Tuned">On that sample.</param>
/// <param name="Gap">How much higher its log-loss was than the leader's.</param>
internal sealed record DroppedFamily(TunedFamily Tuned, long SampleLength, double Gap);

/// <summary>
/// Spares a family that is slow to fit the whole training data, when it cannot win. It is tuned on samples that grow
/// fourfold, and dropped if it would stay behind the leader even were every further step to gain as much as the last.
/// </summary>
/// <param name="waitForLeader">
/// Gives the best quick model of all the training data, if any. It is called once the first sample is fitted.
/// </param>
internal sealed class FamilyRace(Holdout holdout, FamilyTrainer trainer, Func<ISequenceModel?> waitForLeader, Work work)
{
    /// <summary>A gain takes two samples to see, and one above a quarter of the data would save too little.</summary>
    private const int FirstLength = FamilyTrainer.LargeLength / Growth / Growth;

    private const int Growth = 4;
    private const int JudgedLength = 20_000;
    private const double StandardErrors = 3;

    /// <summary>A smaller lead may come from structure that is too faint to be learnt from a sample at all.</summary>
    private const double LeastGap = 0.01;

    /// <summary>
    /// Only these are raced. The others count in one pass, and can gain suddenly once long contexts are seen often.
    /// </summary>
    public static bool IsSlow(ModelFamily family) => family is ModelFamily.Hmm or ModelFamily.Bpho;

    /// <summary>Null when the family must be tuned on all the training data.</summary>
    public DroppedFamily? TryDrop(ModelFamily family)
    {
        try
        {
            return Race(family);
        }
        catch (SequenceModelException)
        {
            // Only all the data can show that the family does not suit it.
            return null;
        }
    }

    private DroppedFamily? Race(ModelFamily family)
    {
        var training = new Stretches(holdout.Training, first: 0);
        var judged = new Holdout([], new Stretches(holdout.Test, holdout.FirstScored).Take(JudgedLength), 0);
        double[]? leaderLosses = null;
        double? lastGap = null;
        // BPHO spends a fixed budget on a sample of any size, so it starts larger where the data allows.
        bool startsLarger = family == ModelFamily.Bpho && trainer.FullLength >= Growth * FamilyTrainer.LargeLength;
        long first = startsLarger ? Growth * FirstLength : FirstLength;
        for (long length = first; length <= trainer.FullLength / Growth; length *= Growth)
        {
            TunedFamily tuned = trainer.OnSample(training.Take(length)).Train(family);
            leaderLosses ??= waitForLeader() is { } leader ? judged.Losses(leader, work) : null;
            if (leaderLosses is null)
            {
                return null;
            }
            double[] gaps = [.. judged.Losses(tuned.Model, work).Zip(leaderLosses, (own, best) => own - best)];
            var (gap, error) = Holdout.MeanOf(gaps);
            double sureGap = gap - StandardErrors * error - LeastGap;
            if (sureGap is not > 0)
            {
                return null;
            }
            double stepsLeft = Math.Log((double)trainer.FullLength / length, Growth);
            if (lastGap is { } before && sureGap > Math.Abs(before - gap) * stepsLeft)
            {
                return new DroppedFamily(tuned, length, gap);
            }
            lastGap = gap;
        }
        return null;
    }
}
