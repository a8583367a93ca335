using SequenceModels.ContextTrees;

namespace SequenceModels.Commands.ContextTrees;

[Cmdlet(VerbsCommon.New, "CtxTree", DefaultParameterSetName = nameof(Sequence))]
[OutputType(typeof(ContextTree))]
public sealed class NewCtxTreeCommand() : TreeFitCmdlet(minSize: 2)
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Sequence))]
    [AllowNull, AllowEmptyString, AllowEmptyCollection]
    [ArgumentCompleter(typeof(NoCompleter))]
    public override object? Sequence { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Context))]
    [AllowNull, AllowEmptyString, AllowEmptyCollection]
    public object?[]? Context { get; set; }

    private protected override void Execute()
    {
        if (ParameterSetName == nameof(Context))
        {
            WriteObject(FromContexts());
            return;
        }

        var rule = new GrowthRule(MinSize, MaxDepth) { IsDefaultDepth = !IsBound(nameof(MaxDepth)) };
        WriteObject(
            Fit((corpus, work) => new ContextTree(corpus.Alphabet, TreeGrower.Grow(corpus, rule, work), corpus))
        );
    }

    private ContextTree FromContexts()
    {
        if (IsBound(nameof(MinSize)) || IsBound(nameof(MaxDepth)))
        {
            throw Fault.Argument(
                "DataParameterWithContext",
                $"-MinSize and -MaxDepth limit a tree that is grown from data. Leave them out with -Context."
            );
        }
        if (Context is null or [])
        {
            throw Fault.Argument("NoData", $"-Context is empty. Give the contexts, as in '0', '01', '11'.");
        }
        return ContextListInput.Read(Context, SequenceInput.ReadAlphabet(Alphabet));
    }
}
