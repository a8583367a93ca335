using SequenceModels.Covlmc;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Covlmc;

[Cmdlet(VerbsCommon.Get, "CovlmcCoefficient", DefaultParameterSetName = nameof(Model))]
[OutputType(typeof(CovlmcCoefficient))]
public sealed class GetCovlmcCoefficientCommand : EngineCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Model))]
    public CovlmcModel Model { get; set; } = null!;

    [Parameter(ParameterSetName = nameof(Model))]
    public SwitchParameter All { get; set; }

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Node))]
    public ContextNode Node { get; set; } = null!;

    private protected override void Process()
    {
        if (ParameterSetName == nameof(Model))
        {
            Emit(CovlmcDescription.Coefficients(Model, All));
            return;
        }

        if (Node.Tree is not CovlmcModel model)
        {
            throw Fault.Argument(
                "NotACovlmc",
                $"The node is not of a COVLMC, so it has no regression. Its P_ columns hold its probabilities."
            );
        }
        Emit(CovlmcDescription.Coefficients(model, Node.Index));
    }
}
