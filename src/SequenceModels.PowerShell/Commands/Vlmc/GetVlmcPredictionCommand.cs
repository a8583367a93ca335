using SequenceModels.Rows;
using SequenceModels.Vlmc;

namespace SequenceModels.Commands.Vlmc;

[Cmdlet(VerbsCommon.Get, "VlmcPrediction")]
[OutputType(typeof(VlmcPredictionRow), typeof(VlmcPredictionTable))]
public sealed class GetVlmcPredictionCommand : ModelCmdlet<VlmcModel>
{
    [Parameter]
    public SwitchParameter IncludeNext { get; set; }

    [Parameter]
    public SwitchParameter Raw { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int ThrottleLimit { get; set; }

    [Parameter]
    public SwitchParameter AllowUnknown { get; set; }

    private protected override bool PassesOverUnknown => AllowUnknown;

    private protected override void Execute()
    {
        Sequence[]? data = ReadData();
        VlmcPredictions Predict(Work work) => VlmcPredictions.Predict(Model, Model.Encode(data), IncludeNext, work);
        if (Raw)
        {
            WriteObject(Run(work => new VlmcPredictionTable(Predict(work), work), ThrottleLimit));
        }
        else
        {
            Emit(PredictionRow.All(Run(Predict, ThrottleLimit), place => new VlmcPredictionRow(place)));
        }
    }
}
