using SequenceModels.Models;
using SequenceModels.Ngram;
using SequenceModels.Numerics;
using SequenceModels.Storage;

namespace SequenceModels.Tests;

public class NgramTests
{
    public static TheoryData<int, int, bool> Shapes =>
        new()
        {
            { 1, 3, false },
            { 2, 0, true },
            { 2, 20, false },
            { 3, 4, true },
            { 5, 16, true },
            { 70, 2, false },
        };

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Predictions_are_those_of_a_dictionary_and_sum_to_one(int size, int depth, bool isSession)
    {
        Corpus training = Samples.Random(seed: size, size, length: 60, sequences: 5, gaps: 0.03);
        var discounts = new Discounts(RandomEntries());
        NgramModel model = NgramFitter.Fit(training, depth, isSession, new Work(), discounts);
        var naive = new NaiveNgram(depth, model.Symbols.Count, discounts.ToArray());
        foreach (var (past, symbol) in training.ToSequences().SelectMany(sequence => Events(sequence, model)))
        {
            naive.Count(past, symbol);
        }

        Scorer scorer = Scorer.For(model, null, new Work());
        Sequence[] tested =
        [
            .. training.ToSequences()[..2],
            .. Samples.Random(seed: 99, size, length: 40).ToSequences(),
        ];
        foreach (var (session, sequence) in scorer.OpenEach(tested))
        {
            var events = new Queue<(int[] Past, int Symbol)>(Events(sequence, model));
            for (int i = 0; i < scorer.StepsOf(sequence); i++)
            {
                double single = ((SymbolPredictor)session.Predictor).ProbabilityOf(0);
                if (scorer.Step(session, sequence, i, ScoreDetail.Distribution).Code == Symbol.Gap)
                {
                    continue;
                }
                int[] past = events.Dequeue().Past;
                double[] given = scorer.Prediction.ToArray();
                Assert.All(given, (p, symbol) => Assert.Equal(naive.Probability(past, symbol), p, 1e-12));
                Assert.Equal(naive.Probability(past, -1), scorer.ShareOfNew, 1e-12);
                Assert.Equal(given[0], single, 1e-12);
                Assert.Equal(1, given.Sum() + scorer.ShareOfNew, 1e-12);
            }
        }
    }

    [Fact]
    public void A_gap_is_no_start_in_fitting_or_in_predicting()
    {
        var work = new Work();
        Sequence[] whole = [.. Enumerable.Repeat(Samples.Text("lvvb"), 100)];
        Alphabet alphabet = whole[0].Coded.Alphabet;
        int login = alphabet.IndexOf("l");
        ushort[] codes = [.. whole[0].Coded.Codes];
        codes[1] = Symbol.Gap;
        Sequence[] gappy = [.. Enumerable.Repeat(new Sequence(new CodedSymbols(alphabet, codes)), 200)];

        ISequenceModel model = NgramFitter.Fit(Corpus.Encode([.. whole, .. gappy], alphabet), 16, false, work);
        var predictor = (SymbolPredictor)model.CreatePredictor(null, work);
        Assert.InRange(predictor.ProbabilityOf(login), 0.9, 1);

        predictor.ObserveGap();
        Assert.Equal(300.0 / 1000, predictor.ProbabilityOf(login), 0.01);
    }

    [Fact]
    public void Gradients_are_those_of_finite_differences()
    {
        const int Depth = 10;
        Corpus corpus = Samples.Random(seed: 5, alphabetSize: 6, length: 400, repeat: 0.85);
        NgramText text = NgramText.Of(corpus, corpus.Alphabet, isSession: false);
        var path = new NgramPath(NgramTrie.Of(text, Depth, new Work()));
        // The last symbol of this alphabet is one that the trie never saw.
        ushort[] codes = Samples.Random(seed: 6, alphabetSize: 7, length: 120, repeat: 0.85).Codes;
        (double LogLikelihood, DiscountLearner Learner) Run(double[] entries)
        {
            var learner = new DiscountLearner(new Discounts(entries), Depth, batchSize: int.MaxValue, rate: 0);
            double sum = 0;
            for (int i = 0; i < codes.Length; i++)
            {
                path.Follow(codes.AsSpan(Math.Max(0, i - Depth)..i));
                path.CountSymbol(codes[i]);
                sum += Math.Log(learner.Learn(path.Levels));
            }
            return (sum, learner);
        }

        DiscountLearner analytic = Run(RandomEntries()).Learner;
        Assert.NotEqual(0, analytic.Gradient(0), 1e-3);
        for (int i = 0; i < Discounts.EntryCount * Discounts.Lanes; i++)
        {
            double[] above = RandomEntries();
            double[] below = RandomEntries();
            above[i] += 1e-5;
            below[i] -= 1e-5;
            Assert.Equal((Run(above).LogLikelihood - Run(below).LogLikelihood) / 2e-5, analytic.Gradient(i), 1e-6);
        }
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void A_stored_and_updated_model_has_the_counts_of_all_its_data(int size, int depth, bool isSession)
    {
        var work = new Work();
        Corpus first = Samples.Random(seed: 1, size, length: 80, sequences: 4, gaps: 0.03, repeat: 0.9);
        Sequence[] later = Samples.Random(seed: 2, size + 1, length: 80, sequences: 3, gaps: 0.03).ToSequences();
        byte[] bytes = ModelFile.ToBytes(NgramFitter.Fit(first, depth, isSession, work), includeTraining: false, work);
        NgramModel updated = NgramFitter.Update((NgramModel)ModelFile.FromBytes(bytes, "test", work), later, work);

        Corpus all = Corpus.Encode([.. first.ToSequences(), .. later], Samples.Integers(size + 1));
        ISequenceModel direct = NgramFitter.Fit(all, depth, isSession, work, updated.Discounts);
        var request = new ScoreRequest(all.ToSequences());
        ModelScore expected = direct.Score(request, work);
        ModelScore actual = ((ISequenceModel)updated).Score(request, work);
        Assert.Equal(expected.ParameterCount, actual.ParameterCount);
        Assert.Equal(expected.Sequences, actual.Sequences);
    }

    [Fact]
    public void Learnt_discounts_predict_better_than_the_initial_ones()
    {
        var work = new Work();
        Corpus training = Samples.Random(seed: 1, alphabetSize: 5, length: 5000);
        var request = new ScoreRequest(Samples.Random(seed: 2, alphabetSize: 5, length: 2000).ToSequences());
        double Score(Discounts? discounts) =>
            ((ISequenceModel)NgramFitter.Fit(training, 16, false, work, discounts))
                .Score(request, work)
                .Sequences[0]
                .LogLikelihood;
        Assert.True(Score(null) > Score(new Discounts()) + 50);
    }

    [Fact]
    public void The_largest_alphabet_keeps_every_symbol_apart()
    {
        ushort[] codes = [.. Enumerable.Range(0, 2 * Limits.Symbols).Select(i => (ushort)(i % Limits.Symbols))];
        Alphabet alphabet = Samples.Integers(Limits.Symbols);
        Corpus corpus = Corpus.Encode([new Sequence(new CodedSymbols(alphabet, codes))], alphabet);
        ISequenceModel model = NgramFitter.Fit(corpus, 2, false, new Work());
        var predictor = (SymbolPredictor)model.CreatePredictor(null, new Work());
        var probabilities = new double[Limits.Symbols];
        predictor.Observe(Limits.Symbols - 2);
        predictor.Predict(probabilities);
        Assert.Equal(Limits.Symbols - 1, Arrays.ArgMax(probabilities));
        Assert.Equal(1, probabilities.Sum(), 1e-9);
    }

    private static double[] RandomEntries()
    {
        var random = new Rng(3);
        return [.. Enumerable.Range(0, Discounts.EntryCount * Discounts.Lanes).Select(_ => random.NextDouble() - 0.5)];
    }

    private static IEnumerable<(int[] Past, int Symbol)> Events(Sequence sequence, NgramModel model)
    {
        int[] marker = model.IsSession ? [model.Symbols.Count - 1] : [];
        List<int> past = [.. marker];
        foreach (int code in sequence.Coded.Codes.Select(code => (int)code).Concat(marker))
        {
            if (code == Symbol.Gap)
            {
                past = [NaiveNgram.Unknown];
                continue;
            }
            yield return ([.. past], code);
            past.Add(code);
        }
    }
}
