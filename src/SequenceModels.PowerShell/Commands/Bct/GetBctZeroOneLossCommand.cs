using SequenceModels.Bct;
using SequenceModels.Models;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Bct;

[Cmdlet(VerbsCommon.Get, "BctZeroOneLoss", DefaultParameterSetName = nameof(Depth))]
[OutputType(typeof(LossRow), typeof(LossTable))]
public sealed class GetBctZeroOneLossCommand : PrequentialCmdlet
{
    private RunningLoss _loss = new(zeroOne: true);

    private protected override void StartAnswers() => _loss = new RunningLoss(zeroOne: true);

    private protected override IEnumerable<object> Answer(ScoredBatch batch, Work work) =>
        LossRow.Output(_loss.Add(batch), Raw);

    private protected override IEnumerable<object> Answer(
        Prequential prequential,
        CodesToPredict[] stretches,
        Work work
    ) => LossRow.Output(prequential.Lose(stretches, zeroOne: true, work), Raw);
}
