using SequenceModels.Rows;

namespace SequenceModels.Commands.Bct;

[Cmdlet(VerbsCommon.Get, "BctZeroOneLoss", DefaultParameterSetName = nameof(Depth))]
[OutputType(typeof(LossRow), typeof(LossTable))]
public sealed class GetBctZeroOneLossCommand() : LossCmdlet(zeroOne: true);
