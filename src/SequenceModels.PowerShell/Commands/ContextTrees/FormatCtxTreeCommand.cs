using SequenceModels.ContextTrees;

namespace SequenceModels.Commands.ContextTrees;

[Cmdlet(VerbsCommon.Format, "CtxTree")]
[OutputType(typeof(string))]
public sealed class FormatCtxTreeCommand : EngineCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [ModelAsTree]
    public ContextTree Tree { get; set; } = null!;

    [Parameter]
    [ValidateRange(0, Limits.Depth)]
    public int MaxDepth { get; set; } = Limits.Depth;

    [Parameter]
    public SwitchParameter Ascii { get; set; }

    private protected override void Process() => Emit(TreeDrawing.Lines(Tree, MaxDepth, Ascii));
}
