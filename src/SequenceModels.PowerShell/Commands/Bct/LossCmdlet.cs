using SequenceModels.Bct;
using SequenceModels.Models;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Bct;

/// <summary>A cmdlet that emits the running mean of a loss.</summary>
public abstract class LossCmdlet : PrequentialCmdlet
{
    private readonly bool _zeroOne;
    private RunningLoss _loss;

    private protected LossCmdlet(bool zeroOne)
    {
        _zeroOne = zeroOne;
        _loss = new RunningLoss(zeroOne);
    }

    private protected override void StartAnswers() => _loss = new RunningLoss(_zeroOne);

    private protected override IEnumerable<object> Answer(ScoredBatch batch, Work work) =>
        LossRow.Output(_loss.Add(batch), Raw);

    private protected override IEnumerable<object> Answer(
        Prequential prequential,
        CodesToPredict[] stretches,
        Work work
    ) => LossRow.Output(prequential.Lose(stretches, _zeroOne, work), Raw);
}
