using SequenceModels.Bct;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Bct;

[Cmdlet(VerbsCommon.Get, "BctZeroOneLoss", DefaultParameterSetName = nameof(Depth))]
[OutputType(typeof(LossRow), typeof(LossTable))]
public sealed class GetBctZeroOneLossCommand : PrequentialCmdlet
{
    private protected override IEnumerable<object> Answer(
        Prequential prequential,
        CodesToPredict[] stretches,
        Work work
    ) => LossRow.Output(prequential.Lose(stretches, zeroOne: true, work), Raw);
}
