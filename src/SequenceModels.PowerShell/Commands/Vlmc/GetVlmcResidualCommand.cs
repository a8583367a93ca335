using SequenceModels.Rows;
using SequenceModels.Vlmc;

namespace SequenceModels.Commands.Vlmc;

[Cmdlet(VerbsCommon.Get, "VlmcResidual")]
[OutputType(typeof(ResidualRow), typeof(ResidualTable))]
public sealed class GetVlmcResidualCommand : ModelCmdlet<VlmcModel>
{
    [Parameter]
    public ResidualType Type { get; set; }

    [Parameter]
    public SwitchParameter Raw { get; set; }

    [Parameter]
    public SwitchParameter AllowUnknown { get; set; }

    private protected override bool PassesOverUnknown => AllowUnknown;

    private protected override void Execute()
    {
        Sequence[]? data = ReadData();
        VlmcPredictions predictions = Run(work =>
            VlmcPredictions.Predict(Model, Model.Encode(data), includeNext: false, work)
        );
        if (Raw)
        {
            WriteObject(Run(work => new ResidualTable(predictions, Type, work)));
        }
        else
        {
            Emit(ResidualRow.All(predictions, Type));
        }
    }
}
