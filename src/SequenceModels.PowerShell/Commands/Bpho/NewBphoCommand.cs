using SequenceModels.Bpho;

namespace SequenceModels.Commands.Bpho;

[Cmdlet(VerbsCommon.New, "Bpho", DefaultParameterSetName = nameof(Train), SupportsShouldProcess = true)]
[OutputType(typeof(BphoModel))]
public sealed class NewBphoCommand : BphoTrainCmdlet
{
    private protected override void End()
    {
        Cases cases = ReadTraining(needsResponse: Iterations > 0 || ChainFile is not null);
        if (ReadOptions() is { } options)
        {
            WriteObject(
                Run(work => BphoFitter.Fit(BphoProblem.Prepare(cases, options, work), null, work), ThrottleLimit)
            );
        }
    }
}
