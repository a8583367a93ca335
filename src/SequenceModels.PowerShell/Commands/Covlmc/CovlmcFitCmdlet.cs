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
    public virtual object Covariate { get; set; } = null!;

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? Property { get; set; }

    [Parameter]
    [Alias("pseudo_obs")]
    public double PseudoCount { get; set; } = 1;

    private protected Table ReadCovariates() => TableInput.Read(Covariate, nameof(Covariate), Property);
}
