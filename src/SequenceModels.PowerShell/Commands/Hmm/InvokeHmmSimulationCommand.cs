using SequenceModels.Hmm;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Hmm;

[Cmdlet(VerbsLifecycle.Invoke, "HmmSimulation", DefaultParameterSetName = nameof(Length))]
[OutputType(typeof(HmmSimulationRow), typeof(HmmSimulationTable))]
public sealed class InvokeHmmSimulationCommand : EngineCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public HmmModel Model { get; set; } = null!;

    [Parameter(Mandatory = true, Position = 1, ParameterSetName = nameof(Length))]
    [Parameter(Position = 1, ParameterSetName = nameof(Covariate))]
    [Alias("nsim", "N")]
    [ValidateRange(0, Limits.Length)]
    public int[] Length { get; set; } = [];

    [Parameter(Mandatory = true, ParameterSetName = nameof(Covariate))]
    public object? Covariate { get; set; }

    [Parameter]
    public long? Seed { get; set; }

    [Parameter]
    public SwitchParameter Raw { get; set; }

    private protected override void Process()
    {
        long seed = SeedOrNew(Seed);
        Table? covariates = TableInput.ReadCovariates(Covariate, Model);
        int[] lengths = IsBound(nameof(Length)) ? Length : [covariates!.RowCount];
        HmmSimulation simulation = Run(work => HmmSimulation.Run(Model, lengths, seed, work, covariates));
        if (Raw)
        {
            WriteObject(Run(work => new HmmSimulationTable(simulation)));
        }
        else
        {
            Emit(HmmSimulationRow.All(simulation));
        }
    }
}
