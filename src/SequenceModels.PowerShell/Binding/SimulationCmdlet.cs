using SequenceModels.Models;
using SequenceModels.Rows;

namespace SequenceModels.Binding;

/// <summary>A cmdlet that simulates symbols.</summary>
public abstract class SimulationCmdlet : EngineCmdlet
{
    private protected SimulationCmdlet() { }

    [Parameter]
    public long? Seed { get; set; }

    [Parameter]
    public object? Init { get; set; }

    [Parameter]
    public SwitchParameter Raw { get; set; }

    private protected void Simulate(
        Alphabet alphabet,
        int length,
        Func<SimulationPlan, Work, SimulatedSequence> simulate,
        int threads = 0
    )
    {
        var plan = new SimulationPlan(length, SeedOrNew(Seed), SequenceInput.ReadSingle(Init, nameof(Init), alphabet));
        SimulatedSequence sequence = Run(work => simulate(plan, work), threads);
        if (Raw)
        {
            WriteObject(sequence);
        }
        else
        {
            Emit(SimulationRow.All(sequence));
        }
    }
}
