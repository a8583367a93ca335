using SequenceModels.Bpho;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Bpho;

[Cmdlet(VerbsCommon.Get, "BphoChain", DefaultParameterSetName = nameof(Model))]
[OutputType(typeof(BphoChainRow))]
public sealed class GetBphoChainCommand : BphoGroupCmdlet
{
    private protected override void Process()
    {
        BphoModel model = ReadModel();
        int[] groups = Group is null && Class is null ? [] : model.Index.Select(Group);
        Emit(BphoChainRow.All(model, groups, ClassesOf(model, Class), Window(burnIn: 0)));
    }
}
