using System.Collections;
using SequenceModels.Bct;
using SequenceModels.ContextTrees;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Bct;

[Cmdlet(VerbsLifecycle.Invoke, "BctSimulation", DefaultParameterSetName = nameof(Tree))]
[OutputType(typeof(SimulationRow), typeof(SimulatedSequence))]
public sealed class InvokeBctSimulationCommand : SimulationCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Tree))]
    public BctTree? Tree { get; set; }

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Probability))]
    [Alias("ct_theta")]
    public IDictionary? Probability { get; set; }

    [Parameter(ParameterSetName = nameof(Probability))]
    public object? Alphabet { get; set; }

    [Parameter(Mandatory = true, Position = 1)]
    [Alias("N")]
    [ValidateRange(0, Limits.Length)]
    public int Length { get; set; }

    private protected override void Process()
    {
        if (Tree is { IsSession: true })
        {
            SimulateSession(Tree, Length);
            return;
        }
        ContextTree tree = Tree
            ?? (ContextTree)ProbabilityInput.Read(Probability!, SequenceInput.ReadAlphabet(Alphabet));
        Simulate(tree.Symbols, Length, (plan, work) => BctSimulator.Simulate(tree, plan, work));
    }
}
