using SequenceModels.ContextTrees;
using SequenceModels.Covlmc;
using SequenceModels.Rows;
using SequenceModels.Vlmc;

namespace SequenceModels.Commands.Vlmc;

[Cmdlet(VerbsCommon.Get, "VlmcCutoff", DefaultParameterSetName = nameof(Model))]
[OutputType(typeof(VlmcCutoff), typeof(CovlmcCutoff), typeof(NodeCutoff))]
public sealed class GetVlmcCutoffCommand : EngineCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Model))]
    public ContextTree Model { get; set; } = null!;

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Node))]
    public ContextNode Node { get; set; } = null!;

    private protected override void Process()
    {
        if (ParameterSetName == nameof(Node))
        {
            WriteObject(NodeCutoff.Of(Node.Tree, Node.Index));
        }
        else if (Model is VlmcModel vlmc)
        {
            Emit(Run(work => PruningPath.Cutoffs(vlmc, work)));
        }
        else if (Model is CovlmcModel covlmc)
        {
            Emit(Run(work => CovlmcPruner.Cutoffs(covlmc, work)));
        }
        else
        {
            throw Fault.Argument(
                "NotAVlmc",
                $"The tree is neither a VLMC nor a COVLMC. Make a VLMC of it first, with New-Vlmc -Tree."
            );
        }
    }
}
