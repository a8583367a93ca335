namespace SequenceModels.Hmm;

/// <summary>The data of a fit as its model reads it, and what the fit starts from.</summary>
/// <param name="Observed">The number of positions that are scored.</param>
/// <param name="Form">Null with a starting model.</param>
/// <param name="Start">Null without one.</param>
/// <param name="Coding">Null without covariates.</param>
internal sealed record FitProblem(
    Observations Data,
    int Observed,
    EmissionForm? Form,
    HmmParameters? Start,
    CovariateCoding? Coding,
    HmmFitOptions Options
)
{
    /// <summary>Covariates can hardly raise a move that starts far less likely than this.</summary>
    private const double LeastStartingMove = 1e-4;

    public static FitProblem Read(IReadOnlyList<Sequence> sequences, HmmFitOptions options, Work work)
    {
        EmissionForm? form = options.Start is null ? EmissionForm.Choose(sequences, options) : null;
        Observations data = options.Start?.Read(sequences) ?? ObservationReader.Read(sequences, form!, options, work);
        int observed = data.CountObserved();
        if (observed == 0)
        {
            throw data.Lag == 0 || data.Values.All(double.IsNaN)
                ? Fault.Data("NoData", $"The data holds no observations: it is empty, or all missing.")
                : Fault.Data(
                    "TooFewObservations",
                    $"-Lag {data.Lag} needs {data.Lag + 1} values in a row, and the data never has so many. Lower -Lag."
                );
        }
        CovariateCoding? coding = options.Start?.Parameters.Slopes?.Coding;
        if (coding is null && options.Covariates is { } table)
        {
            if (options.SojournFamily is not null || options.Start?.Sojourn is not null)
            {
                throw Fault.Argument(
                    "ConflictingParameters",
                    $"-Covariate drives the chance of leaving a state at each step, "
                        + $"which in a semi-Markov model the sojourn settles. Leave out one of them."
                );
            }
            coding = CovariateCoding.Learn(table, data.Length);
        }
        data = data with { Covariates = coding?.Code(options.Covariates, data.Length, work) };
        return new FitProblem(data, observed, form, StartFor(data, options, work), coding, options);
    }

    /// <summary>Parameters whose transitions take the covariates, if there are any, as yet without effect.</summary>
    public HmmParameters WithCovariates(HmmParameters parameters)
    {
        if (Coding is null || parameters.Slopes is not null)
        {
            return parameters;
        }
        double Raised(double p) => p == 0 && Start is not null ? 0 : Math.Max(p, LeastStartingMove);
        bool isKept = Options.MaxIterations == 0 || Options.LockTransition;
        return parameters with
        {
            Transition = Array.ConvertAll(parameters.Transition, row =>
                isKept && Start is not null ? row : Checks.Normalize([.. row.Select(Raised)], row)
            ),
            Slopes = TransitionSlopes.Flat(Coding, parameters.States),
        };
    }

    private static HmmParameters? StartFor(Observations data, HmmFitOptions options, Work work)
    {
        if (options.Start is not { } model)
        {
            return null;
        }
        HmmParameters start = options.MaxIterations == 0 ? model.Parameters : model.ParametersFor(data, work);
        EmissionForm.RequireCovariances(start.Emission.Family, options.CovarianceType);
        return start.Emission is MultivariateNormalEmission vectors && options.CovarianceType is { } type
            ? start with
            {
                Emission = vectors.As(type),
            }
            : start;
    }
}
