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
        Write(Run(work => simulate(plan, work), threads));
    }

    /// <param name="length">The most symbols; null to go on to the end of the session.</param>
    private protected void SimulateSession(ISequenceModel model, int? length, long burnIn = 0)
    {
        if (burnIn > 0)
        {
            throw Fault.Argument("BurnInWithSession", $"A session is simulated from its start. Leave out -BurnIn.");
        }
        long seed = SeedOrNew(Seed);
        Sequence? init = SequenceInput.ReadSingle(Init, nameof(Init), model.DataSymbols);
        Write(Run(work => new StepSimulator(model, init, work).Simulate(length, seed, 0, work)));
    }

    private void Write(SimulatedSequence sequence)
    {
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
