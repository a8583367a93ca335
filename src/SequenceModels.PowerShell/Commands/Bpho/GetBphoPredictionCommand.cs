using SequenceModels.Bpho;
using SequenceModels.Models;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Bpho;

[Cmdlet(VerbsCommon.Get, "BphoPrediction", DefaultParameterSetName = nameof(Model))]
[OutputType(typeof(PredictionRow), typeof(PredictionTable))]
public sealed class GetBphoPredictionCommand : BphoChainCmdlet
{
    private readonly List<object?> _piped = [];
    private bool _modelsPiped;
    private bool _testNamed;

    [Parameter(Position = 1, ValueFromPipeline = true, ParameterSetName = nameof(Model))]
    [Parameter(ValueFromPipeline = true, ParameterSetName = nameof(PatternFile))]
    public object? Test { get; set; }

    [Parameter]
    [Alias("test_x")]
    public object? TestX { get; set; }

    [Parameter]
    [Alias("test_y")]
    public object? TestY { get; set; }

    [Parameter]
    [Alias("no_cls")]
    [EmptyMeansDefault, ValidateOptionalCount(Limits.Symbols)]
    public int? ClassCount { get; set; }

    [Parameter]
    public SwitchParameter AllowUnknown { get; set; }

    [Parameter]
    public long? Seed { get; set; }

    [Parameter]
    public SwitchParameter Raw { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int ThrottleLimit { get; set; }

    private protected override void Begin()
    {
        _modelsPiped = MyInvocation.ExpectingInput && Model is null && PatternFile is null;
        _testNamed = IsBound(nameof(Test));
    }

    private protected override void Process()
    {
        // A piped model binds to -Test as well, since that takes any object.
        if (_modelsPiped)
        {
            Predict(_testNamed ? Test : null);
        }
        else if (MyInvocation.ExpectingInput)
        {
            _piped.Add(Test);
        }
    }

    private protected override void End()
    {
        if (!_modelsPiped)
        {
            Predict(
                _piped switch
                {
                    [] => Test,
                    [var only] => only,
                    _ => _piped.ToArray(),
                }
            );
        }
    }

    private void Predict(object? rows)
    {
        BphoModel model = ReadModel();
        Alphabet classes = model.Header.Classes;
        if (ClassCount is not null && ClassCount != classes.Count)
        {
            throw Fault.Argument(
                "WrongClassCount",
                $"-ClassCount is {ClassCount}, but the model was trained with {classes.Count} classes "
                    + $"({classes}). Leave it out."
            );
        }
        Cases test = CaseMatrixInput.ForTest(
            rows,
            TestX,
            TestY,
            model.Features,
            model.Response,
            model.Header.Spec.Classification
        );
        if (AllowUnknown)
        {
            test = Run(work => test.WithoutUnknownResponses(classes, work));
        }
        Predictions Compute(Work work) =>
            BphoRun.Predict(model, test, Window(SampleWindow.Default.BurnIn, SampleWindow.Default.Count), Seed, work);
        if (Raw)
        {
            WriteObject(Run(work => new PredictionTable(Compute(work), work), ThrottleLimit));
        }
        else
        {
            Emit(PredictionRow.All(Run(Compute, ThrottleLimit)));
        }
    }
}
