using SequenceModels.Models;
using SequenceModels.Ngram;

namespace SequenceModels.Evaluation;

/// <param name="Sequences">Null for the training data.</param>
internal sealed record AnomalyRequest(
    IReadOnlyList<Sequence>? Sequences,
    Table? Covariates = null,
    int Window = 1,
    bool PerSequence = false,
    int Top = int.MaxValue
);

/// <summary>Scores data under any model, and ranks its events, windows or sequences.</summary>
internal static class AnomalyFinder
{
    public static IEnumerable<Anomaly> Find(ISequenceModel model, AnomalyRequest request, Work work)
    {
        IReadOnlyList<Sequence>? training = model.TrainingSequences;
        IReadOnlyList<Sequence> sequences = request.Sequences ?? training ?? throw ModelScore.NoTrainingData();
        Limits.RequireMemory(
            sequences.Sum(sequence => sequence.Length * (64.0 + 8 * model.Dimension)),
            "Search a part of the data at a time."
        );
        Table? covariates = request.Covariates ?? (request.Sequences is null ? model.TrainingCovariates : null);
        ScoredSequence[] scored = Score(model, sequences, covariates, work);
        UsualSequences? usual = UsualSequences.Of(model, training, sequences, covariates, work);
        work.Report("Ranking");
        IEnumerable<Anomaly> rows = request.PerSequence
            ? SequenceRanking.Rank(scored, usual, model.IsSession, work)
            : WindowRanking.Rank(scored, usual, request.Window, model.IsSession, work);
        return rows.Take(request.Top);
    }

    /// <summary>
    /// The surprise that stands for the impossible: above all else in the data, and above the rarest thing that any
    /// training data could have shown.
    /// </summary>
    public static double SurpriseOfImpossible(ScoredSequence[] scored) =>
        1
        + scored
            .SelectMany(sequence => sequence.Surprises)
            .Where(double.IsFinite)
            .Append(Math.Log(Limits.Length))
            .Max();

    /// <summary>Under a session model, the end of each session is scored as one more value.</summary>
    private static ScoredSequence[] Score(
        ISequenceModel model,
        IReadOnlyList<Sequence> sequences,
        Table? covariates,
        Work work
    )
    {
        ScoredSequence[] ScoreSome(ISequenceModel by, int[] indices)
        {
            Sequence[] some = Array.ConvertAll(indices, index =>
                sequences[index].WithId(sequences[index].Id ?? index + 1)
            );
            if (!by.IsSession)
            {
                return ScoredSequence.All(Scorer.For(by, covariates, work, allowUnknown: true), some, work);
            }
            var coder = new SymbolCoder(by.Symbols!, allowUnknown: true, isSession: true) { ReadsEnds = true };
            var scorer = new Scorer(() => by.CreatePredictor(covariates, work), coder);
            return ScoredSequence.All(scorer, Array.ConvertAll(some, SessionCoding.Close), work);
        }
        return model is NgramModel ngram && CrossScoring.Suits(ngram)
            ? CrossScoring.Score(ngram, sequences, ScoreSome, work)
            : ScoreSome(model, [.. Enumerable.Range(0, sequences.Count)]);
    }
}
