using SequenceModels.Bct;
using SequenceModels.Bpho;
using SequenceModels.Hmm;
using SequenceModels.Models;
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
}

/// <summary>
/// Tunes a model of each family on training data, within a few seconds for tens of thousands of values.
/// </summary>
/// <param name="alphabet">Null when the data are measurements.</param>
internal sealed class FamilyTrainer(Sequence[] training, Alphabet? alphabet, long seed, Work work)
{
    private const double Validation = 0.2;
    private const double Smoothing = 0.5;
    private const int MostBphoSymbols = 200;

    /// <summary>
    /// Returns the model and a few words on what was chosen. An error says why the family does not suit the data.
    /// </summary>
    public (ISequenceModel Model, string Note) Train(ModelFamily family) =>
        (family, alphabet) switch
        {
            (ModelFamily.Frequency, null) => (FitHmm([1]), "one normal distribution"),
            (ModelFamily.Frequency, _) => (
                VlmcFitter.Fit(Code(training), new VlmcOptions(MaxDepth: 0, Smoothing: Smoothing), work),
                "ignores the past"
            ),
            (ModelFamily.Hmm, _) => TrainHmm(),
            (_, null) => throw Fault.Data("NotSymbols", $"needs symbols; bin with -Quantile."),
            (ModelFamily.Vlmc, _) => TrainVlmc(),
            (ModelFamily.Bct, _) => TrainBct(),
            _ => TrainBpho(),
        };

    private Corpus Code(Sequence[] sequences) => Corpus.Encode(sequences, alphabet!);

    private (ISequenceModel, string) TrainVlmc()
    {
        // The criteria charge a context for every symbol of the alphabet, which is too much when most never follow it;
        // a plain cutoff does not.
        Criterion?[] criteria = [Criterion.BIC, Criterion.AIC, null];
        VlmcModel model = Choose(
            [.. criteria.SelectMany(criterion => new[] { (criterion, Smoothing), (criterion, Smoothing / 10) })],
            (corpus, setting) =>
            {
                var options = new VlmcOptions(Cutoff: Math.Log(corpus.SymbolCount), Smoothing: setting.Item2);
                return setting.criterion is { } criterion
                    ? VlmcTuner.Tune(corpus, options, criterion, InitialHandling.Extended, work)
                    : VlmcFitter.Fit(corpus, options, work);
            }
        );
        return (model, Invariant($"depth {model.Depth}, {model.ContextCount} context(s)"));
    }

    private (ISequenceModel, string) TrainBct()
    {
        // The model averages over all smaller depths, so depth costs only the first symbols of every sequence.
        Corpus all = Code(training);
        int[] depths = [20, 10, 5, 3, 2, 1];
        int[] cheap = [.. depths[..2].Where(depth => all.CountFirst(depth) <= 0.03 * all.SymbolCount).Take(1)];
        // Over a large alphabet the default prior all but forbids a split.
        double?[] betas = alphabet!.Count > 4 ? [null, 0.5] : [null];
        BctModel model = Choose(
            [.. (cheap.Length > 0 ? cheap : depths).SelectMany(depth => betas.Select(beta => (depth, beta)))],
            (corpus, setting) =>
                BctFitter.Fit(
                    corpus,
                    Math.Min(setting.depth, corpus.Runs().Max(run => run.Length) - 1),
                    setting.beta,
                    work
                )
        );
        return (model, Invariant($"depth up to {model.Depth}"));
    }

    private (ISequenceModel, string) TrainHmm()
    {
        long length = training.Sum(sequence => (long)sequence.Length);
        int[] counts = [2, 3, 4, 6, 8, 12];
        HmmModel model = FitHmm([
            .. counts.Where(states =>
                states == 2 || (10 * states <= length && (states <= 4 || states * states * length <= 2_500_000))
            ),
        ]);
        return (model, Invariant($"{model.StateCount} states"));
    }

    private (ISequenceModel, string) TrainBpho()
    {
        if (alphabet!.Count > MostBphoSymbols)
        {
            throw Fault.Limit(
                "TooManySymbols",
                $"too slow for more than {MostBphoSymbols} symbols, and the data has {alphabet.Count}."
            );
        }
        BphoModel model = BphoSequenceFit.Fit(Code(training), new BphoSequenceOptions(seed), work);
        return (model, Invariant($"order {model.Order}"));
    }

    private HmmModel FitHmm(int[] stateCounts) =>
        HmmFitter.Fit(
            training,
            new HmmFitOptions
            {
                StateCounts = stateCounts,
                Family = (alphabet, training[0].Dimension) switch
                {
                    (not null, _) => EmissionFamily.Categorical,
                    (_, > 1) => EmissionFamily.MultivariateNormal,
                    _ => EmissionFamily.Normal,
                },
                Alphabet = alphabet,
                Restarts = 6,
                MaxIterations = 100,
                Tolerance = 1e-6,
                Smoothing = Smoothing / 10,
                Seed = seed,
            },
            work
        );

    /// <summary>
    /// Fits with the setting that predicts the end of the training data best from the rest of it; on a tie, the first.
    /// </summary>
    private TModel Choose<TSetting, TModel>(TSetting[] settings, Func<Corpus, TSetting, TModel> fit)
        where TModel : ISequenceModel
    {
        if (settings.Length == 1 || Holdout.Split(training, Validation) is not { } inner)
        {
            return fit(Code(training), settings[0]);
        }
        Corpus corpus = Code(inner.Training);
        return fit(Code(training), settings.MinBy(setting => inner.Score(fit(corpus, setting), work).LogLoss)!);
    }
}
