using SequenceModels.Models;

namespace SequenceModels.Hmm;

/// <summary>How a fit went.</summary>
/// <param name="History">The log-likelihood at the start and after each update.</param>
/// <param name="Seed">Null when nothing was drawn at random.</param>
internal sealed record HmmFit(double[] History, bool Converged, HmmCandidate[] Candidates, long? Seed = null);

/// <summary>The best fit that was found for one number of states.</summary>
public sealed record HmmCandidate(
    int StateCount,
    double LogLikelihood,
    long ParameterCount,
    double Aic,
    double Bic,
    int Iterations,
    bool Converged,
    bool IsBest
);

/// <summary>
/// A hidden Markov model, or with a sojourn a hidden semi-Markov model. What describes a fit is empty for one that was
/// specified.
/// </summary>
public sealed class HmmModel : ISequenceModel
{
    /// <param name="stateLabels">
    /// What the states were called in the data, for a model estimated from known states.
    /// </param>
    internal HmmModel(
        HmmParameters parameters,
        HmmFit? fit = null,
        Observations? training = null,
        Alphabet? stateLabels = null
    )
    {
        Parameters = parameters.Checked();
        Fit = fit;
        Training = training;
        Labels = stateLabels;
    }

    public string Family => "Hmm";

    public int StateCount => Parameters.States;

    public double[] Initial => [.. Parameters.Initial];

    /// <summary>A row per state that is left, and a column per state that is entered.</summary>
    public double[][] Transition => Checks.Copy(Parameters.Transition);

    public HmmEmission Emission => Parameters.Emission;

    public HmmSojourn? Sojourn => Parameters.Sojourn;

    /// <summary>The label of each state, for a model estimated from known states.</summary>
    public object[]? StateLabels => Labels?.ToArray();

    /// <summary>Of the training data under these parameters.</summary>
    public double? LogLikelihood => Fit?.History[^1];

    public bool? Converged => Fit?.Converged;

    public int? Iterations => Fit?.History.Length - 1;

    /// <summary>The log-likelihood at the start and after each iteration.</summary>
    public double[] History => [.. Fit?.History ?? []];

    /// <summary>A row per number of states that was tried.</summary>
    public HmmCandidate[] Candidates => [.. Fit?.Candidates ?? []];

    /// <summary>The seed that gives the same starts again.</summary>
    public long? Seed => Fit?.Seed;

    internal HmmParameters Parameters { get; }

    internal HmmFit? Fit { get; }

    internal Observations? Training { get; }

    internal Alphabet? Labels { get; }

    Alphabet? ISequenceModel.Symbols => Emission.Symbols;

    int ISequenceModel.Dimension => Emission.Dimension;

    IReadOnlyList<Sequence>? ISequenceModel.TrainingSequences => Training?.ToSequences();

    Predictor ISequenceModel.CreatePredictor(Table? covariates, Work work)
    {
        var chain = new KernelParameters(Parameters);
        return Emission is CategoricalEmission symbols
            ? new HmmSymbolPredictor(symbols, StateFilter.For(chain))
            : new HmmNumberPredictor(chain, work);
    }

    ModelScore ISequenceModel.Score(ScoreRequest request, Work work)
    {
        Observations data = Read(request.Sequences);
        double[] logLikelihoods = new Pass(new KernelParameters(Parameters), data, work).LogLikelihoods();
        return new ModelScore(
            Parameters.Count,
            [
                .. data.Ranges.Select(
                    (range, s) => new SequenceScore(range.SequenceId, logLikelihoods[s], data.CountObserved(s))
                ),
            ]
        );
    }

    /// <summary>New data as the emission reads it, or the training data.</summary>
    internal Observations Read(IReadOnlyList<Sequence>? sequences) =>
        sequences is null ? Training ?? throw ModelScore.NoTrainingData() : Emission.Read(sequences);
}
