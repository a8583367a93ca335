using SequenceModels.Models;

namespace SequenceModels.Evaluation;

/// <summary>How well a model fits data.</summary>
public class ModelMeasure
{
    internal ModelMeasure(long parameters, SequenceScore score)
    {
        LogLikelihood = score.LogLikelihood;
        ParameterCount = parameters + score.OwnParameters;
        Count = score.Scored + score.OwnParameters;
        LogLoss = score.Scored > 0 ? (0 - score.LogLikelihood) / score.Scored : null;
    }

    public double LogLikelihood { get; }

    public long ParameterCount { get; }

    public long Count { get; }

    public double Aic => ModelScore.Aic(LogLikelihood, ParameterCount);

    public double Bic => ModelScore.Bic(LogLikelihood, ParameterCount, Count);

    /// <summary>Minus the log-likelihood per scored position; null when none was scored.</summary>
    public double? LogLoss { get; }

    internal static ModelMeasure[] Of(ISequenceModel model, ScoreRequest request, bool perSequence, Work work)
    {
        var (parameters, scores) = model.Score(request, work);
        var total = new SequenceScore(
            null,
            scores.Sum(score => score.LogLikelihood),
            scores.Sum(score => score.Scored),
            scores.Sum(score => score.OwnParameters)
        );
        if (total.Scored == 0)
        {
            work.Warn(
                $"No position was scored: the data is empty, or no longer than the model's depth. "
                    + $"Use -Initial Extended to score the first positions too."
            );
        }
        return perSequence
            ? [.. scores.Select(score => new SequenceMeasure(parameters, score))]
            : [new ModelMeasure(parameters, total)];
    }
}

/// <summary>How well a model fits one sequence.</summary>
public sealed class SequenceMeasure : ModelMeasure
{
    internal SequenceMeasure(long parameters, SequenceScore score)
        : base(parameters, score) => SequenceId = score.Id;

    public object? SequenceId { get; }
}
