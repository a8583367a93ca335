using SequenceModels.Bpho;

namespace SequenceModels.Commands.Bpho;

/// <summary>A cmdlet that takes training cases. It must declare the default set "Train".</summary>
public abstract class BphoDataCmdlet : EngineCmdlet
{
    private readonly List<object?> _piped = [];

    private protected BphoDataCmdlet() { }

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Train))]
    [AllowNull, AllowEmptyCollection]
    public object? Train { get; set; }

    [Parameter(ParameterSetName = nameof(Train))]
    [ValidateNotNullOrEmpty]
    public string Response { get; set; } = Cases.DefaultResponse;

    [Parameter(ParameterSetName = nameof(Train))]
    [ValidateNotNullOrEmpty]
    public string[]? Feature { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(TrainX))]
    [Alias("train_x")]
    public object? TrainX { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(TrainX))]
    [Alias("train_y")]
    public object? TrainY { get; set; }

    [Parameter]
    public object? Alphabet { get; set; }

    [Parameter]
    [Alias("no_cls")]
    [EmptyMeansDefault, ValidateOptionalCount(Limits.Symbols)]
    public int? ClassCount { get; set; }

    [Parameter]
    [Alias("nos_fth", "nos_features")]
    [EmptyMeansDefault, ValidateOptionalCount(Limits.Symbols)]
    public int[]? LevelCount { get; set; }

    private protected sealed override void Process()
    {
        if (MyInvocation.ExpectingInput)
        {
            _piped.Add(Train);
        }
    }

    /// <param name="needsResponse">False when only the patterns are wanted, which the features decide.</param>
    private protected Cases ReadTraining(bool needsResponse = true) =>
        ParameterSetName == nameof(TrainX)
            ? CaseMatrixInput.ForTraining(TrainX, TrainY)
            : new CaseInput(
                _piped switch
                {
                    [] => Train,
                    [var only] => only,
                    _ => _piped.ToArray(),
                },
                nameof(Train)
            ).ForTraining(Response, Feature, WriteWarning, needsResponse || IsBound(nameof(Response)));
}
