using SequenceModels.Models;

namespace SequenceModels.Evaluation;

/// <summary>The posterior probability of each class for one sequence.</summary>
internal sealed record ClassPosterior(object SequenceId, double[] Probabilities);

/// <summary>Weighs sequences under one model for each class, all scored on the same positions.</summary>
internal sealed class SequenceClassifier
{
    /// <summary>
    /// The most that one symbol counts against a class. Otherwise one step that a model never saw would rule it out,
    /// whatever the rest said, and a step that none saw would leave no answer.
    /// </summary>
    private static readonly double MostSurprise = -Math.Log(1e-9);
    private readonly Scorer[] _scorers;
    private readonly ScoringSession[] _sessions;
    private readonly bool _scoresEnds;

    private SequenceClassifier(IReadOnlyList<ISequenceModel> models, Work work)
    {
        _scorers = [.. models.Select(model => Scorer.For(model, null, work, allowUnknown: true))];
        _sessions = Array.ConvertAll(_scorers, scorer => scorer.Open(1));
        _scoresEnds = models.All(model => model.IsSession);
    }

    /// <param name="priors">Beside the models; they need not sum to 1.</param>
    public static ClassPosterior[] Classify(
        IReadOnlyList<ISequenceModel> models,
        double[] priors,
        IReadOnlyList<Sequence> sequences,
        Work work
    )
    {
        foreach (ISequenceModel model in models)
        {
            ModelNeeds.NoCovariates(model, "Compare the rows of Measure-SequenceModel -PerSequence.");
        }
        if (models.DistinctBy(model => (model.Symbols is null, model.Dimension)).Count() > 1)
        {
            throw Fault.Argument(
                "MixedModels",
                $"The models are of different kinds of data, so their likelihoods cannot be compared. "
                    + $"Give models that are all of symbols, or all of the same numbers."
            );
        }
        var classifier = new SequenceClassifier(models, work);
        var rows = new ClassPosterior[sequences.Count];
        foreach (var (index, sequence) in sequences.Index())
        {
            work.Report("Classifying", (double)index / rows.Length);
            object id = sequence.Id ?? index + 1;
            rows[index] = new ClassPosterior(id, classifier.Posterior(sequence, id, priors, work));
        }
        return rows;
    }

    private double[] Posterior(Sequence sequence, object id, double[] priors, Work work)
    {
        double[] logs = Array.ConvertAll(priors, Math.Log);
        var steps = new ScoredEvent[_scorers.Length];
        Array.ForEach(_sessions, session => session.Restart(id, 0));
        for (int position = 0; position < sequence.Length + (_scoresEnds ? 1 : 0); position++)
        {
            work.Check();
            for (int i = 0; i < steps.Length; i++)
            {
                steps[i] = Step(i, sequence, position);
            }
            // A symbol that no model knows says nothing of the class.
            if (Array.TrueForAll(steps, step => step.Code == SymbolCoder.Unknown || double.IsNaN(step.Surprise)))
            {
                continue;
            }
            // A density has no scale of its own, so for numbers only the impossible is capped.
            double least = steps.Min(step => step.Surprise);
            double most = _scorers[0].Coder is null ? double.MaxValue / Limits.Length : least + MostSurprise;
            for (int i = 0; double.IsFinite(least) && i < steps.Length; i++)
            {
                logs[i] -= Math.Min(steps[i].Surprise, most);
            }
        }
        double best = logs.Max();
        double total = logs.Sum(log => Math.Exp(log - best));
        return Array.ConvertAll(logs, log => Math.Exp(log - best) / total);
    }

    /// <summary>Among models that know no ends, a session model is scored given that the session goes on.</summary>
    private ScoredEvent Step(int model, Sequence sequence, int position)
    {
        Scorer scorer = _scorers[model];
        ScoringSession session = _sessions[model];
        double goesOn = 1;
        if (!_scoresEnds && scorer.Coder?.End is { } end)
        {
            goesOn -= ((SymbolPredictor)session.Predictor).ProbabilityOf(end);
        }
        ScoredEvent scored = scorer.Step(session, sequence, position, ScoreDetail.Surprise);
        return goesOn > 0 ? scored with { Surprise = scored.Surprise + Math.Log(goesOn) } : scored;
    }
}
