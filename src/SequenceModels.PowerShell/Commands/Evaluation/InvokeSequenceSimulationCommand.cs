using SequenceModels.Models;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Evaluation;

[Cmdlet(VerbsLifecycle.Invoke, "SequenceSimulation")]
[OutputType(typeof(SequenceSimulationRow), typeof(SimulatedSequence))]
public sealed class InvokeSequenceSimulationCommand : SimulationCmdlet
{
    private const int DefaultLength = 100;
    private const int SymbolsPerBatch = 1 << 16;

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public ISequenceModel Model { get; set; } = null!;

    [Parameter(Position = 1)]
    [ValidateRange(0, Limits.Length)]
    public int? Length { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int Count { get; set; } = 1;

    private protected override void Process()
    {
        long seed = SeedOrNew(Seed);
        Sequence? init = SequenceInput.ReadSingle(Init, nameof(Init), Model.DataSymbols);
        int? length = Model.IsSession ? Length : Length ?? (init?.Length ?? 0) + DefaultLength;
        StepSimulator simulator = Run(work => new StepSimulator(Model, init, work));
        int done = 0;
        List<SimulatedSequence> NextBatch(Work work)
        {
            List<SimulatedSequence> batch = [];
            for (
                long symbols = 0;
                symbols < SymbolsPerBatch && done + batch.Count < Count;
                symbols += batch[^1].Length + 1
            )
            {
                work.Report("Simulating", (double)(done + batch.Count) / Count);
                batch.Add(simulator.Simulate(length, seed, done + batch.Count, work));
            }
            return batch;
        }
        while (done < Count)
        {
            foreach (SimulatedSequence sequence in Run(NextBatch))
            {
                done++;
                Write(sequence, done);
            }
        }
    }

    private void Write(SimulatedSequence sequence, int id)
    {
        if (Raw)
        {
            WriteObject(sequence);
            return;
        }
        for (int i = 0; i < sequence.Length; i++)
        {
            WriteObject(new SequenceSimulationRow(id, i + 1, sequence.ValueAt(i), sequence.Seed));
        }
    }
}
