using SequenceModels.Rows;

namespace SequenceModels.Commands.ContextTrees;

[Cmdlet(VerbsCommon.Get, "CtxChildren")]
[OutputType(typeof(ContextNode))]
public sealed class GetCtxChildrenCommand : EngineCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [ModelAsTree(AsRoot = true)]
    public ContextNode Node { get; set; } = null!;

    [Parameter]
    public SwitchParameter IncludeMissing { get; set; }

    private protected override void Process()
    {
        if (Node.Tree.Nodes.ChildCountOf(Node.Index) == 0)
        {
            return;
        }
        for (int symbol = 0; symbol < Node.Tree.Symbols.Count; symbol++)
        {
            int child = Node.Tree.Nodes.ChildOf(Node.Index, symbol);
            if (child >= 0 || IncludeMissing)
            {
                WriteObject(child >= 0 ? new ContextNode(Node.Tree, child) : null);
            }
        }
    }
}
