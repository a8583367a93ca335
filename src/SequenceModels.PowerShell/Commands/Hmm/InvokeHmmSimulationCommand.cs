using SequenceModels.Hmm;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Hmm;

[Cmdlet(VerbsLifecycle.Invoke, "HmmSimulation")]
[OutputType(typeof(HmmSimulationRow), typeof(HmmSimulationTable))]
public sealed class InvokeHmmSimulationCommand : EngineCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public HmmModel Model { get; set; } = null!;

    [Parameter(Mandatory = true, Position = 1)]
    [Alias("nsim")]
    [ValidateRange(0, Limits.Length)]
    public int[] Length { get; set; } = [];

    [Parameter]
    public long? Seed { get; set; }

    [Parameter]
    public SwitchParameter Raw { get; set; }

    private protected override void Process()
    {
        long seed = SeedOrNew(Seed);
        HmmSimulation simulation = Run(work => HmmSimulation.Run(Model, Length, seed, work));
        if (Raw)
        {
            WriteObject(Run(work => new HmmSimulationTable(simulation, work)));
        }
        else
        {
            Emit(HmmSimulationRow.All(simulation));
        }
    }
}
