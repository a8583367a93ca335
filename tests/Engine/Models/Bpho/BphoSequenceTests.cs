using SequenceModels.Bpho;
using SequenceModels.Models;
using SequenceModels.Numerics;

namespace SequenceModels.Tests.Bpho;

public class BphoSequenceTests
{
    private static readonly Corpus Data = Samples.Random(1, 3, 600, sequences: 3, gaps: 0.02);

    [Fact]
    public void The_predictor_gives_what_the_same_past_gives_as_a_case()
    {
        BphoModel model = BphoSequenceFit.Fit(Data, new BphoSequenceOptions(Seed: 1, Order: 6), new Work());
        Corpus fresh = Samples.Random(2, 3, 300, gaps: 0.05);
        double[,] expected = model
            .DefaultPosterior()
            .Predict(LagData.FromEveryPosition(fresh, 6, new Work()), new Work());
        var predictor = (SymbolPredictor)((ISequenceModel)model).CreatePredictor(null, new Work());
        var actual = new double[3];
        int row = 0;
        foreach (ushort code in fresh.Codes)
        {
            if (code == Symbol.Gap)
            {
                predictor.ObserveGap();
                continue;
            }
            SymbolPredictor clone = predictor.Clone();
            predictor.Observe(code);
            clone.Predict(actual);
            Assert.Equal(expected.Row(row++).ToArray(), actual);
            Assert.Equal(1, actual.Sum(), 1e-12);
        }
    }

    [Fact]
    public void A_short_run_learns_the_dependence_in_the_data()
    {
        // Each symbol repeats the one two before it with probability 0.6 + 0.4 / 3, an entropy of 0.765.
        ISequenceModel model = BphoSequenceFit.Fit(
            Samples.Random(1, 3, 4000),
            new BphoSequenceOptions(Seed: 1, MaxOrder: 4),
            new Work()
        );
        SequenceScore score = model
            .Score(new ScoreRequest(Samples.Random(2, 3, 20_000).ToSequences()), new Work())
            .Sequences[0];
        Assert.Equal(20_000 - 4, score.Scored);
        Assert.Equal(0.765, -score.LogLikelihood / score.Scored, 0.03);
    }

    [Fact]
    public void A_large_alphabet_gets_a_low_order_without_its_rare_patterns()
    {
        BphoModel model = BphoSequenceFit.Fit(
            Samples.Random(1, 300, 3000),
            new BphoSequenceOptions(Seed: 1),
            new Work()
        );
        Assert.Equal((1, 300), (model.Order, model.Alphabet.Length));
        Assert.InRange(model.GroupCount, 100, 250);
    }

    [Fact]
    public void Lagged_cases_give_their_sequences_back()
    {
        Corpus corpus = Samples.Corpus("abcabca", "ccb", "b");
        Assert.Equal(
            ["abcabca", "ccb"],
            LagData.ToSequences(LagData.From(corpus, 2, new Work())).Select(sequence => sequence.ToString())
        );
        Assert.Equal(
            ["abcabca", "ccb", "b"],
            LagData
                .ToSequences(LagData.FromEveryPosition(corpus, 2, new Work()))
                .Select(sequence => sequence.ToString())
        );
    }

    [Fact]
    public void Chains_differ_from_each_other_and_not_with_the_threads()
    {
        Cases cases = LagData.From(Data, 3, new Work());
        BphoOptions options = BphoSamples.Quick(10) with { ChainCount = 3 };
        BphoChain chain = BphoSamples.Fit(cases, options, new Work(1)).Chain;
        Assert.Equal(chain.Numbers(), BphoSamples.Fit(cases, options, new Work(3)).Chain.Numbers());
        Assert.Equal(3, chain.Iterations[^1].DistinctBy(state => state.Betas[0]).Count());
    }

    [Fact]
    public void A_stop_is_answered_inside_an_iteration()
    {
        using var stop = new CancellationTokenSource();
        // A timer would wait for the thread pool, which the other tests keep busy.
        new Thread(() =>
        {
            Thread.Sleep(200);
            stop.Cancel();
        }).Start();
        BphoOptions endless = BphoSamples.Quick(1) with { Sigma = new(int.MaxValue, 1, 20) };
        Assert.Throws<OperationCanceledException>(() =>
            BphoSamples.Fit(LagData.From(Data, 3, new Work()), endless, new Work(token: stop.Token))
        );
    }
}
