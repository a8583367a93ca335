using SequenceModels.Covlmc;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Covlmc;

[Cmdlet(VerbsCommon.Get, "CovlmcPrediction")]
[OutputType(typeof(CovlmcPredictionRow), typeof(CovlmcPredictionTable))]
public sealed class GetCovlmcPredictionCommand : ModelCmdlet<CovlmcModel>
{
    [Parameter(Position = 2)]
    [Alias("newcov")]
    public object? Covariate { get; set; }

    [Parameter]
    public SwitchParameter IncludeNext { get; set; }

    [Parameter]
    public SwitchParameter Raw { get; set; }

    [Parameter]
    public SwitchParameter AllowUnknown { get; set; }

    private protected override bool PassesOverUnknown => AllowUnknown;

    private protected override void Execute()
    {
        Sequence[]? data = ReadData();
        Table? covariates = TableInput.ReadCovariates(Covariate, Model);
        CovlmcPredictions predictions = Run(work =>
            CovlmcPredictions.Predict(Model, data, covariates, IncludeNext, work)
        );
        if (Raw)
        {
            WriteObject(Run(work => new CovlmcPredictionTable(predictions, work)));
        }
        else
        {
            Emit(PredictionRow.All(predictions, place => new CovlmcPredictionRow(place)));
        }
    }
}
