using SequenceModels.ContextTrees;
using SequenceModels.Rows;

namespace SequenceModels.Commands.ContextTrees;

[Cmdlet(VerbsCommon.Find, "CtxNode")]
[OutputType(typeof(ContextNode))]
public sealed class FindCtxNodeCommand : EngineCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [ModelAsTree]
    public ContextTree Tree { get; set; } = null!;

    [Parameter(Mandatory = true, Position = 1)]
    [AllowEmptyString, AllowEmptyCollection]
    public object Context { get; set; } = "";

    private protected override void Process()
    {
        Sequence context = SequenceInput.ReadSingle(Context, nameof(Context), Tree.ContextSymbols)!;
        ushort[] codes = Corpus.Encode([context.WithId("-Context")], Tree.ContextSymbols).Codes;
        int node = Tree.Nodes.Match(codes);
        if (Tree.Nodes.DepthOf(node) == codes.Length)
        {
            WriteObject(new ContextNode(Tree, node));
        }
    }
}
