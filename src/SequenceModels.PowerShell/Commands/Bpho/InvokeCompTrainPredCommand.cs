using SequenceModels.Bpho;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Bpho;

[Cmdlet(VerbsLifecycle.Invoke, "CompTrainPred", DefaultParameterSetName = nameof(Train), SupportsShouldProcess = true)]
[OutputType(typeof(PredictionRow), typeof(BphoPredictionTable))]
public sealed class InvokeCompTrainPredCommand : BphoRunCmdlet
{
    [Parameter(Position = 1, ParameterSetName = nameof(Train))]
    [Parameter(ParameterSetName = nameof(TrainX))]
    public object? Test { get; set; }

    [Parameter]
    [Alias("test_x")]
    public object? TestX { get; set; }

    [Parameter]
    [Alias("test_y")]
    public object? TestY { get; set; }

    private protected override void End()
    {
        Cases cases = ReadTraining();
        if (ReadOptions(PredictionFile) is not { } options)
        {
            return;
        }
        BphoProblem problem = Run(work => BphoProblem.Prepare(cases, options, work));
        Cases test = CaseMatrixInput.ForTest(
            Test,
            TestX,
            TestY,
            problem.Cases.FeatureNames,
            cases.ResponseName,
            Classification
        );
        Predict(
            options,
            (window, work) => BphoRun.TrainAndPredict(problem, test, window, work),
            place => new PredictionRow(place),
            (result, work) => new BphoPredictionTable(result, options.Files, work)
        );
    }
}
