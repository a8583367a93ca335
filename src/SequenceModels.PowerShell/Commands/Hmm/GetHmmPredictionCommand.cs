using SequenceModels.Hmm;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Hmm;

[Cmdlet(VerbsCommon.Get, "HmmPrediction")]
[OutputType(typeof(HmmPredictionRow), typeof(HmmProbabilityRow), typeof(HmmPredictionTable))]
public sealed class GetHmmPredictionCommand : ModelCmdlet<HmmModel>
{
    [Parameter]
    public DecodingMethod Method { get; set; }

    [Parameter]
    public object? Covariate { get; set; }

    [Parameter]
    public SwitchParameter Raw { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int ThrottleLimit { get; set; }

    private protected override void Execute()
    {
        Sequence[]? data = ReadData();
        Table? covariates = TableInput.ReadCovariates(Covariate, Model);
        StateTable Decode(Work work) => new(Model, Model.Read(data, covariates, work), Method, work);
        if (Raw)
        {
            WriteObject(Run(work => new HmmPredictionTable(Decode(work)), ThrottleLimit));
        }
        else
        {
            Emit(HmmPredictionRow.All(Run(Decode, ThrottleLimit)));
        }
    }
}
