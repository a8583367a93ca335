using SequenceModels.Covlmc;

namespace SequenceModels.Commands.Covlmc;

[Cmdlet(VerbsCommon.Get, "CovlmcCoefficient")]
[OutputType(typeof(CovlmcCoefficient))]
public sealed class GetCovlmcCoefficientCommand : EngineCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public CovlmcModel Model { get; set; } = null!;

    [Parameter]
    public SwitchParameter All { get; set; }

    private protected override void Process() => Emit(CovlmcDescription.Coefficients(Model, All));
}
