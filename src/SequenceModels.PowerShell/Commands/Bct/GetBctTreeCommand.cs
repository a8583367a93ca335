using SequenceModels.Bct;

namespace SequenceModels.Commands.Bct;

[Cmdlet(VerbsCommon.Get, "BctTree")]
[OutputType(typeof(BctTree))]
public sealed class GetBctTreeCommand : EngineCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public BctModel Model { get; set; } = null!;

    [Parameter(Position = 1)]
    [Alias("k")]
    [ValidateRange(1, int.MaxValue)]
    public int Top { get; set; } = 1;

    private protected override void Process() => Emit(Run(work => BestTrees.Find(Model, Top, work)));
}
