using SequenceModels.Rows;

namespace SequenceModels.Commands.ContextTrees;

[Cmdlet(VerbsCommon.Get, "CtxParent")]
[OutputType(typeof(ContextNode))]
public sealed class GetCtxParentCommand : EngineCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [ModelAsTree(AsRoot = true)]
    public ContextNode Node { get; set; } = null!;

    private protected override void Process()
    {
        if (Node.Depth > 0)
        {
            WriteObject(new ContextNode(Node.Tree, Node.Tree.Nodes.ParentOf(Node.Index)));
        }
    }
}
