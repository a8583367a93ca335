using SequenceModels.Covlmc;
using SequenceModels.Models;

namespace SequenceModels.Commands.Covlmc;

[Cmdlet(VerbsCommon.Optimize, "Covlmc")]
[OutputType(typeof(CovlmcModel))]
public sealed class OptimizeCovlmcCommand : CovlmcFitCmdlet
{
    [Parameter]
    public Criterion Criterion { get; set; }

    [Parameter]
    public InitialHandling Initial { get; set; }

    private protected override void Execute()
    {
        Table covariates = ReadCovariates();
        bool isDefaultDepth = !IsBound(nameof(MaxDepth));
        WriteObject(
            Fit(
                (corpus, work) =>
                    CovlmcFitter.Tune(
                        corpus,
                        covariates,
                        Criterion,
                        Initial,
                        MinSize,
                        MaxDepth,
                        work,
                        isDefaultDepth,
                        PseudoCount
                    )
            )
        );
    }
}
