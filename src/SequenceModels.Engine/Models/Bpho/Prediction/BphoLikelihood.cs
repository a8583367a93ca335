using SequenceModels.Models;

namespace SequenceModels.Bpho;

/// <summary>Scores data by the log of the posterior predictive probability of each response.</summary>
internal static class BphoLikelihood
{
    public static ModelScore Score(BphoModel model, ScoreRequest request, Work work)
    {
        long parameters = model.GroupCount * (model.Header.Classes.Count - 1L);
        if (request.Sequences is null)
        {
            return new ModelScore(parameters, [OfTraining(model, work)]);
        }
        ContextCache cache = model.Contexts;
        var corpus = Corpus.Encode(request.Sequences, model.Header.Classes);
        var scores = new SequenceScore[corpus.SequenceCount];
        work.For(scores.Length, i =>
            scores[i] = OfSequence(
                new BphoPredictor(cache, work),
                corpus,
                i,
                request.Initial == InitialHandling.Extended ? 0 : model.Order,
                work
            )
        );
        return new ModelScore(
            parameters,
            request.Initial == InitialHandling.Specific
                ? scores
                : [.. scores.Select(score => score with { OwnParameters = 0 })]
        );
    }

    private static SequenceScore OfTraining(BphoModel model, Work work)
    {
        Cases cases = model.Training ?? throw ModelScore.NoTrainingData();
        double[,] probabilities = model.DefaultPosterior().Predict(cases, work);
        return new SequenceScore(
            1,
            cases.Response!.Codes.Select((code, row) => Math.Log(probabilities[row, code])).Sum(),
            cases.Count
        );
    }

    /// <param name="skip">
    /// How many symbols after the start or a gap are not scored; they are returned as own parameters.
    /// </param>
    private static SequenceScore OfSequence(BphoPredictor predictor, Corpus corpus, int sequence, int skip, Work work)
    {
        var probabilities = new double[corpus.Alphabet.Count];
        double sum = 0;
        long scored = 0;
        long skipped = 0;
        long past = 0;
        foreach (ushort code in corpus.CodesOf(sequence))
        {
            work.Check();
            if (code == Symbol.Gap)
            {
                predictor.ObserveGap();
                past = 0;
                continue;
            }
            if (past++ < skip)
            {
                skipped++;
            }
            else
            {
                predictor.Predict(probabilities);
                sum += Math.Log(probabilities[code]);
                scored++;
            }
            predictor.Observe(code);
        }
        return new SequenceScore(corpus.IdOf(sequence), sum, scored, skipped);
    }
}
