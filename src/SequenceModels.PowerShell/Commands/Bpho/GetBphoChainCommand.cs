using SequenceModels.Bpho;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Bpho;

[Cmdlet(VerbsCommon.Get, "BphoChain", DefaultParameterSetName = nameof(Model))]
[OutputType(typeof(BphoChainRow), typeof(BphoChainSummary))]
public sealed class GetBphoChainCommand : BphoGroupCmdlet
{
    [Parameter]
    public SwitchParameter Summary { get; set; }

    private protected override void Process()
    {
        if (Summary && (HasSelection || BurnIn is not null || SampleCount is not null || Thin > 1))
        {
            throw Fault.Argument(
                "MixedInput",
                $"-Summary describes the whole chain. Leave out the parameters that choose a part."
            );
        }

        BphoChain chain = ReadChain().Chain;
        if (Summary)
        {
            WriteObject(BphoChainSummary.Of(chain));
            return;
        }

        var (groups, classes) = ReadSelection(chain.Header);
        Emit(BphoChainRow.All(chain, HasSelection ? groups : [], classes, Window(burnIn: 0)));
    }
}
