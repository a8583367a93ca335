using SequenceModels.Bpho;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Bpho;

[Cmdlet(VerbsCommon.Get, "BphoChain", DefaultParameterSetName = nameof(Model))]
[OutputType(typeof(BphoChainRow))]
public sealed class GetBphoChainCommand : BphoGroupCmdlet
{
    private protected override void Process()
    {
        BphoChain chain = ReadChain().Chain;
        var (groups, classes) = ReadSelection(chain.Header);
        Emit(BphoChainRow.All(chain, HasSelection ? groups : [], classes, Window(burnIn: 0)));
    }
}
