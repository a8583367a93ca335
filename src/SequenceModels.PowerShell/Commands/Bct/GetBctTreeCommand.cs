using SequenceModels.Bct;
using SequenceModels.ContextTrees;

namespace SequenceModels.Commands.Bct;

[Cmdlet(VerbsCommon.Get, "BctTree", DefaultParameterSetName = nameof(Top))]
[OutputType(typeof(BctTree), typeof(ContextTree))]
public sealed class GetBctTreeCommand : EngineCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public BctModel Model { get; set; } = null!;

    [Parameter(Position = 1, ParameterSetName = nameof(Top))]
    [Alias("k")]
    [ValidateRange(1, int.MaxValue)]
    public int Top { get; set; } = 1;

    [Parameter(Mandatory = true, ParameterSetName = nameof(Counts))]
    public SwitchParameter Counts { get; set; }

    private protected override void Process()
    {
        if (Counts)
        {
            WriteObject(
                Run(work => new ContextTree(
                    Model.Symbols,
                    new TrieReader(Model.Trie).AllContexts(work),
                    Model.Training,
                    Model.IsSession
                ))
            );
        }
        else
        {
            Emit(Run(work => BestTrees.Find(Model, Top, work)));
        }
    }
}
