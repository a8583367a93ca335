using SequenceModels.Evaluation;
using SequenceModels.Models;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Evaluation;

[Cmdlet(VerbsCommon.Get, "SequenceForecast")]
[OutputType(typeof(ForecastRow), typeof(LongRunRow))]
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

    [Parameter]
    public SwitchParameter LongRun { get; set; }

    [Parameter]
    public SwitchParameter AllowUnknown { get; set; }

    private protected override bool PassesOverUnknown => AllowUnknown && !Model.ExpectsNewSymbols;

    private protected override void Execute()
    {
        Sequence[]? past = ReadData();
        if (LongRun)
        {
            WriteLongRun(past);
            return;
        }
        // The sessions that a model learnt from are over, so without a past it forecasts a new one.
        past ??= Model.IsSession ? [new Sequence([])] : null;
        var request = new ForecastRequest(
            past,
            Steps,
            SeedOrNew(Seed),
            SampleCount,
            TableInput.ReadCovariates(Covariate, Model),
            TableInput.ReadCovariates(FutureCovariate, Model)
        );
        Emit(ForecastRow.All(Model, Run(work => Forecaster.Forecast(Model, request, work))));
    }

    private void WriteLongRun(Sequence[]? past)
    {
        if (IsBound(nameof(Steps)) || past?.Length > 1)
        {
            throw Fault.Argument(
                "LongRunArguments",
                $"-LongRun gives one row. Leave out -Steps, and give at most one sequence."
            );
        }
        long seed = SeedOrNew(Seed);
        WriteObject(
            new LongRunRow(
                Model,
                Run(work => LongRunSolver.Solve(Model, past?.FirstOrDefault(), SampleCount, seed, work))
            )
        );
    }
}
