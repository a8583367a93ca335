using SequenceModels.Evaluation;
using SequenceModels.Models;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Evaluation;

[Cmdlet(VerbsCommon.Get, "SequenceForecast")]
[OutputType(typeof(ForecastRow))]
public sealed class GetSequenceForecastCommand : ModelCmdlet<ISequenceModel>
{
    [Parameter]
    [ValidateRange(1, Limits.Length)]
    public int Steps { get; set; } = 1;

    [Parameter]
    public object? Covariate { get; set; }

    [Parameter]
    public object? FutureCovariate { get; set; }

    [Parameter]
    [ValidateRange(1, 10_000_000)]
    public int SampleCount { get; set; } = 10_000;

    [Parameter]
    public long? Seed { get; set; }

    private protected override void Execute()
    {
        var request = new ForecastRequest(
            ReadData(),
            Steps,
            SeedOrNew(Seed),
            SampleCount,
            TableInput.ReadCovariates(Covariate, Model),
            TableInput.ReadCovariates(FutureCovariate, Model)
        );
        Emit(ForecastRow.All(Model, Run(work => Forecaster.Forecast(Model, request, work))));
    }
}
