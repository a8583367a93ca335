using SequenceModels.Bpho;

namespace SequenceModels.Rows;

/// <summary>
/// One iteration of one chain, with a LogSigma_ column per order and a Beta_ column per coefficient asked for.
/// </summary>
public sealed class BphoChainRow : ColumnRow
{
    private readonly ChainState _state;

    private BphoChainRow(int chain, int iteration, ChainState state, RowLayout layout)
    {
        Chain = chain;
        Iteration = iteration;
        _state = state;
        Layout = layout;
    }

    public int Chain { get; }

    public int Iteration { get; }

    public double LogLikelihood => _state.Summary.LogLikelihood;

    public double LogPriorBeta => _state.Summary.LogPriorBeta;

    public double LogPriorSigma => _state.Summary.LogPriorSigma;

    public double LogPosterior => LogLikelihood + LogPriorBeta + LogPriorSigma;

    /// <summary>The mean number of points that the slice sampler tried for a coefficient.</summary>
    public double BetaEvaluations => _state.Summary.BetaEvaluations;

    public double SigmaEvaluations => _state.Summary.SigmaEvaluations;

    internal override RowLayout Layout { get; }

    /// <summary>A log-sigma per order, from 0.</summary>
    public double[] GetLogSigmas() => [.. _state.LogSigmas];

    internal static IEnumerable<BphoChainRow> All(BphoModel model, int[] groups, int[] classes, SampleWindow window) =>
        All(model.Chain, groups, classes, window);

    /// <summary>A chain after another. Groups and classes are indices from 0.</summary>
    internal static IEnumerable<BphoChainRow> All(BphoChain run, int[] groups, int[] classes, SampleWindow window)
    {
        int[] kept = window.Select(run.Iterations.Count);
        string[] labels = RowLayout.Names("_", run.Header.Classes.Texts);
        (int Group, int Code)[] betas =
        [
            .. groups.Distinct().SelectMany(group => classes.Distinct().Select(code => (group, code))),
        ];
        RowLayout layout = RowLayout
            .Of<BphoChainRow>()
            .With(
                [.. Enumerable.Range(0, run.Header.Spec.Order + 1).Select(order => Invariant($"LogSigma_{order}"))],
                (BphoChainRow row, int order) => row._state.LogSigmas[order],
                after: nameof(LogPosterior)
            )
            .With(
                [.. betas.Select(beta => Invariant($"Beta_{beta.Group + 1}{labels[beta.Code]}"))],
                (BphoChainRow row, int i) =>
                {
                    int at = run.Header.IndexOf(betas[i].Group, betas[i].Code);
                    if (at >= 0)
                    {
                        return row._state.Betas[at];
                    }
                    return 0;
                }
            );
        return Enumerable
            .Range(0, run.Header.Settings.ChainCount)
            .SelectMany(chain =>
                kept.Select(iteration => new BphoChainRow(
                    chain + 1,
                    iteration + 1,
                    run.Iterations[iteration][chain],
                    layout
                ))
            );
    }
}
