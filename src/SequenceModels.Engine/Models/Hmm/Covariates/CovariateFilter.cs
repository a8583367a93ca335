using System.Runtime.CompilerServices;

namespace SequenceModels.Hmm;

/// <summary>Filters under transitions that depend on covariates.</summary>
internal sealed class CovariateFilter(KernelParameters chain, CovariateRows rows) : StateFilter(chain)
{
    private readonly double[] _shares = new double[chain.States];

    public VaryingTransition Transition { get; } = new(chain.Parameters, rows);

    /// <summary>The logarithms of <see cref="StateFilter.Posterior"/>, which keep what underflows there.</summary>
    public double[] LogPosterior { get; } = new double[chain.States];

    /// <summary>The row of covariates of the position to come.</summary>
    public int Row { get; private set; }

    public override void Restart(int firstRow = 0)
    {
        base.Restart(firstRow);
        Row = firstRow;
    }

    public override StateFilter Clone()
    {
        var copy = new CovariateFilter(Chain, rows) { Row = Row };
        LogPrior.CopyTo(copy.LogPrior, 0);
        return copy;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Advance()
    {
        for (int j = 0; j < LogPosterior.Length; j++)
        {
            LogPosterior[j] = LogPrior[j] + LogRatios[j];
        }
        Transition.Load(Row);
        Row++;
        for (int j = 0; j < LogPrior.Length; j++)
        {
            LogPrior[j] = Transition.Arrive(j, Posterior, LogPosterior, _shares);
        }
    }
}
