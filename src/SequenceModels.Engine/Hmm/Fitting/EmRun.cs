using System.Collections.Concurrent;

namespace SequenceModels.Hmm;

/// <summary>Expectation-maximisation from one start. It can be paused and taken further.</summary>
/// <param name="observed">The number of positions that are not missing.</param>
/// <param name="lanes">The widest vector to use; 0 for the processor's.</param>
internal sealed class EmRun(HmmParameters start, Observations data, int observed, HmmFitOptions options, int lanes = 0)
{
    private readonly List<double> _history = [];
    private readonly ConcurrentBag<double[][]> _spares = [];

    /// <summary>The counts under the present parameters, if they have been gathered.</summary>
    private (Emitter Emitter, Expectations Counts)? _expected;

    public HmmParameters Parameters { get; private set; } = start;

    public double LogLikelihood => _history[^1];

    public double[] History => [.. _history];

    public int Iterations => _history.Count - 1;

    public bool Converged { get; private set; }

    /// <summary>The states that the latest update held at the variance floor.</summary>
    public IReadOnlyList<(int State, double Weight)> Collapsed { get; private set; } = [];

    /// <summary>Whether the likelihood is inflated by a state that has closed in on a few observations.</summary>
    public bool IsSpurious => Collapsed.Any(state => state.Weight < Math.Max(0.02 * observed, data.Dimension + 1.5));

    /// <summary>The parameters under which the counts are likeliest.</summary>
    public static (HmmParameters Parameters, IReadOnlyList<(int State, double Weight)> Collapsed) Maximize(
        HmmParameters former,
        Emitter emitter,
        Expectations counts,
        HmmFitOptions options,
        Work work
    )
    {
        double[] Smoothed(double[] row, int except = -1) =>
            [.. row.Select((count, j) => j == except ? 0 : count + options.Smoothing)];
        EmissionUpdate update = options.LockEmission
            ? new(former.Emission, [])
            : emitter.Update(counts.Emissions, options.Smoothing);
        HmmSojourn? sojourn = former.Sojourn;
        double[][] transition = options.LockTransition
            ? former.Transition
            :
            [
                .. counts.Transitions.Select(
                    (row, i) => Checks.Normalize(Smoothed(row, sojourn is null ? -1 : i), former.Transition[i])
                ),
            ];
        if (sojourn is not null && !options.LockSojourn)
        {
            sojourn = SojournFitter.Update(
                sojourn,
                [
                    .. counts.Durations.Select(row =>
                        SojournFitter.Blur(row[..sojourn.MaxDuration], options.SojournBandwidth, work)
                    ),
                ],
                work
            );
        }
        return (
            new HmmParameters(
                Checks.Normalize(Smoothed(counts.Initial), former.Initial),
                transition,
                update.Emission,
                sojourn
            ),
            update.Collapsed
        );
    }

    /// <summary>Updates until it has converged or made that many iterations in all.</summary>
    public EmRun Continue(int iterations, Work work, Action<EmRun>? report = null)
    {
        iterations = Math.Min(iterations, options.MaxIterations);
        if (_history.Count == 0)
        {
            Expect(work);
        }
        while (!Converged && Iterations < iterations)
        {
            report?.Invoke(this);
            var (emitter, counts) = _expected!.Value;
            (Parameters, Collapsed) = Maximize(Parameters, emitter, counts, options, work);
            Expect(work);
            Converged = Math.Abs(_history[^1] - _history[^2]) < options.Tolerance * observed;
        }
        _spares.Clear();
        return this;
    }

    /// <summary>Numbers the states by ascending mean, which ends the run.</summary>
    public void SortStates(Work work)
    {
        var moments = Parameters.Emission.Moments(work);
        int[] order =
        [
            .. Enumerable
                .Range(0, Parameters.States)
                .OrderBy(j => moments[j].Mean[0])
                .ThenBy(j => moments[j].Variance[0]),
        ];
        Parameters = Parameters.Reorder(order);
        _expected = null;
        Collapsed = [.. Collapsed.Select(state => (Array.IndexOf(order, state.State), state.Weight))];
    }

    private void Expect(Work work)
    {
        var pass = new Pass(new KernelParameters(Parameters, lanes), data, work, status: null) { Spares = _spares };
        if (_history.Count == options.MaxIterations)
        {
            _history.Add(pass.LogLikelihoods().Sum());
            return;
        }
        var (logLikelihood, parts) = pass.Smooth(() => new Expectations(pass.Chain, pass.Emitter));
        _history.Add(logLikelihood);
        _expected = (pass.Emitter, Expectations.Total(pass.Chain, pass.Emitter, parts));
    }
}
