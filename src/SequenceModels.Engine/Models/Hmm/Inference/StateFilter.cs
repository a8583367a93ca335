using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>
/// The distribution of the next state given the past, a step at a time. It works in logarithms, so nothing underflows.
/// </summary>
internal abstract class StateFilter(KernelParameters chain)
{
    /// <summary>Of the state at the position to come.</summary>
    public double[] LogPrior { get; } = new double[chain.States];

    /// <summary>For the latest observation, each state's log-density less the log-density given the past.</summary>
    public double[] LogRatios { get; } = new double[chain.States];

    /// <summary>Of the state at the latest position.</summary>
    public double[] Posterior { get; } = new double[chain.States];

    protected KernelParameters Chain => chain;

    public static StateFilter For(KernelParameters chain, CovariateRows? covariates = null)
    {
        StateFilter filter = chain switch
        {
            { Parameters.Slopes: not null } => new CovariateFilter(chain, covariates!),
            { Durations: not null } => new SojournFilter(chain),
            _ => new MarkovFilter(chain),
        };
        filter.Restart();
        return filter;
    }

    /// <param name="firstRow">The row of covariates of the first position.</param>
    public virtual void Restart(int firstRow = 0) => chain.LogInitial.CopyTo(LogPrior, 0);

    /// <summary>
    /// A state's probability at the position to come, split by the earlier positions spent in its stay.
    /// </summary>
    public virtual double[] PriorByTimeSpent(int state) => [Math.Exp(LogPrior[state])];

    public virtual StateFilter Clone()
    {
        StateFilter copy = For(chain);
        LogPrior.CopyTo(copy.LogPrior, 0);
        return copy;
    }

    /// <summary>
    /// Returns the observation's log-density given the past. If that is minus infinity, no step is taken.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Observe(ReadOnlySpan<double> logDensities)
    {
        for (int j = 0; j < LogRatios.Length; j++)
        {
            LogRatios[j] = LogPrior[j] == Logs.Zero ? Logs.Zero : logDensities[j];
        }
        double shift = Logs.Lift(LogRatios);
        if (shift == Logs.Zero)
        {
            return shift;
        }
        for (int j = 0; j < LogRatios.Length; j++)
        {
            Posterior[j] = LogPrior[j] + LogRatios[j];
        }
        double total = Logs.ToProbabilities(Posterior);
        for (int j = 0; j < LogRatios.Length; j++)
        {
            LogRatios[j] -= total;
        }
        Advance();
        return shift + total;
    }

    /// <summary>Steps over a missing observation.</summary>
    public void Skip() => Observe(stackalloc double[LogPrior.Length]);

    /// <summary>Moves <see cref="LogPrior"/> on by one position.</summary>
    protected abstract void Advance();
}

internal sealed class MarkovFilter(KernelParameters chain) : StateFilter(chain)
{
    private readonly double[] _joint = new double[chain.States];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Advance()
    {
        for (int j = 0; j < _joint.Length; j++)
        {
            _joint[j] = LogPrior[j] + LogRatios[j];
        }
        Chain.LogStep(_joint, LogPrior, KernelParameters.Forward);
    }
}

/// <summary>
/// Cell d of a state's window is the weight of a sojourn that began d positions before the one to come, less its
/// duration's.
/// </summary>
internal sealed class SojournFilter(KernelParameters chain) : StateFilter(chain)
{
    private readonly AlignedArray[] _windows = Durations.Windows(chain.Durations!);

    /// <summary>The log-probability that each state ended at the latest position.</summary>
    public double[] LogEnd { get; } = new double[chain.States];

    /// <summary>The log-probability that each state begins at the position to come.</summary>
    public double[] LogEntry { get; } = new double[chain.States];

    public override double[] PriorByTimeSpent(int state)
    {
        Durations durations = Chain.Durations![state];
        return
        [
            .. Enumerable
                .Range(0, durations.Count)
                .Select(d => Math.Exp(_windows[state].Span[RunKernels.Margin + d] + durations.LogSurvival.Span[d])),
        ];
    }

    public override void Restart(int firstRow = 0)
    {
        base.Restart(firstRow);
        for (int j = 0; j < _windows.Length; j++)
        {
            _windows[j].Span.Fill(Logs.Zero);
            _windows[j].Span[RunKernels.Margin] = LogEntry[j] = LogPrior[j];
        }
    }

    public override StateFilter Clone()
    {
        var copy = (SojournFilter)base.Clone();
        for (int j = 0; j < _windows.Length; j++)
        {
            _windows[j].Span.CopyTo(copy._windows[j].Span);
        }
        return copy;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Advance()
    {
        Durations[] durations = Chain.Durations!;
        for (int j = 0; j < _windows.Length; j++)
        {
            LogEnd[j] = LogRatios[j] + Chain.Runs.LogSum(_windows[j].Span, durations[j].LogMass.Span);
        }
        Chain.LogStep(LogEnd, LogEntry, KernelParameters.Forward);
        for (int j = 0; j < _windows.Length; j++)
        {
            Chain.Runs.Push(_windows[j].Span, LogRatios[j], LogEntry[j]);
            LogPrior[j] = Chain.Runs.LogSum(_windows[j].Span, durations[j].LogSurvival.Span);
        }
    }
}
