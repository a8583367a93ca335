using SequenceModels.Vlmc;

namespace SequenceModels.Commands.Vlmc;

[Cmdlet(VerbsCommon.Get, "VlmcCutoff")]
[OutputType(typeof(VlmcCutoff))]
public sealed class GetVlmcCutoffCommand : EngineCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public VlmcModel Model { get; set; } = null!;

    private protected override void Process() => Emit(Run(work => PruningPath.Cutoffs(Model, work)));
}
