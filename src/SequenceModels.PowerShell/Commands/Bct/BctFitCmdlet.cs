using SequenceModels.Bct;

namespace SequenceModels.Commands.Bct;

/// <summary>A cmdlet that learns from data, either from the start with -Depth or on top of -Model.</summary>
public abstract class BctFitCmdlet : SequenceCmdlet
{
    private protected BctFitCmdlet() { }

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [Alias("input_data", "newdata")]
    [AllowNull, AllowEmptyString, AllowEmptyCollection]
    [ArgumentCompleter(typeof(NoCompleter))]
    public override object? Sequence { get; set; }

    /// <summary>Each cmdlet declares it, at position 1, as mandatory or not.</summary>
    public abstract int Depth { get; set; }

    [Parameter(ParameterSetName = nameof(Depth))]
    public virtual double? Beta { get; set; }

    [Parameter(ParameterSetName = nameof(Depth))]
    public virtual object? Alphabet { get; set; }

    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = nameof(Model))]
    public BctModel? Model { get; set; }

    [Parameter(ParameterSetName = nameof(Model))]
    public SwitchParameter Independent { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int ThrottleLimit { get; set; }

    [Parameter]
    public SwitchParameter AllowUnknown { get; set; }

    private protected override bool PassesOverUnknown => AllowUnknown;

    /// <summary>The model's alphabet or the declared one; null when the data decides.</summary>
    private protected Alphabet? FixedAlphabet => Model?.DataSymbols ?? (field ??= SequenceInput.ReadAlphabet(Alphabet));

    private protected override void Begin()
    {
        base.Begin();
        BctPrior.Validate(Depth, Beta);
    }
}
