using SequenceModels.Bpho;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Bpho;

[Cmdlet(
    VerbsLifecycle.Invoke,
    "CvCompTrainPred",
    DefaultParameterSetName = nameof(Train),
    SupportsShouldProcess = true
)]
[OutputType(typeof(BphoFoldRow), typeof(BphoFoldTable))]
public sealed class InvokeCvCompTrainPredCommand : BphoRunCmdlet
{
    [Parameter]
    [Alias("no_fold")]
    [ValidateRange(2, int.MaxValue)]
    public int FoldCount { get; set; } = 10;

    private protected override void End()
    {
        if (SampleCount == 0)
        {
            throw Fault.Argument(
                "NoSamples",
                $"Cross-validation predicts every fold, so -SampleCount must be above 0. To train only, use New-Bpho."
            );
        }
        Cases cases = ReadTraining();
        if (ReadOptions(PredictionFile) is not { } options)
        {
            return;
        }
        Predict(
            options,
            (window, work) => BphoRun.CrossValidate(cases, options, FoldCount, window, work),
            place => new BphoFoldRow(place, FoldCount),
            (result, work) => new BphoFoldTable(result, options.Files, FoldCount, work)
        );
    }
}
