using SequenceModels.ContextTrees;

namespace SequenceModels.Commands.ContextTrees;

[Cmdlet(VerbsCommon.New, "CtxTree")]
[OutputType(typeof(ContextTree))]
public sealed class NewCtxTreeCommand() : TreeFitCmdlet(minSize: 2)
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [AllowNull, AllowEmptyString, AllowEmptyCollection]
    [ArgumentCompleter(typeof(NoCompleter))]
    public override object? Sequence { get; set; }

    private protected override void Execute()
    {
        var rule = new GrowthRule(MinSize, MaxDepth) { IsDefaultDepth = !IsBound(nameof(MaxDepth)) };
        WriteObject(
            Fit((corpus, work) => new ContextTree(corpus.Alphabet, TreeGrower.Grow(corpus, rule, work), corpus))
        );
    }
}
