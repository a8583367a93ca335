using SequenceModels.Evaluation;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Evaluation;

[Cmdlet(VerbsDiagnostic.Measure, "Prediction", DefaultParameterSetName = "Summary")]
[OutputType(typeof(PredictionMeasure), ParameterSetName = ["Summary"])]
[OutputType(typeof(PredictionDetail), ParameterSetName = [nameof(Detailed)])]
[OutputType(typeof(ConfusionRow), ParameterSetName = [nameof(Confusion)])]
public sealed class MeasurePredictionCommand : EngineCmdlet
{
    private readonly PredictionInput _input = new();

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public object? InputObject { get; set; }

    [Parameter]
    public object? Actual { get; set; }

    [Parameter(ParameterSetName = nameof(Detailed))]
    public SwitchParameter Detailed { get; set; }

    [Parameter(ParameterSetName = nameof(Confusion))]
    public SwitchParameter Confusion { get; set; }

    private protected override void Process() => _input.Add(InputObject);

    private protected override void End()
    {
        if (_input.Cases.Count == 0)
        {
            throw Fault.Argument(
                "NoData",
                $"There are no predictions to measure. Pipe the output of a cmdlet such as Get-VlmcPrediction."
            );
        }
        Sequence? actual = SequenceInput.ReadSingle(Actual, nameof(Actual), _input.Cases[0].Source.Alphabet);
        PredictionCases cases = Run(_ => new PredictionCases(_input.Cases, actual));
        if (Detailed)
        {
            Emit(cases.Details());
        }
        else if (Confusion)
        {
            Emit(cases.Confusion().Select((predicted, symbol) => new ConfusionRow(cases.Alphabet, symbol, predicted)));
        }
        else
        {
            WriteObject(Run(cases.Measure));
        }
    }
}
