namespace SequenceModels.Commands.Covlmc;

/// <summary>The parameters that fitting and tuning share.</summary>
public abstract class CovlmcFitCmdlet : TreeFitCmdlet
{
    private protected CovlmcFitCmdlet()
        : base(minSize: 5) { }

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [AllowNull, AllowEmptyString, AllowEmptyCollection]
    [ArgumentCompleter(typeof(NoCompleter))]
    public override object? Sequence { get; set; }

    [Parameter(Mandatory = true, Position = 1)]
    public object Covariate { get; set; } = null!;

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? Property { get; set; }

    private protected Table ReadCovariates() => TableInput.Read(Covariate, nameof(Covariate), Property);
}
