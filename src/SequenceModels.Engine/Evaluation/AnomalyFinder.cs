using SequenceModels.Models;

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
        Scorer scorer = Scorer.For(model, covariates, work, allowUnknown: true);
        ScoredSequence[] scored = ScoredSequence.All(scorer, sequences, work);
        UsualSequences? usual = UsualSequences.Of(model, training, sequences, covariates, work);
        work.Report("Ranking");
        IEnumerable<Anomaly> rows = request.PerSequence
            ? SequenceRanking.Rank(scored, usual, work)
            : WindowRanking.Rank(scored, usual, request.Window, work);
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
}
