using SequenceModels.Models;
using SequenceModels.Numerics;

namespace SequenceModels.Covlmc;

/// <summary>A COVLMC's predictions, with the node that made each.</summary>
internal sealed class CovlmcPredictions(
    CovlmcModel model,
    RowRange[] ranges,
    ushort[] actual,
    double[,] probabilities,
    int[] nodes
) : DensePredictions(model.Symbols, ranges, actual, probabilities)
{
    public CovlmcModel Model => model;

    public int[] Nodes => nodes;

    /// <param name="sequences">Null for the training data.</param>
    public static CovlmcPredictions Predict(
        CovlmcModel model,
        IReadOnlyList<Sequence>? sequences,
        Table? table,
        bool includeNext,
        Work work
    )
    {
        Corpus corpus = model.Encode(sequences);
        var covariates = CodedCovariates.For(
            corpus,
            model.Columns,
            sequences is null ? table ?? model.TrainingCovariates : table,
            work
        );
        var (ranges, actual) = Cover(covariates.Mask(corpus), includeNext);
        double[,] probabilities = Limits.Matrix(
            actual.Length,
            model.Symbols.Count,
            "Predict a part of the data at a time."
        );
        var nodes = new int[actual.Length];
        var predictor = new CovlmcPredictor(model, covariates);
        for (int sequence = 0, row = 0; sequence < ranges.Length; sequence++)
        {
            predictor.Restart(corpus.StartOf(sequence) - sequence);
            for (int i = 0; i < ranges[sequence].Count; i++, row++)
            {
                if ((row & 0xFFF) == 0)
                {
                    work.Report("Predicting", (double)row / actual.Length);
                }
                nodes[row] = predictor.Node;
                predictor.Predict(probabilities.Row(row));
                if (i < corpus.LengthOf(sequence))
                {
                    predictor.Observe(actual[row]);
                }
            }
        }
        return new CovlmcPredictions(model, ranges, actual, probabilities, nodes);
    }

    public ModelScore Score(InitialHandling initial)
    {
        bool all = initial == InitialHandling.Extended;
        var scores = new List<SequenceScore>();
        int row = 0;
        foreach (RowRange range in Ranges)
        {
            double logLikelihood = 0;
            long scored = 0;
            long skipped = 0;
            for (int end = row + range.Count, past = 0; row < end; row++)
            {
                if (Actual[row] == Symbol.Gap)
                {
                    past = 0;
                }
                else if (past++ < model.Depth && !all)
                {
                    skipped++;
                }
                else
                {
                    logLikelihood += Math.Log(Probability(row, Actual[row]));
                    scored++;
                }
            }
            scores.Add(
                new SequenceScore(
                    range.SequenceId,
                    logLikelihood,
                    scored,
                    initial == InitialHandling.Specific ? skipped : 0
                )
            );
        }
        return new ModelScore(model.CountParameters(withInnerNodes: all), scores);
    }
}
