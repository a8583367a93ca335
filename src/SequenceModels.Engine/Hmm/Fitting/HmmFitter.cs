using SequenceModels.Models;

namespace SequenceModels.Hmm;

/// <summary>The one way to fit a hidden Markov or semi-Markov model.</summary>
internal static class HmmFitter
{
    /// <summary>A parametric sojourn whose cap the user left open may grow at least this far.</summary>
    private const int OpenCap = 500;

    public static HmmModel Fit(IReadOnlyList<Sequence> sequences, HmmFitOptions options, Work work)
    {
        RequireAmount(options.Tolerance, nameof(options.Tolerance));
        RequireAmount(options.Smoothing, nameof(options.Smoothing));
        RequireAmount(options.SojournBandwidth, nameof(options.SojournBandwidth));
        EmissionFamily family = options.Start?.Emission.Family
            ?? options.Family
            ?? ObservationReader.ChooseFamily(sequences, options.Alphabet);
        Observations data = options.Start?.Read(sequences)
            ?? ObservationReader.Read(sequences, family, options.Alphabet, work);
        int observed = data.CountObserved();
        if (observed == 0)
        {
            throw Fault.Data("NoData", $"The data holds no observations: it is empty, or all missing.");
        }
        if (options.Labels is not null)
        {
            return LabelFitter.Fit(data, observed, family, options, work);
        }

        EmRun[] runs = options.Start is { } start
            ?
            [
                new EmRun(Widen(start.Parameters, data, options), data, observed, options).Continue(
                    options.MaxIterations,
                    work,
                    run => Report(run, work)
                ),
            ]
            : new StartSearch(data, observed, family, options, work).BestPerStateCount();
        HmmCandidate[] candidates =
        [
            .. runs.Select(run =>
                Candidate(run.Parameters, run.LogLikelihood, observed, run.Iterations, run.Converged)
            ),
        ];
        int best = Enumerable.Range(0, runs.Length).MinBy(i => (runs[i].IsSpurious, candidates[i].Bic));
        candidates[best] = candidates[best] with { IsBest = true };
        EmRun chosen = runs[best];
        if (options.Start is null)
        {
            chosen.SortStates(work);
        }
        if (!chosen.Converged && chosen.Iterations > 0)
        {
            work.Warn(
                $"The fit did not converge in {chosen.Iterations} iteration(s): "
                    + $"the last changed the log-likelihood by {chosen.LogLikelihood - chosen.History[^2]:G3}. "
                    + $"Raise -MaxIterations, or go on from this model with -Start."
            );
        }
        if (runs.Length > 2 && best == runs.Length - 1)
        {
            work.Warn(
                $"BIC chose {chosen.Parameters.States} states, the most that were tried. More may fit better still."
            );
        }
        WarnAbout(chosen.Parameters, chosen.Collapsed, work);
        return new HmmModel(
            chosen.Parameters,
            new HmmFit(chosen.History, chosen.Converged, candidates, options.Start is null ? options.Seed : null),
            data,
            options.Start?.Labels
        );
    }

    public static HmmCandidate Candidate(
        HmmParameters parameters,
        double logLikelihood,
        int observed,
        int iterations,
        bool converged
    ) =>
        new(
            parameters.States,
            logLikelihood,
            parameters.Count,
            ModelScore.Aic(logLikelihood, parameters.Count),
            ModelScore.Bic(logLikelihood, parameters.Count, observed),
            iterations,
            converged,
            IsBest: false
        );

    public static void Report(EmRun run, Work work, double fraction = double.NaN) =>
        work.Report(
            Invariant(
                $"{run.Parameters.States} states, iteration {run.Iterations + 1}, log-likelihood {run.LogLikelihood:F2}"
            ),
            fraction
        );

    public static void WarnAbout(
        HmmParameters parameters,
        IReadOnlyList<(int State, double Weight)> collapsed,
        Work work
    )
    {
        parameters.Sojourn?.WarnOfCut(work);
        foreach (int state in collapsed.Select(one => one.State + 1).Order())
        {
            if (parameters.Emission is NormalEmission normal)
            {
                work.Warn(
                    $"State {state} collapsed onto the value {normal.Mean[state - 1]:G6}, "
                        + $"and its variance is held at a floor of {normal.Variance[state - 1]:G3}. "
                        + $"Use fewer states, or -Family Poisson or Categorical for counts or codes."
                );
            }
            else
            {
                work.Warn(
                    $"The covariance of state {state} became singular, and is held at a floor. "
                        + $"Use fewer states, or leave out a column that is constant or fixed by the others."
                );
            }
        }
    }

    private static void RequireAmount(double value, string name)
    {
        if (value is not (>= 0 and <= 1e15))
        {
            throw Fault.Argument($"Invalid{name}", $"-{name} is {value}, and must be from 0 to 1e15.");
        }
    }

    /// <summary>A cap that only followed the starting values would hold the fit to them.</summary>
    private static HmmParameters Widen(HmmParameters start, Observations data, HmmFitOptions options)
    {
        if (start.Sojourn is not { } sojourn)
        {
            return start;
        }
        if (options.MaxDuration is int cap)
        {
            return start with { Sojourn = sojourn.WithCap(cap, fixedCap: true) };
        }
        int open = Math.Min(data.LongestLength, OpenCap);
        return sojourn.HasFixedCap || options.LockSojourn || options.MaxIterations == 0 || open <= sojourn.MaxDuration
            ? start
            : start with
            {
                Sojourn = sojourn.WithCap(open, fixedCap: false),
            };
    }
}
