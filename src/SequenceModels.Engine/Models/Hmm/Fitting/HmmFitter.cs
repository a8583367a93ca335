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
        var problem = FitProblem.Read(sequences, options, work);
        if (options is { Start: null, Family: null, ColumnFamilies: [] })
        {
            FitWarnings.AboutNames(problem.Data, work);
        }
        if (options.Labels is null)
        {
            return FitByEm(problem, labels: null, work);
        }
        Observations labels = LabelReader.Read(problem.Data, options);
        if (!options.SemiSupervised)
        {
            return LabelFitter.Fit(problem, labels, work);
        }
        if (options is { Start: null, StateCounts: [] })
        {
            if (labels.Alphabet!.Count == 1)
            {
                work.Warn(
                    $"-Label names one state, so the model has only that. Give -StateCount to find others beside it."
                );
            }
            problem = problem with { Options = options with { StateCounts = [labels.Alphabet.Count] } };
        }
        return FitByEm(problem with { Data = problem.Data with { KnownStates = labels.Codes } }, labels.Alphabet, work);
    }

    /// <summary>
    /// The model of a fit. How a starting model begins is its maker's choice, and holds for new data too.
    /// </summary>
    public static HmmModel Finish(
        HmmParameters parameters,
        HmmFit fit,
        Observations data,
        Alphabet? labels,
        HmmFitOptions options,
        Work work
    ) =>
        new(parameters, fit with { Locks = options.Locks }, data, labels)
        {
            Opening = options.Start is { Opening: null } ? null : HmmOpening.Of(parameters, data, work),
        };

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

    private static HmmModel FitByEm(FitProblem problem, Alphabet? labels, Work work)
    {
        var (data, observed, _, start, _, options) = problem;
        SearchResult[] results = start is null
            ? new StartSearch(problem, work).BestPerStateCount()
            : [RunFrom(start, problem, work)];
        EmRun[] runs = Array.ConvertAll(results, result => result.Run);
        HmmCandidate[] candidates = Array.ConvertAll(runs, run =>
            Candidate(run.Parameters, run.LogLikelihood, observed, run.Iterations, run.Converged)
        );
        int best = Enumerable.Range(0, runs.Length).MinBy(i => (runs[i].CollapseRank, candidates[i].Bic));
        candidates[best] = candidates[best] with { IsBest = true };
        EmRun chosen = runs[best];
        if (start is null && labels is null)
        {
            chosen.SortStates(work);
        }
        WarnAboutChoice(results[best], candidates, work);
        FitWarnings.AboutStates(chosen.Parameters, chosen.Collapsed, work);
        if (start is not null && !options.LockEmission && chosen.Converged)
        {
            FitWarnings.AboutTwins(start.Emission, chosen.Parameters.Emission, work);
        }
        var fit = new HmmFit(chosen.History, chosen.Converged, candidates, start is null ? options.Seed : null);
        Alphabet? stateLabels = labels is null
            ? options.Start?.Labels
            : LabelReader.ForModel(labels, chosen.Parameters.States);
        return Finish(chosen.Parameters, fit, data, stateLabels, options, work);
    }

    private static SearchResult RunFrom(HmmParameters start, FitProblem problem, Work work)
    {
        HmmParameters widened = Widen(problem.WithCovariates(start), problem.Data, problem.Options);
        var run = new EmRun(widened, problem.Data, problem.Observed, problem.Options);
        return new SearchResult(
            run.Continue(problem.Options.MaxIterations, work, one => Report(one, work)),
            WasFoundOnce: false
        );
    }

    private static void WarnAboutChoice(SearchResult chosen, HmmCandidate[] candidates, Work work)
    {
        EmRun run = chosen.Run;
        int states = run.Parameters.States;
        if (!run.Converged && run.Iterations > 0)
        {
            work.Warn(
                $"The fit did not converge in {run.Iterations} iteration(s): "
                    + $"the last changed the log-likelihood by {run.Gain:G3}. "
                    + $"Raise -MaxIterations, or go on from this model with -Start."
            );
        }
        if (run.Converged && chosen.WasFoundOnce)
        {
            work.Warn(
                $"The best fit with {states} states was found only once, so a better one may exist. "
                    + $"Raise -Restarts, or use fewer states."
            );
        }
        HmmCandidate lowest = candidates.MinBy(candidate => candidate.Bic)!;
        if (!lowest.IsBest)
        {
            work.Warn(
                $"BIC is lowest with {lowest.StateCount} states, but there a variance collapsed, "
                    + $"which inflates the likelihood. So {states} were chosen. "
                    + $"If a state does stay at one value, give -StateCount {lowest.StateCount}."
            );
        }
        if (candidates is [_, _, .., { IsBest: true }])
        {
            work.Warn($"BIC chose {states} states, the most that were tried. More may fit better still.");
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
