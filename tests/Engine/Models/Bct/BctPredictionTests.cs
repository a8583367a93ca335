using SequenceModels.Bct;
using SequenceModels.Models;

namespace SequenceModels.Tests;

public class BctPredictionTests
{
    public static TheoryData<int, int, double?> Cases =>
        new()
        {
            { 2, 0, null },
            { 2, 3, null },
            { 2, 25, 0.3 },
            { 3, 6, null },
            { 5, 4, 0.9 },
            { 12, 5, 0.5 },
            { 40, 3, 0.5 },
            { 2000, 4, 0.5 },
            { 2000, 4, null },
        };

    [Theory]
    [MemberData(nameof(Cases))]
    public void Each_prediction_is_a_ratio_of_evidences(int symbols, int depth, double? beta)
    {
        var oracle = new BctOracle(symbols, depth, beta);
        Corpus corpus = Samples.Random(symbols + depth, symbols, 90, repeat: 0.75);
        foreach (int trainSize in new[] { depth, 50 })
        {
            var (prequential, stretches) = Prequential.AfterTraining(corpus, depth, beta, trainSize, new Work());
            Predictions predictions = prequential.Predict(stretches, new Work());
            for (int row = 0; row < predictions.Count; row++)
            {
                ushort[] past = corpus.Codes[..(trainSize + row)];
                double before = oracle.LogEvidence(oracle.WindowsOf(past));
                foreach (ushort symbol in new[] { predictions.Actual[row], (ushort)(row % symbols) })
                {
                    Assert.Equal(
                        oracle.LogEvidence(oracle.WindowsOf([.. past, symbol])) - before,
                        Math.Log(predictions.Probability(row, symbol)),
                        1e-9
                    );
                }
                Assert.Equal(
                    1,
                    Enumerable.Range(0, symbols).Sum(symbol => predictions.Probability(row, symbol)),
                    1e-12
                );
            }
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_total_log_loss_is_the_evidence_even_when_the_odds_swing_far(int symbols, int depth, double? beta)
    {
        // Strong memory, then none, so that odds leave the range of a double and come back.
        ushort[] codes =
        [
            .. Samples.Random(1, symbols, 5000, repeat: 0.97).Codes,
            .. Samples.Random(2, symbols, 30_000, repeat: 0).Codes,
        ];
        Corpus corpus = new Windows(codes).AsCorpus(Samples.Integers(symbols));
        var (prequential, stretches) = Prequential.AfterTraining(corpus, depth, beta, depth, new Work());
        double[] means =
        [
            .. Prequential
                .Batches(stretches, 999)
                .SelectMany(batch => prequential.Lose(batch, false, new Work()).Means),
        ];
        Assert.Equal(BctFitter.Fit(corpus, depth, beta, new Work()).LogEvidence, -means[^1] * means.Length, 1e-5);
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_frozen_predictor_is_the_posterior_predictive_and_learns_nothing(
        int symbols,
        int depth,
        double? beta
    )
    {
        var oracle = new BctOracle(symbols, depth, beta);
        Corpus training = Samples.Random(5, symbols, 80, repeat: 0.75);
        BctModel model = BctFitter.Fit(training, depth, beta, new Work());
        var predictor = (Models.SymbolPredictor)((ISequenceModel)model).CreatePredictor(null, new Work());
        ushort[] codes = [.. training.Codes[20..60], .. Samples.Random(6, symbols, 60, gaps: 0.05).Codes];
        double[] probabilities = new double[symbols];
        double[] ofClone = new double[symbols];
        for (int i = 0; i < codes.Length; i++)
        {
            predictor.Predict(probabilities);
            predictor.Clone().Predict(ofClone);
            Assert.Equal(probabilities, ofClone);
            Assert.Equal(1, probabilities.Sum(), 1e-12);
            Assert.InRange(predictor.ContextLength!.Value, 0, Math.Min(i, depth));
            if (codes[i] == Symbol.Gap)
            {
                predictor.ObserveGap();
                continue;
            }
            Assert.Equal(probabilities[codes[i]], predictor.ProbabilityOf(codes[i]), 1e-12);
            if (oracle.WindowsOf(codes[Math.Max(0, i - depth)..(i + 1)]) is [var window])
            {
                Assert.Equal(
                    oracle.LogEvidence([.. oracle.WindowsOf(training.Codes), window]) - model.LogEvidence,
                    Math.Log(probabilities[codes[i]]),
                    1e-9
                );
            }
            predictor.Observe(codes[i]);
        }
    }

    [Fact]
    public void The_log_loss_in_two_halves_equals_that_in_one_pass()
    {
        Corpus corpus = Samples.Random(9, 3, 2000, gaps: 0.01);
        var (prequential, stretches) = Prequential.AfterTraining(corpus, 4, null, 100, new Work());
        Losses whole = prequential.Lose(stretches, false, new Work());
        Losses halved = HalvedLogLoss.Run(corpus, 4, null, 100, new Work());
        static IEnumerable<int> Positions(Losses losses) =>
            losses.Ranges.SelectMany(range => Enumerable.Range(range.FirstPosition, range.Count));
        Assert.Equal(Positions(whole), Positions(halved));
        Assert.All(whole.Means.Zip(halved.Means), pair => Assert.Equal(pair.First, pair.Second, 1e-12));
    }

    [Fact]
    public void Without_a_past_the_root_predicts()
    {
        // After the first two symbols come b, a, b, a, a.
        ISequenceModel model = BctFitter.Fit(Samples.Corpus("aababaa"), 2, null, new Work());
        var probabilities = new double[2];
        ((SymbolPredictor)model.CreatePredictor(null, new Work())).Predict(probabilities);
        Assert.Equal(3.5 / 6, probabilities[0], 1e-12);
    }

    [Fact]
    public void Learning_from_a_model_leaves_it_as_it_was()
    {
        var work = new Work();
        BctModel model = BctFitter.Fit(Samples.Random(7, 20, 500), 4, 0.5, work);
        Corpus more = Samples.Random(8, 20, 3000, sequences: 3, gaps: 0.01);
        double[] Run()
        {
            var (prequential, stretches) = Prequential.AfterModel(model, more, false, work);
            return prequential.Lose(stretches, false, work).Means;
        }
        Assert.Equal(more.SymbolCount, Run().Length);
        Assert.Equal(Run(), Run());
    }
}
