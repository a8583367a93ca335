using SequenceModels.ContextTrees;
using SequenceModels.Rows;

namespace SequenceModels.Commands.ContextTrees;

[Cmdlet(VerbsCommon.Get, "CtxContext")]
[OutputType(typeof(ContextNode))]
public sealed class GetCtxContextCommand : EngineCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [ModelAsTree]
    public ContextTree Tree { get; set; } = null!;

    [Parameter]
    public SwitchParameter All { get; set; }

    private protected override void Process() =>
        Emit(
            Tree.Nodes.DepthFirst()
                .Where(node => All || Tree.IsContext(node))
                .Select(node => new ContextNode(Tree, node))
        );
}
