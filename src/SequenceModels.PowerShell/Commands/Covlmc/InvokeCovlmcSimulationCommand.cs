using SequenceModels.Covlmc;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Covlmc;

[Cmdlet(VerbsLifecycle.Invoke, "CovlmcSimulation")]
[OutputType(typeof(SimulationRow), typeof(SimulatedSequence))]
public sealed class InvokeCovlmcSimulationCommand : SimulationCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public CovlmcModel Model { get; set; } = null!;

    [Parameter(Mandatory = true, Position = 1)]
    public object Covariate { get; set; } = null!;

    [Parameter]
    [Alias("nsim")]
    [ValidateRange(0, Limits.Length)]
    public int? Length { get; set; }

    private protected override void Process()
    {
        Table covariates = TableInput.Read(Covariate, nameof(Covariate), Model.Covariates);
        Simulate(Model.Symbols, Length ?? covariates.RowCount, (plan, work) =>
            CovlmcSimulator.Simulate(Model, covariates, plan, work)
        );
    }
}
