using System.Runtime.CompilerServices;

namespace SequenceModels.Models;

/// <summary>The likelihood of every position, and of each session's end, through a <see cref="Scorer"/>.</summary>
internal static class StepLikelihood
{
    private const int MostBlocks = 16;

    public static SequenceScore[] Score(ISequenceModel model, ScoreRequest request, Work work)
    {
        IReadOnlyList<Sequence> sequences = request.Sequences
            ?? model.TrainingSequences
            ?? throw ModelScore.NoTrainingData();
        var scores = new SequenceScore[sequences.Count];
        void ScoreBlock(int start, int end)
        {
            Scorer scorer = Scorer.For(model, request.Covariates, work);
            ScoringSession session = scorer.Open(1);
            for (int i = start; i < end; i++)
            {
                session.Restart(sequences[i].Id ?? i + 1, 0);
                scores[i] = Sum(scorer, session, sequences[i], work);
            }
        }
        work.ForBlocks(scores.Length, ScoreBlock, Math.Max(256, scores.Length / MostBlocks));
        if (Array.Exists(scores, score => double.IsNegativeInfinity(score.LogLikelihood)))
        {
            work.Warn(
                $"The data has a symbol or an end that the model never saw in that context, so its likelihood is 0. "
                    + $"Fit with -Smoothing 0.5 to give these a chance."
            );
        }
        return scores;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static SequenceScore Sum(Scorer scorer, ScoringSession session, Sequence sequence, Work work)
    {
        double logLikelihood = 0;
        long scored = 0;
        int steps = scorer.StepsOf(sequence);
        for (int i = 0; i < steps; i++)
        {
            if ((i & 0x3FF) == 0)
            {
                work.Check();
            }
            double surprise = scorer.Step(session, sequence, i, ScoreDetail.Surprise).Surprise;
            if (!double.IsNaN(surprise))
            {
                logLikelihood -= surprise;
                scored++;
            }
        }
        return new SequenceScore(session.Id, logLikelihood, scored);
    }
}
