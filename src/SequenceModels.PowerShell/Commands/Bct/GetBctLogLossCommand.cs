using SequenceModels.Bct;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Bct;

[Cmdlet(VerbsCommon.Get, "BctLogLoss", DefaultParameterSetName = nameof(Depth))]
[OutputType(typeof(LossRow), typeof(LossTable))]
public sealed class GetBctLogLossCommand() : LossCmdlet(zeroOne: false)
{
    private protected override void AnswerAll(Sequence[] sequences)
    {
        if (Model is null && HalvedLogLoss.Suits(sequences, TrainSize))
        {
            Emit(
                Run(
                    work =>
                        LossRow.Output(
                            HalvedLogLoss.Run(CheckedCorpus(sequences, work), Depth, Beta, TrainSize, work),
                            Raw
                        ),
                    ThrottleLimit
                )
            );
        }
        else
        {
            base.AnswerAll(sequences);
        }
    }
}
