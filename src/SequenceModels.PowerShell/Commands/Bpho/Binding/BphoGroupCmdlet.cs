namespace SequenceModels.Commands.Bpho;

/// <summary>A cmdlet that reports the samples of chosen groups and classes.</summary>
public abstract class BphoGroupCmdlet : BphoChainCmdlet
{
    private protected BphoGroupCmdlet() { }

    [Parameter(Position = 1, ParameterSetName = nameof(Model))]
    [Parameter(ParameterSetName = nameof(PatternFile))]
    [Alias("ix_g")]
    [ValidateNotNullOrEmpty]
    public int[]? Group { get; set; }

    [Parameter]
    [Alias("ix_cls")]
    [ValidateNotNullOrEmpty]
    public object[]? Class { get; set; }
}
