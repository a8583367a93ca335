using SequenceModels.Bpho;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Bpho;

[Cmdlet(VerbsLifecycle.Invoke, "CompTrainPred", DefaultParameterSetName = nameof(Train), SupportsShouldProcess = true)]
[OutputType(typeof(PredictionRow), typeof(BphoPredictionTable), typeof(BphoModel))]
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

    [Parameter]
    public SwitchParameter AllowUnknown { get; set; }

    private protected override void End()
    {
        Cases cases = ReadTraining();
        if (ReadOptions(SampleCount > 0 ? PredictionFile : null) is not { } options)
        {
            return;
        }
        BphoProblem problem = Run(work => BphoProblem.Prepare(cases, options, work));
        if (SampleCount == 0)
        {
            TrainOnly(problem);
            return;
        }
        Cases test = CaseMatrixInput.ForTest(
            Test,
            TestX,
            TestY,
            problem.Cases.FeatureNames,
            cases.ResponseName,
            Classification
        );
        if (AllowUnknown)
        {
            test = Run(work => test.WithoutUnknownResponses(problem.Classes, work));
        }
        Predict(
            options,
            (window, work) => BphoRun.TrainAndPredict(problem, test, window, work),
            place => new PredictionRow(place),
            (result, work) => new BphoPredictionTable(result, options.Files, work)
        );
    }

    /// <summary>With nothing to predict, the result is the model, or under -Raw an empty table that holds it.</summary>
    private void TrainOnly(BphoProblem problem)
    {
        BphoResult result = Run(work => BphoRun.Train(problem, work), ThrottleLimit);
        if (Raw)
        {
            WriteObject(Run(work => new BphoPredictionTable(result, problem.Options.Files, work)));
        }
        else
        {
            WriteObject(result.Model);
        }
    }
}
