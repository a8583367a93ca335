using SequenceModels.Bct;
using SequenceModels.Bpho;
using SequenceModels.Hmm;
using SequenceModels.Models;
using SequenceModels.Ngram;
using SequenceModels.Vlmc;

namespace SequenceModels.Evaluation;

/// <summary>The families that can be tuned from data alone.</summary>
public enum ModelFamily
{
    /// <summary>The baseline, which ignores the past.</summary>
    Frequency,
    Vlmc,
    Bct,
    Hmm,
    Bpho,
    Ngram,
}

/// <summary>A family with its settings chosen.</summary>
/// <param name="Model">Fitted to the data that it was tuned on.</param>
/// <param name="Note">A few words on what was chosen.</param>
/// <param name="Refit">Fits other data with the same settings.</param>
internal sealed record TunedFamily(ISequenceModel Model, string Note, Func<Sequence[], Work, ISequenceModel> Refit);

/// <summary>
/// Tunes a model of each family on training data, within a few seconds for tens of thousands of values.
/// </summary>
/// <param name="alphabet">Null when the data are measurements.</param>
internal sealed class FamilyTrainer(Sequence[] training, Alphabet? alphabet, bool isSession, long seed, Work work)
{
    /// <summary>From this many training values on, work that is unlikely to change the winner is left out.</summary>
    public const int LargeLength = 64_000;

    private const double Validation = 0.2;
    private const double Smoothing = 0.5;
    private const int MostBphoSymbols = 200;

    private delegate TModel Fit<out TModel>(Sequence[] data, Work work);

    /// <summary>The number of values in all the training data, also for a trainer that has only a sample.</summary>
    public long FullLength { get; private init; } = training.Sum(sequence => (long)sequence.Length);

    private bool IsSample { get; init; }

    /// <summary>A trainer that tries on a sample the settings that this one would try on all the data.</summary>
    public FamilyTrainer OnSample(Sequence[] sample) =>
        new(sample, alphabet, isSession, seed, work) { FullLength = FullLength, IsSample = true };

    /// <summary>An error says why the family does not suit the data.</summary>
    public TunedFamily Train(ModelFamily family) =>
        (family, alphabet) switch
        {
            (ModelFamily.Frequency, null) => Tune([HmmWith([1])], _ => "one normal distribution"),
            (ModelFamily.Frequency, _) => Tune<VlmcModel>([FitFrequencies], _ => "ignores the past"),
            // An HMM has a distribution of its own for the start.
            (ModelFamily.Hmm, _) when isSession => WithMarkers(starts: 0, trainer => trainer.TrainHmm()),
            (ModelFamily.Bpho, _) when isSession => WithMarkers(starts: 1, trainer => trainer.TrainBpho()),
            (ModelFamily.Hmm, _) => TrainHmm(),
            (_, null) => throw Fault.Data(
                "NotSymbols",
                $"needs symbols; bin with -Quantile, or read ids with -AsText."
            ),
            (ModelFamily.Vlmc, _) => TrainVlmc(),
            (ModelFamily.Bct, _) => TrainBct(),
            (ModelFamily.Ngram, _) => TrainNgram(),
            _ => TrainBpho(),
        };

    private Corpus Code(Sequence[] sequences) => Corpus.Encode(sequences, alphabet!);

    /// <summary>
    /// For a family that knows no sessions: it is fitted to sequences that hold the markers as symbols.
    /// </summary>
    private TunedFamily WithMarkers(int starts, Func<FamilyTrainer, TunedFamily> train)
    {
        Alphabet withEnd = SessionCoding.WithEnd(alphabet!);
        Sequence[] Mark(Sequence[] data) => SessionCoding.Mark(Code(data), withEnd, starts).ToSequences();
        long markers = (starts + 1L) * training.Length;
        TunedFamily tuned = train(
            new FamilyTrainer(Mark(training), withEnd, isSession: false, seed, work)
            {
                FullLength = FullLength + markers,
                IsSample = IsSample,
            }
        );
        return new TunedFamily(new SessionModel(tuned.Model, starts, Code(training)), tuned.Note, (data, fitWork) =>
            new SessionModel(tuned.Refit(Mark(data), fitWork), starts, Code(data))
        );
    }

    private TunedFamily TrainNgram()
    {
        Fit<NgramModel> fit = (data, fitWork) =>
            NgramFitter.Fit(Code(data), NgramFitter.DefaultDepth, isSession, fitWork);
        return Tune([fit], model => Invariant($"depth up to {model.Depth}"));
    }

    private VlmcModel FitFrequencies(Sequence[] data, Work fitWork) =>
        VlmcFitter.Fit(Code(data), new VlmcOptions(MaxDepth: 0, Smoothing: Smoothing, IsSession: isSession), fitWork);

    private TunedFamily TrainVlmc()
    {
        // The criteria charge a context for every symbol of the alphabet, which is too much when most never follow it;
        // a plain cutoff does not.
        Criterion?[] criteria = [Criterion.BIC, Criterion.AIC, null];
        double[] smoothings = [Smoothing, Smoothing / 10];
        Fit<VlmcModel>[] fits = [.. criteria.SelectMany(_ => smoothings, VlmcWith)];
        return Tune(fits, model => Invariant($"depth {model.Depth}, {model.ContextCount} context(s)"));
    }

    private Fit<VlmcModel> VlmcWith(Criterion? criterion, double smoothing) =>
        (data, fitWork) =>
        {
            Corpus corpus = Code(data);
            var options = new VlmcOptions(
                Cutoff: Math.Log(corpus.SymbolCount),
                Smoothing: smoothing,
                IsSession: isSession
            );
            return criterion is null
                ? VlmcFitter.Fit(corpus, options, fitWork)
                : VlmcTuner.Tune(corpus, options, criterion.Value, InitialHandling.Extended, fitWork);
        };

    private TunedFamily TrainBct()
    {
        // The model averages over all smaller depths, so depth costs only the first symbols of every sequence.
        Corpus all = Code(training);
        int[] depths = [20, 10, 5, 3, 2, 1];
        int[] cheap =
        [
            .. depths[..2].Where(depth => isSession || all.CountFirst(depth) <= 0.03 * all.SymbolCount).Take(1),
        ];
        // Over a large alphabet the default prior all but forbids a split.
        double?[] betas = alphabet!.Count > 4 ? [null, 0.5] : [null];
        int[] tried = cheap.Length > 0 ? cheap : UsefulDepths(depths, betas[^1]);
        Fit<BctModel>[] fits = [.. tried.SelectMany(_ => betas, BctWith)];
        return Tune(fits, model => Invariant($"depth up to {model.Depth}"));
    }

    /// <summary>
    /// On large data, leaves out each depth whose best tree would fit within the next smaller one. Such a depth adds
    /// nothing, and the starts of many sequences make it slow to score.
    /// </summary>
    /// <param name="depths">In descending order.</param>
    private int[] UsefulDepths(int[] depths, double? beta)
    {
        if (FullLength < LargeLength)
        {
            return depths;
        }
        int TreeDepth(int depth) => BestTrees.Find(BctWith(depth, beta)(training, work), 1, work)[0].Depth;
        return [.. depths.Where((depth, i) => i == depths.Length - 1 || TreeDepth(depth) > depths[i + 1])];
    }

    private Fit<BctModel> BctWith(int depth, double? beta) =>
        (data, fitWork) =>
        {
            Corpus corpus = Code(data);
            return isSession
                ? BctFitter.FitSessions(corpus, depth, beta, fitWork)
                : BctFitter.Fit(corpus, Math.Min(depth, corpus.Runs().Max(run => run.Length) - 1), beta, fitWork);
        };

    private TunedFamily TrainHmm()
    {
        bool IsAffordable(int states) =>
            10 * states <= FullLength && (states <= 4 || states * states * FullLength <= 2_500_000);
        int[] larger = [3, 4, 6, 8, 12];
        int[] counts = [2, .. larger.Where(IsAffordable)];
        // A sample is to show what the family can reach at best, which it does with the most states.
        HmmModel model = HmmWith(IsSample ? counts[^1..] : counts)(training, work);
        return new TunedFamily(model, Invariant($"{model.StateCount} states"), HmmWith([model.StateCount]).Invoke);
    }

    private Fit<HmmModel> HmmWith(int[] stateCounts)
    {
        EmissionFamily ofNumbers = training[0] is { Dimension: > 1, HasTextColumn: false }
            ? EmissionFamily.MultivariateNormal
            : EmissionFamily.Normal;
        var options = new HmmFitOptions
        {
            StateCounts = stateCounts,
            Family = alphabet is null ? ofNumbers : EmissionFamily.Categorical,
            Alphabet = alphabet,
            Restarts = 6,
            MaxIterations = 100,
            Tolerance = 1e-6,
            Smoothing = Smoothing / 10,
            Seed = seed,
        };
        return (data, fitWork) => HmmFitter.Fit(data, options, fitWork);
    }

    private TunedFamily TrainBpho()
    {
        if (alphabet!.Count > MostBphoSymbols)
        {
            throw Fault.Limit(
                "TooManySymbols",
                $"too slow for more than {MostBphoSymbols} symbols, and the data has {alphabet.Count}."
            );
        }
        Fit<BphoModel> fit = (data, fitWork) => BphoSequenceFit.Fit(Code(data), new BphoSequenceOptions(seed), fitWork);
        return Tune([fit], model => Invariant($"order {model.Order}"));
    }

    /// <summary>
    /// Takes the fit that predicts the end of the training data best from the rest of it; on a tie, the first.
    /// </summary>
    private TunedFamily Tune<TModel>(Fit<TModel>[] fits, Func<TModel, string> describe)
        where TModel : class, ISequenceModel
    {
        Fit<TModel> best = fits[0];
        if (fits.Length > 1 && Holdout.Split(training, Validation) is { } inner)
        {
            best = fits.MinBy(fit => inner.Losses(fit(inner.Training, work), work).Average())!;
        }
        TModel model = best(training, work);
        return new TunedFamily(model, describe(model), best.Invoke);
    }
}
