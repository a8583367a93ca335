using SequenceModels.Models;

namespace SequenceModels.Hmm;

/// <summary>How a fit went.</summary>
/// <param name="History">The log-likelihood at the start and after each update.</param>
/// <param name="Seed">Null when nothing was drawn at random.</param>
internal sealed record HmmFit(double[] History, bool Converged, HmmCandidate[] Candidates, long? Seed = null)
{
    public HmmLocks Locks { get; init; }

    /// <summary>
    /// Whether it was estimated by counting known states, the one way to converge without an iteration.
    /// </summary>
    public bool IsCounted => Converged && History.Length == 1;
}

/// <summary>The parts of a starting model that a fit kept.</summary>
[Flags]
internal enum HmmLocks
{
    None = 0,
    Transition = 1,
    Emission = 2,
    Sojourn = 4,
}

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
        Alphabet? stateLabels = null,
        IReadOnlyList<SequenceColumn>? columns = null
    )
    {
        Parameters = parameters.Checked();
        Fit = fit;
        Training = training;
        Labels = stateLabels;
        Columns = (Emission as MixedEmission)?.Columns ?? columns ?? training?.Columns;
    }

    public string Family => "Hmm";

    public int StateCount => Parameters.States;

    public double[] Initial => [.. Parameters.Initial];

    /// <summary>
    /// A row per state that is left, and a column per state that is entered. With covariates, at their means.
    /// </summary>
    public double[][] Transition => Checks.Copy(Parameters.Transition);

    public HmmEmission Emission => Parameters.Emission;

    public HmmSojourn? Sojourn => Parameters.Sojourn;

    /// <summary>The columns that it reads, for a model of a table.</summary>
    public string[]? ColumnNames => Columns?.Select(column => column.Name).ToArray();

    /// <summary>The covariates that its transitions depend on, if any.</summary>
    public string[]? Covariates => Parameters.Slopes?.Coding.Names;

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

    internal IReadOnlyList<SequenceColumn>? Columns { get; }

    /// <summary>Null when new data begins from <see cref="Initial"/>.</summary>
    internal HmmOpening? Opening { get; init; }

    /// <summary>The parameters for data other than the training data.</summary>
    internal HmmParameters ParametersForNewData =>
        Opening is null ? Parameters : Parameters with { Initial = Opening.Initial };

    Table? ISequenceModel.TrainingCovariates => Training?.Covariates?.Table;

    IReadOnlyList<string>? ISequenceModel.CovariateNames => Covariates;

    Alphabet? ISequenceModel.Symbols => Emission.Symbols;

    int ISequenceModel.Dimension => Emission.Dimension;

    IReadOnlyList<Sequence>? ISequenceModel.TrainingSequences => Training?.ToSequences();

    Sequence ISequenceModel.Conform(Sequence sequence) => Conform(sequence);

    Predictor ISequenceModel.CreatePredictor(Table? covariates, Work work)
    {
        var chain = new KernelParameters(ParametersForNewData);
        var filter = StateFilter.For(
            chain,
            Parameters.Slopes?.Coding.Code(covariates, covariates?.RowCount ?? 0, work)
        );
        return Emission switch
        {
            CategoricalEmission symbols => new HmmSymbolPredictor(symbols, filter),
            AutoregressiveEmission lagged => new AutoregressivePredictor(chain, lagged, filter),
            _ => new HmmNumberPredictor(chain, filter, work),
        };
    }

    ModelScore ISequenceModel.Score(ScoreRequest request, Work work)
    {
        Observations data = Read(request.Sequences, request.Covariates, work);
        double[] logLikelihoods = new Pass(
            new KernelParameters(ParametersFor(data, work)),
            data,
            work
        ).LogLikelihoods();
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
        sequences is null
            ? Training ?? throw ModelScore.NoTrainingData()
            : Emission.Read([.. sequences.Select(Conform)]);

    /// <summary>The same with the covariates that the model needs. The training data has its own.</summary>
    internal Observations Read(IReadOnlyList<Sequence>? sequences, Table? covariates, Work work)
    {
        Observations data = Read(sequences);
        return Parameters.Slopes is null || (sequences is null && covariates is null)
            ? data
            : data with
            {
                Covariates = Parameters.Slopes.Coding.Code(covariates, data.Length, work),
            };
    }

    /// <summary>
    /// The fitted parameters for the training data, however it arrives, and those for new data otherwise.
    /// </summary>
    internal HmmParameters ParametersFor(Observations data, Work work)
    {
        if (Opening?.TrainingHash is not { } hash || ReferenceEquals(data, Training))
        {
            return Parameters;
        }
        return HmmOpening.Hash(data) == hash ? Parameters : ParametersForNewData;
    }

    private Sequence Conform(Sequence sequence)
    {
        if (Columns is not null)
        {
            return ColumnMatcher.Match(sequence, Columns);
        }
        ColumnMatcher.RequireNumbers(sequence);
        return sequence;
    }
}
