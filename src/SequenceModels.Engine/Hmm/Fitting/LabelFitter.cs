namespace SequenceModels.Hmm;

/// <summary>Estimates a model from known states by counting. A position without a label is left out.</summary>
internal static class LabelFitter
{
    /// <summary>
    /// Censored sojourns and missing components are completed from the estimate, which is then made again.
    /// </summary>
    private const int Rounds = 30;

    public static HmmModel Fit(Observations data, int observed, EmissionFamily family, HmmFitOptions options, Work work)
    {
        Observations labels = ReadLabels(options.Labels!, data, options.Start);
        int states = labels.Alphabet!.Count;
        Checks.RequireStateCount(states);
        StateRun[] stays = [.. StateRun.All(data, offset => labels.Codes[offset])];
        HmmParameters parameters = options.Start?.Parameters ?? Neutral(data, family, states, stays, options);
        if (parameters.Sojourn is { } given)
        {
            parameters = parameters with { Sojourn = Covering(given, stays, labels.Alphabet, options) };
        }
        IReadOnlyList<(int State, double Weight)> collapsed = [];
        bool incomplete = data.Dimension > 1 && data.Values.Contains(double.NaN);
        for (int round = 0; round < (incomplete || parameters.Sojourn is not null ? Rounds : 2); round++)
        {
            work.Report("Counting");
            // The second update, about the first one's means, has all its digits.
            HmmFitOptions step =
                round >= (family == EmissionFamily.Custom ? 1 : 2) && !incomplete
                    ? options with
                    {
                        LockEmission = true,
                    }
                    : options;
            var chain = new KernelParameters(parameters);
            Emitter emitter = parameters.Emission.Bind(data, chain.Kernels, work);
            var counts = new Expectations(chain, emitter);
            CountStays(stays, parameters.Sojourn, counts);
            if (!step.LockEmission)
            {
                CountEmissions(stays, chain, emitter, counts, work);
            }
            (parameters, var floored) = EmRun.Maximize(parameters, emitter, counts, step, work);
            if (!step.LockEmission)
            {
                collapsed = floored;
            }
        }
        foreach (
            int state in Enumerable
                .Range(0, states)
                .Except(
                    stays
                        .Where(stay => Enumerable.Range(stay.Start, stay.Length).Any(offset => !data.IsMissing(offset)))
                        .Select(stay => stay.State)
                )
        )
        {
            work.Warn(
                $"No observation has the label '{labels.Alphabet.Texts[state]}', "
                    + $"so the emission of state {state + 1} is not estimated."
            );
        }
        HmmFitter.WarnAbout(parameters, collapsed, work);
        double logLikelihood = new Pass(new KernelParameters(parameters), data, work).LogLikelihoods().Sum();
        HmmCandidate only = HmmFitter.Candidate(parameters, logLikelihood, observed, 0, converged: true) with
        {
            IsBest = true,
        };
        bool named = !labels.Alphabet.Texts.SequenceEqual(Numbers(states).Texts);
        return new HmmModel(
            parameters,
            new HmmFit([logLikelihood], Converged: true, [only]),
            data,
            named ? labels.Alphabet : null
        );
    }

    private static Alphabet Numbers(int states) => new(Enumerable.Range(1, states).Cast<object>());

    /// <summary>Takes a sequence of labels for each of data, or one for all of them end to end.</summary>
    private static Observations ReadLabels(IReadOnlyList<Sequence> given, Observations data, HmmModel? start)
    {
        Alphabet alphabet = Corpus.CommonAlphabet(given);
        if (start is not null)
        {
            Alphabet own = start.Labels ?? Numbers(start.StateCount);
            if (alphabet.Texts.All(text => own.IndexOf(text) >= 0))
            {
                alphabet = own;
            }
            else if (alphabet.Count != start.StateCount)
            {
                throw Checks.SizeMismatch(
                    $"-Label has {alphabet.Count} distinct states ({alphabet}), and -Start has {start.StateCount}."
                );
            }
        }
        Observations labels = Observations.OfSymbols(Corpus.Encode(given, alphabet));
        if (labels.CountObserved() == 0)
        {
            throw Fault.Data("NoLabels", $"-Label holds no states: it is empty, or all missing.");
        }
        if (labels.Length != data.Length || (given.Count > 1 && given.Count != data.Ranges.Length))
        {
            throw Checks.SizeMismatch(
                $"-Label has {labels.Length} values in {given.Count} sequence(s), "
                    + $"and the data has {data.Length} in {data.Ranges.Length}. "
                    + $"Give a label, or $null, for every position."
            );
        }
        for (int s = 0; given.Count > 1 && s < given.Count; s++)
        {
            if (given[s].Length != data.LengthOf(s))
            {
                throw Checks.SizeMismatch(
                    $"Sequence {data.Ranges[s].SequenceId} has {data.LengthOf(s)} values and "
                        + $"{given[s].Length} labels. Give a label, or $null, for every position."
                );
            }
        }
        return labels;
    }

    private static HmmParameters Neutral(
        Observations data,
        EmissionFamily family,
        int states,
        StateRun[] stays,
        HmmFitOptions options
    )
    {
        var markov = new HmmParameters(
            ObservationReader.Uniform(states),
            ObservationReader.Sticky(states, 1.0 / states),
            ObservationReader.Neutral(data, family, states)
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

    private static StateRun Longest(StateRun[] stays) =>
        stays.Where(stay => stay.State != Symbol.Gap).MaxBy(stay => stay.Length);

    /// <summary>The sojourn, with a cap that the longest stay is within.</summary>
    private static HmmSojourn Covering(HmmSojourn sojourn, StateRun[] stays, Alphabet labels, HmmFitOptions options)
    {
        StateRun longest = Longest(stays);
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

    private static void CountStays(StateRun[] stays, HmmSojourn? sojourn, Expectations counts)
    {
        double[][] censored = Checks.Copy(counts.Durations);
        for (int i = 0; i < stays.Length; i++)
        {
            var (state, _, length, opens, closes) = stays[i];
            if (state == Symbol.Gap)
            {
                continue;
            }
            bool beginSeen = opens || stays[i - 1].State != Symbol.Gap;
            bool endSeen = !closes && stays[i + 1].State != Symbol.Gap;
            if (opens)
            {
                counts.Initial[state]++;
            }
            if (endSeen)
            {
                counts.Transitions[state][stays[i + 1].State]++;
            }
            if (sojourn is null)
            {
                counts.Transitions[state][state] += length - 1;
            }
            else
            {
                (beginSeen && endSeen ? counts.Durations : censored)[state][length - 1]++;
            }
        }
        for (int state = 0; sojourn is not null && state < censored.Length; state++)
        {
            Complete(censored[state], sojourn.LogRowOf(state), counts.Durations[state]);
        }
    }

    /// <summary>
    /// Spreads the stays that lasted at least each duration over that and the longer ones, as the present estimate
    /// does.
    /// </summary>
    private static void Complete(double[] censored, double[] logMass, double[] counts)
    {
        var hazards = new double[logMass.Length];
        double tail = Logs.Zero;
        double waiting = 0;
        for (int d = logMass.Length - 1; d >= 0; d--)
        {
            tail = Logs.Sum([tail, logMass[d]]);
            if (tail == Logs.Zero)
            {
                hazards[d] = 1;
            }
            else
            {
                hazards[d] = Math.Exp(logMass[d] - tail);
            }
        }
        for (int d = 0; d < hazards.Length; d++)
        {
            waiting += censored[d];
            counts[d] += waiting * hazards[d];
            waiting *= 1 - hazards[d];
        }
    }

    private static void CountEmissions(
        StateRun[] stays,
        KernelParameters chain,
        Emitter emitter,
        Expectations counts,
        Work work
    )
    {
        var weights = new double[chain.Kernels.BlockLength * chain.Stride];
        foreach (StateRun stay in stays.Where(stay => stay.State != Symbol.Gap))
        {
            work.Check();
            int rows = Math.Min(stay.Length, chain.Kernels.BlockLength);
            for (int t = 0; t < rows; t++)
            {
                weights[t * chain.Stride + stay.State] = 1;
            }
            for (int done = 0; done < stay.Length; done += rows)
            {
                emitter.Accumulate(stay.Start + done, Math.Min(rows, stay.Length - done), weights, counts.Emissions);
            }
            Array.Clear(weights, 0, rows * chain.Stride);
        }
    }
}
