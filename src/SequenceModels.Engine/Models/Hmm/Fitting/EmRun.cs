using System.Collections.Concurrent;

namespace SequenceModels.Hmm;

/// <summary>Expectation-maximisation from one start. It can be paused and taken further.</summary>
/// <param name="observed">The number of positions that are scored.</param>
/// <param name="lanes">The widest vector to use; 0 for the processor's.</param>
internal sealed class EmRun(HmmParameters start, Observations data, int observed, HmmFitOptions options, int lanes = 0)
{
    private readonly List<double> _history = [];
    private readonly ConcurrentBag<double[][]> _spares = [];

    /// <summary>The counts under the present parameters, if they have been gathered.</summary>
    private Expectations? _expected;

    public HmmParameters Parameters { get; private set; } = start;

    public double LogLikelihood => _history[^1];

    public double[] History => [.. _history];

    public int Iterations => _history.Count - 1;

    public bool Converged { get; private set; }

    /// <summary>Orders runs by how far they have collapsed, and then by their likelihood.</summary>
    public static Comparer<EmRun> BestFirst { get; } =
        Comparer<EmRun>.Create(
            (a, b) => (a.CollapseRank, -a.LogLikelihood).CompareTo((b.CollapseRank, -b.LogLikelihood))
        );

    /// <summary>What the latest iteration added to the log-likelihood.</summary>
    public double Gain => Iterations == 0 ? double.PositiveInfinity : _history[^1] - _history[^2];

    /// <summary>Whether it is near enough to its maximum to be compared with other runs.</summary>
    public bool IsSettled => Converged || (options.Tolerance > 0 && Math.Abs(Gain) < Math.Max(1e-3, 1e-7 * observed));

    /// <summary>The states that the latest update held at the variance floor.</summary>
    public IReadOnlyList<CollapsedState> Collapsed { get; private set; } = [];

    /// <summary>
    /// A collapsed variance inflates the likelihood, so a run loses to any of lower rank. It is the number of columns
    /// in which a state has collapsed, and highest of all when a state has closed in on a few observations.
    /// </summary>
    public int CollapseRank =>
        Collapsed.Any(state => state.Weight < Math.Max(0.02 * observed, data.Dimension + data.Lag + 1.5))
            ? int.MaxValue
            : Collapsed.DistinctBy(state => state.Column).Count();

    /// <summary>The parameters under which the counts are likeliest, or with covariates likelier than before.</summary>
    public static (HmmParameters Parameters, IReadOnlyList<CollapsedState> Collapsed) Maximize(
        HmmParameters former,
        Expectations counts,
        HmmFitOptions options,
        Work work
    )
    {
        var smoothing = new Smoothing(options.Smoothing, KeepsZeros: options.Start is not null);
        EmissionUpdate update = options.LockEmission
            ? new(former.Emission, [])
            : counts.Emitter.Update(counts.Emissions, smoothing);
        HmmParameters next = options.LockTransition ? former : WithTransitions(former, counts, smoothing, work);
        if (former.Sojourn is { } sojourn && !options.LockSojourn)
        {
            double[] DurationsOf(double[] row, int state) =>
                former.LastsForEver(state)
                    ? new double[sojourn.MaxDuration]
                    : SojournFitter.Blur(row[..sojourn.MaxDuration], options.SojournBandwidth, work);
            next = next with
            {
                Sojourn = SojournFitter.Update(sojourn, [.. counts.Durations.Select(DurationsOf)], work),
            };
        }
        return (
            next with
            {
                Initial = smoothing.Normalize(counts.Initial, former.Initial),
                Emission = update.Emission,
            },
            update.Collapsed
        );
    }

    /// <summary>Whether two runs have reached the same maximum, as far as their likelihoods tell.</summary>
    public bool Ties(EmRun other) =>
        CollapseRank == other.CollapseRank
        && Math.Abs(LogLikelihood - other.LogLikelihood) < Math.Max(0.1, 2e-5 * observed);

    /// <summary>Updates until it has converged, has made that many iterations in all, or is told to pause.</summary>
    public EmRun Continue(int iterations, Work work, Action<EmRun>? report = null, Predicate<EmRun>? pause = null)
    {
        iterations = Math.Min(iterations, options.MaxIterations);
        if (_history.Count == 0)
        {
            Expect(work);
        }
        while (!Converged && Iterations < iterations && pause?.Invoke(this) != true)
        {
            report?.Invoke(this);
            (Parameters, Collapsed) = Maximize(Parameters, _expected!, options, work);
            Expect(work);
            Converged = Math.Abs(Gain) < options.Tolerance * observed;
        }
        _spares.Clear();
        return this;
    }

    /// <summary>Numbers the states by ascending mean, which ends the run.</summary>
    public void SortStates(Work work)
    {
        var moments = Parameters.Emission.Moments(work);
        // The mean of a text's codes says little, so a table's first column of numbers goes before it.
        int column = Math.Max(0, data.Columns?.ToList().FindIndex(one => one.Levels is null) ?? 0);
        int[] order =
        [
            .. Enumerable
                .Range(0, Parameters.States)
                .OrderBy(j => moments[j].Mean[column])
                .ThenBy(j => moments[j].Variance[column]),
        ];
        Parameters = Parameters.Reorder(order);
        _expected = null;
        Collapsed = [.. Collapsed.Select(state => state with { State = Array.IndexOf(order, state.State) })];
    }

    private static HmmParameters WithTransitions(
        HmmParameters former,
        Expectations counts,
        Smoothing smoothing,
        Work work
    )
    {
        if (former.Slopes is not null)
        {
            return TransitionRegression.Improve(former, counts.Covariates!, counts.Moves!, smoothing.Amount, work);
        }
        double[] Row(double[] row, int state) =>
            former.LastsForEver(state)
                ? row
                : smoothing.Normalize(counts.Transitions[state], row, except: former.Sojourn is null ? -1 : state);
        return former with { Transition = [.. former.Transition.Select(Row)] };
    }

    private void Expect(Work work)
    {
        var pass = new Pass(new KernelParameters(Parameters, lanes), data, work, status: null) { Spares = _spares };
        if (_history.Count == options.MaxIterations)
        {
            _history.Add(pass.LogLikelihoods().Sum());
            return;
        }
        (double logLikelihood, _expected) = Expectations.Gather(pass);
        _history.Add(logLikelihood);
    }
}
