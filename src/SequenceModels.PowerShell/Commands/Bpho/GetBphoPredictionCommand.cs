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
        Cases test = CaseMatrixInput.ForTest(
            rows,
            TestX,
            TestY,
            model.Features,
            model.Response,
            model.Header.Spec.Classification
        );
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
