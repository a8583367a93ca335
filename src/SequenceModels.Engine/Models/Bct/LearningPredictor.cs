using SequenceModels.Models;

namespace SequenceModels.Bct;

/// <summary>A <see cref="BctLearner"/> as a predictor, which learns from each symbol that it observes.</summary>
internal sealed class LearningPredictor(BctLearner learner) : SymbolPredictor
{
    /// <summary>Learns into a copy of a model.</summary>
    /// <param name="past">What the new data continues; null when it begins a sequence.</param>
    public static SymbolPredictor After(BctModel model, ushort[]? past, Work work)
    {
        var learner = new BctLearner(model.Trie.Clone(work));
        learner.Restart(past);
        var plain = new LearningPredictor(learner);
        if (model.IsSession)
        {
            // With too short a past to count, the starts teach the learner nothing.
            return SessionPredictor.Around(plain, model.Symbols, model.Depth);
        }
        if (past is not null || model.StartTrie(work) is not { } starts)
        {
            return plain;
        }
        var predictor = new StartAwarePredictor(
            plain,
            new LearningPredictor(new BctLearner(starts.Clone(work))),
            model.Trie.Prior
        );
        predictor.Restart(0);
        return predictor;
    }

    public override void Restart(int firstRow) => learner.Restart([]);

    public override void ObserveGap() => learner.Restart([]);

    public override double ProbabilityOf(int code) => learner.ProbabilityOf(code);

    public override void Predict(Span<double> probabilities) => learner.Predict(probabilities);

    public override void Observe(int code) => learner.Observe((ushort)code);

    /// <summary>Only forecasts clone, and they never learn.</summary>
    public override SymbolPredictor Clone() =>
        throw new NotSupportedException("A predictor that learns owns its counts.");
}
