using SequenceModels.Covlmc;

namespace SequenceModels.Commands.Covlmc;

[Cmdlet(VerbsCommon.New, "Covlmc")]
[OutputType(typeof(CovlmcModel))]
public sealed class NewCovlmcCommand : CovlmcFitCmdlet
{
    [Parameter]
    public double Alpha { get; set; } = 0.05;

    private protected override void Execute()
    {
        Table covariates = ReadCovariates();
        bool isDefaultDepth = !IsBound(nameof(MaxDepth));
        WriteObject(
            Fit((corpus, work) => CovlmcFitter.Fit(corpus, covariates, Alpha, MinSize, MaxDepth, work, isDefaultDepth))
        );
    }
}
