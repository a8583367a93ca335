namespace SequenceModels.Hmm;

/// <summary>Estimates a model from known states by counting. A position without a label is left out.</summary>
internal static class LabelFitter
{
    /// <summary>
    /// Censored sojourns and missing components are completed from the estimate, which is then made again. The effects
    /// of covariates take a Newton step in each round.
    /// </summary>
    private const int Rounds = 30;

    public static HmmModel Fit(FitProblem problem, Observations labels, Work work)
    {
        HmmFitOptions options = problem.Options;
        Observations data = problem.Data with { CountedStates = labels.Codes };
        int states = labels.Alphabet!.Count;
        Checks.RequireStateCount(states);
        var counter = new LabelCounter(data);
        StateRun[] stays = counter.Stays;
        HmmParameters parameters = problem.WithCovariates(
            problem.Start ?? Neutral(data, problem.Form!, states, stays, options)
        );
        if (parameters.Sojourn is not null)
        {
            parameters = parameters with { Sojourn = Covering(parameters, stays, labels.Alphabet, options) };
        }
        IReadOnlyList<CollapsedState> collapsed = [];
        bool incomplete = data.Dimension > 1 && data.Values.Contains(double.NaN);
        int rounds = incomplete || parameters.Sojourn is not null || parameters.Slopes is not null ? Rounds : 2;
        // The second update, about the first one's means, has all its digits.
        int emissionRounds = parameters.Emission is CustomEmission ? 1 : 2;
        for (int round = 0; round < rounds; round++)
        {
            work.Report("Counting");
            HmmFitOptions step =
                round >= emissionRounds && !incomplete ? options with { LockEmission = true } : options;
            Expectations counts = counter.Count(parameters, work, withEmissions: !step.LockEmission);
            (parameters, var floored) = EmRun.Maximize(parameters, counts, step, work);
            if (!step.LockEmission)
            {
                collapsed = floored;
            }
        }
        IEnumerable<int> seen = stays
            .Where(stay => Enumerable.Range(stay.Start, stay.Length).Any(data.IsScored))
            .Select(stay => stay.State);
        foreach (int state in Enumerable.Range(0, states).Except(seen))
        {
            work.Warn(
                $"No observation has the label '{labels.Alphabet.Texts[state]}', "
                    + $"so the emission of state {state + 1} is not estimated."
            );
        }
        FitWarnings.AboutStates(parameters, collapsed, work);
        double logLikelihood = new Pass(new KernelParameters(parameters), data, work).LogLikelihoods().Sum();
        HmmCandidate only = HmmFitter.Candidate(parameters, logLikelihood, problem.Observed, 0, converged: true);
        var fit = new HmmFit([logLikelihood], Converged: true, [only with { IsBest = true }]);
        return HmmFitter.Finish(parameters, fit, data, LabelReader.ForModel(labels.Alphabet, states), options, work);
    }

    private static HmmParameters Neutral(
        Observations data,
        EmissionForm form,
        int states,
        StateRun[] stays,
        HmmFitOptions options
    )
    {
        var markov = new HmmParameters(
            ObservationReader.Uniform(states),
            ObservationReader.Sticky(states, 1.0 / states),
            form.Neutral(data, states)
        );
        if (options.SojournFamily is not { } kind)
        {
            return markov;
        }
        if (states == 1)
        {
            throw HmmParameters.OneSemiMarkovState();
        }
        ILookup<int, int> lengths = stays.ToLookup(stay => stay.State, stay => stay.Length);
        double[] means = [.. Enumerable.Range(0, states).Select(state => lengths[state].DefaultIfEmpty(1).Average())];
        int cap = options.MaxDuration ?? StateRun.CapFor(Longest(stays).Length, kind);
        return markov with
        {
            Transition = ObservationReader.Sticky(states, 0),
            Sojourn = SojournFitter.Guess(kind, means, cap, options.MaxDuration is not null),
        };
    }

    private static StateRun Longest(IEnumerable<StateRun> stays) =>
        stays.Where(stay => stay.State != Symbol.Gap).DefaultIfEmpty().MaxBy(stay => stay.Length);

    /// <summary>The sojourn, with a cap that the longest stay is within.</summary>
    private static HmmSojourn Covering(
        HmmParameters parameters,
        StateRun[] stays,
        Alphabet labels,
        HmmFitOptions options
    )
    {
        HmmSojourn sojourn = parameters.Sojourn!;
        StateRun longest = Longest(
            stays.Where(stay => stay.State == Symbol.Gap || !parameters.LastsForEver(stay.State))
        );
        int cap = options.MaxDuration
            ?? (
                sojourn.HasFixedCap || options.LockSojourn
                    ? sojourn.MaxDuration
                    : Math.Max(sojourn.MaxDuration, StateRun.CapFor(longest.Length, sojourn.Family))
            );
        return longest.Length <= cap
            ? sojourn.WithCap(cap, sojourn.HasFixedCap || options.MaxDuration is not null)
            : throw Fault.Argument(
                "StayTooLong",
                $"The state '{labels.Texts[longest.State]}' lasts {longest.Length} positions in -Label, "
                    + $"and MaxDuration is {cap}. Raise -MaxDuration."
            );
    }
}
