using SequenceModels.Bct;
using SequenceModels.Models;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Bct;

[Cmdlet(VerbsCommon.Get, "BctLogLoss", DefaultParameterSetName = nameof(Depth))]
[OutputType(typeof(LossRow), typeof(LossTable))]
public sealed class GetBctLogLossCommand : PrequentialCmdlet
{
    private RunningLoss _loss = new(zeroOne: false);

    private protected override void StartAnswers() => _loss = new RunningLoss(zeroOne: false);

    private protected override IEnumerable<object> Answer(ScoredBatch batch, Work work) =>
        LossRow.Output(_loss.Add(batch), Raw);

    private protected override IEnumerable<object> Answer(
        Prequential prequential,
        CodesToPredict[] stretches,
        Work work
    ) => LossRow.Output(prequential.Lose(stretches, zeroOne: false, work), Raw);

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
