using SequenceModels.Bct;
using SequenceModels.Hmm;
using SequenceModels.Models;
using SequenceModels.Vlmc;

namespace SequenceModels.Tests;

/// <summary>Holds the families' batch kernels equal to the one scoring path.</summary>
public class ScorerTests
{
    private static readonly Corpus Data = Samples.Random(
        seed: 3,
        alphabetSize: 4,
        length: 200,
        sequences: 6,
        gaps: 0.02
    );

    [Theory]
    [InlineData("Vlmc")]
    [InlineData("Bct")]
    [InlineData("Hmm")]
    public void Interleaved_sessions_give_the_likelihood_of_the_batch_kernel(string family)
    {
        var work = new Work();
        Sequence[] sequences = Data.ToSequences();
        ISequenceModel model = family switch
        {
            "Vlmc" => VlmcFitter.Fit(Data, new VlmcOptions(Smoothing: 0.5), work),
            "Bct" => BctFitter.Fit(Data, 3, null, work),
            _ => HmmFitter.Fit(
                sequences,
                new HmmFitOptions
                {
                    StateCounts = [3],
                    Family = EmissionFamily.Categorical,
                    Seed = 1,
                },
                work
            ),
        };
        // New data, since the likelihood of an HMM's own training data begins from another distribution.
        sequences = Samples.Random(seed: 5, alphabetSize: 4, length: 200, sequences: 6, gaps: 0.02).ToSequences();
        ModelScore batch = model.Score(new ScoreRequest(sequences, null, InitialHandling.Extended), work);
        foreach (ScoreDetail detail in new[] { ScoreDetail.Surprise, ScoreDetail.Expected, ScoreDetail.Distribution })
        {
            Scorer scorer = Scorer.For(model, null, work);
            ScoringSession[] sessions = [.. sequences.Select((_, index) => scorer.Open(index))];
            var sums = new double[sequences.Length];
            for (int i = 0; i < sequences.Max(sequence => sequence.Length); i++)
            {
                foreach (var (index, sequence) in sequences.Index().Where(pair => i < pair.Item.Length))
                {
                    double surprise = scorer.Step(sessions[index], sequence.ValueAt(i), detail).Surprise;
                    sums[index] -= double.IsNaN(surprise) ? 0 : surprise;
                }
            }
            Assert.All(sums, (sum, index) => Assert.Equal(batch.Sequences[index].LogLikelihood, sum, 1e-8));
        }
    }

    [Fact]
    public void A_learning_predictor_gives_the_losses_of_the_prequential_kernel()
    {
        var work = new Work();
        BctModel model = BctFitter.Fit(Samples.Random(seed: 4, alphabetSize: 4, length: 50), 3, null, work);
        var (kernel, codes) = Prequential.AfterModel(model, Data, independent: true, work);
        var scorer = new Scorer(() => LearningPredictor.After(model, null, work), new SymbolCoder(model.Symbols));
        Losses stepped = new RunningLoss(zeroOne: false).Add(
            new BatchWalk(scorer, Data.ToSequences(), int.MaxValue).Next(work)
        );
        Losses batch = kernel.Lose(codes, zeroOne: false, work);
        Assert.Equal(batch.Ranges, stepped.Ranges);
        Assert.Equal(batch.Means, stepped.Means, (a, b) => Math.Abs(a - b) < 1e-10);
    }
}
