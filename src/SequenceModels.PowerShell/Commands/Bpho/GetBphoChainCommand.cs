using SequenceModels.Bpho;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Bpho;

[Cmdlet(VerbsCommon.Get, "BphoChain", DefaultParameterSetName = nameof(Model))]
[OutputType(typeof(BphoChainRow))]
public sealed class GetBphoChainCommand : BphoChainCmdlet
{
    [Parameter(Position = 1, ParameterSetName = nameof(Model))]
    [Parameter(ParameterSetName = nameof(PatternFile))]
    [Alias("ix_g")]
    [ValidateNotNullOrEmpty]
    public int[]? Group { get; set; }

    [Parameter]
    [Alias("ix_cls")]
    [ValidateNotNullOrEmpty]
    public object[]? Class { get; set; }

    private protected override void Process()
    {
        BphoModel model = ReadModel();
        int[] groups = Group is null && Class is null ? [] : model.Index.Select(Group);
        Emit(BphoChainRow.All(model, groups, ClassesOf(model, Class), Window(burnIn: 0)));
    }
}
