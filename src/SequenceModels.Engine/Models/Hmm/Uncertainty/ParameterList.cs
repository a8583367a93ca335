namespace SequenceModels.Hmm;

/// <summary>
/// A model as a flat list of numbers: the initial state, the transitions, the emission and the sojourn. The estimates,
/// the values that make a model again, and the gradient all follow this order.
/// </summary>
internal sealed class ParameterList
{
    private readonly HmmParameters _fitted;

    public ParameterList(HmmModel model)
    {
        _fitted = model.Parameters;
        HmmLocks locks = model.Fit?.Locks ?? HmmLocks.None;
        IEnumerable<Estimate> Unless(HmmLocks locked, IEnumerable<Estimate> part) =>
            part.Select(estimate => locks.HasFlag(locked) ? estimate with { IsFree = false } : estimate);
        string Target(int state) => Invariant($"to {model.Labels?[state] ?? state + 1}");
        IEnumerable<Estimate> TransitionsFrom(int state) =>
            _fitted.Slopes is null
                ? Estimate.Distribution(HmmParameterKind.Transition, state, _fitted.Transition[state], Target)
                : Logits(state, Target);
        Estimates =
        [
            .. Estimate
                .Distribution(HmmParameterKind.Initial, 0, _fitted.Initial, _ => "")
                .Select((estimate, j) => estimate with { State = j }),
            .. Unless(HmmLocks.Transition, States.SelectMany(TransitionsFrom)),
            .. Unless(HmmLocks.Emission, _fitted.Emission.Estimates(model.ColumnNames)),
            .. Unless(HmmLocks.Sojourn, StatesWithSojourn.SelectMany(Durations)),
        ];
    }

    public Estimate[] Estimates { get; }

    private IEnumerable<int> States => Enumerable.Range(0, _fitted.States);

    private IEnumerable<int> StatesWithSojourn =>
        States.Where(state => _fitted.Sojourn is not null && !_fitted.LastsForEver(state));

    public HmmParameters WithValues(double[] all)
    {
        var values = new Queue<double>(all);
        int states = _fitted.States;
        HmmParameters parameters = _fitted with { Initial = values.Next(states) };
        parameters = _fitted.Slopes is null
            ? parameters with
            {
                Transition = values.Next(states, states),
            }
            : WithLogits(parameters, values);
        parameters = parameters with { Emission = _fitted.Emission.WithValues(values) };
        return _fitted.Sojourn is null ? parameters : parameters with { Sojourn = SojournFrom(values) };
    }

    /// <summary>
    /// The gradient of the log-likelihood. By Fisher's identity it is that of the expected counts' log-likelihood, at
    /// the parameters under which they are expected.
    /// </summary>
    public double[] Gradient(HmmParameters parameters, Expectations counts, Work work)
    {
        IEnumerable<double> TransitionsFrom(int state) =>
            parameters.Slopes is null
                ? Estimate.Gradient(counts.Transitions[state], parameters.Transition[state])
                : LogitGradient(parameters, state, counts, work);
        return
        [
            .. Estimate.Gradient(counts.Initial, parameters.Initial),
            .. States.SelectMany(TransitionsFrom),
            .. counts.Emitter.Gradient(counts.Emissions),
            .. StatesWithSojourn.SelectMany(state =>
                DurationGradient(parameters.Sojourn!, state, counts.Durations[state])
            ),
        ];
    }

    /// <summary>The states that a state can move to. The first is the reference of its logits.</summary>
    private int[] Targets(int state) => [.. States.Where(target => _fitted.Transition[state][target] > 0)];

    /// <summary>
    /// For each target after the reference, an intercept and a slope per term, in the covariates' own units.
    /// </summary>
    private IEnumerable<Estimate> Logits(int state, Func<int, string> nameOf)
    {
        CovariateCoding coding = _fitted.Slopes!.Coding;
        double[][] standard = _fitted.Slopes.Slopes[state];
        double[] logs = Logs.Of(_fitted.Transition[state]);
        int[] targets = Targets(state);
        foreach (int target in targets.Skip(1))
        {
            double[] slopes =
            [
                .. coding.Scales.Select((scale, k) => (standard[target][k] - standard[targets[0]][k]) / scale),
            ];
            double intercept =
                logs[target] - logs[targets[0]] - slopes.Zip(coding.Centres, (slope, centre) => slope * centre).Sum();
            yield return new Estimate(
                HmmParameterKind.Transition,
                state,
                $"{nameOf(target)}: (Intercept)",
                intercept,
                1
            );
            foreach (var (k, term) in coding.Terms.Index())
            {
                yield return new Estimate(
                    HmmParameterKind.Transition,
                    state,
                    $"{nameOf(target)}: {term}",
                    slopes[k],
                    1 / coding.Scales[k]
                )
                {
                    PartnerOffset = -1 - k,
                    PartnerRate = -coding.Centres[k],
                };
            }
        }
    }

    private HmmParameters WithLogits(HmmParameters parameters, Queue<double> values)
    {
        CovariateCoding coding = _fitted.Slopes!.Coding;
        var standard = TransitionSlopes.Flat(coding, _fitted.States);
        var transition = new double[_fitted.States][];
        foreach (int state in States)
        {
            transition[state] = Array.ConvertAll(_fitted.Transition[state], p => p > 0 ? 0 : Logs.Zero);
            foreach (int target in Targets(state).Skip(1))
            {
                transition[state][target] = values.Dequeue();
                foreach (var (k, slope) in values.Next(coding.Width).Index())
                {
                    transition[state][target] += slope * coding.Centres[k];
                    standard.Slopes[state][target][k] = slope * coding.Scales[k];
                }
            }
            Logs.ToProbabilities(transition[state]);
        }
        return parameters with { Transition = transition, Slopes = standard };
    }

    private IEnumerable<double> LogitGradient(HmmParameters parameters, int state, Expectations counts, Work work)
    {
        CovariateCoding coding = parameters.Slopes!.Coding;
        var regression = new TransitionRegression(parameters, state, counts.Covariates!, counts.Moves!);
        double[][] byTarget = [.. regression.Gradient(work).Chunk(1 + coding.Width)];
        foreach (double[] standard in Checks.Pick(byTarget, Targets(state)[1..]))
        {
            yield return standard[0];
            for (int k = 0; k < coding.Width; k++)
            {
                yield return standard[1 + k] * coding.Scales[k] + standard[0] * coding.Centres[k];
            }
        }
    }

    private IEnumerable<Estimate> Durations(int state)
    {
        HmmSojourn sojourn = _fitted.Sojourn!;
        if (sojourn.Family == SojournFamily.Table)
        {
            return Estimate.Distribution(HmmParameterKind.Sojourn, state, sojourn.RowOf(state), d =>
                Invariant($"lasts {d + 1}")
            );
        }
        SojournLaw law = sojourn.Laws[state];
        // The fit holds a law's parameters from 1e-6 to 1e7, and one near either end is on a boundary.
        Estimate Positive(string term, double value) =>
            Estimate.Positive(HmmParameterKind.Sojourn, state, term, value) with
            {
                IsFree = value is > 1e-4 and < 1e5,
            };
        var shift = new Estimate(HmmParameterKind.Sojourn, state, "Shift", law.Shift, 1) { IsFree = false };
        return law.Family switch
        {
            SojournFamily.Gamma => [Positive("Shape", law.First), Positive("Scale", law.Second)],
            SojournFamily.LogNormal =>
            [
                new(HmmParameterKind.Sojourn, state, "MeanLog", law.First, law.Second),
                Positive("SdLog", law.Second),
            ],
            SojournFamily.Poisson => [Positive("Lambda", law.First), shift],
            _ => [Positive("Size", law.First), Positive("Mean", law.Second), shift],
        };
    }

    private HmmSojourn SojournFrom(Queue<double> values)
    {
        HmmSojourn fitted = _fitted.Sojourn!;
        if (fitted.Family == SojournFamily.Table)
        {
            return new HmmSojourn([
                .. States.Select(state =>
                    _fitted.LastsForEver(state) ? fitted.RowOf(state) : values.Next(fitted.MaxDuration)
                ),
            ]);
        }
        SojournLaw[] laws = [.. fitted.Laws];
        foreach (int state in StatesWithSojourn)
        {
            double[] own = values.Next(Durations(state).Count());
            laws[state] = laws[state] with
            {
                First = own[0],
                Second = fitted.Family == SojournFamily.Poisson ? 0 : own[1],
            };
        }
        return new HmmSojourn(laws, fitted.MaxDuration, fitted.HasFixedCap);
    }

    private IEnumerable<double> DurationGradient(HmmSojourn sojourn, int state, double[] counts)
    {
        if (sojourn.Family == SojournFamily.Table)
        {
            return Estimate.Gradient(counts, sojourn.RowOf(state));
        }
        SojournLaw law = sojourn.Laws[state];
        double LogLikelihood(int index, double step)
        {
            SojournLaw moved =
                index == 0 ? law with { First = law.First + step } : law with { Second = law.Second + step };
            var logs = new double[sojourn.MaxDuration];
            moved.TryFill(logs);
            return logs.Zip(counts, (log, count) => count > 0 ? count * log : 0).Sum();
        }
        // A law is cut and scaled to sum to 1, so its derivatives are taken numerically.
        double Derivative(Estimate estimate, int index)
        {
            double step = 1e-4 * estimate.Scale;
            return estimate.IsFree ? (LogLikelihood(index, step) - LogLikelihood(index, -step)) / (2 * step) : 0;
        }
        return Durations(state).Select(Derivative);
    }
}
