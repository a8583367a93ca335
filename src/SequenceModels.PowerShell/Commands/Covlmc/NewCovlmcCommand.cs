using SequenceModels.Covlmc;

namespace SequenceModels.Commands.Covlmc;

[Cmdlet(VerbsCommon.New, "Covlmc", DefaultParameterSetName = nameof(Sequence))]
[OutputType(typeof(CovlmcModel))]
public sealed class NewCovlmcCommand : CovlmcFitCmdlet
{
    private static readonly string[] OnlyForData =
    [
        nameof(Covariate),
        nameof(Property),
        nameof(Alphabet),
        nameof(MinSize),
        nameof(MaxDepth),
        nameof(PseudoCount),
    ];

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Sequence))]
    [AllowNull, AllowEmptyString, AllowEmptyCollection]
    [ArgumentCompleter(typeof(NoCompleter))]
    public override object? Sequence { get; set; }

    // Not mandatory, since a model that is piped or given by position binds to -Sequence and needs no covariates.
    [Parameter(Position = 1, ParameterSetName = nameof(Sequence))]
    [ValidateNotNull]
    public override object Covariate { get; set; } = null!;

    [Parameter(Mandatory = true, ParameterSetName = nameof(Tree))]
    public CovlmcModel? Tree { get; set; }

    [Parameter]
    public double Alpha { get; set; } = 0.05;

    private protected override void Execute()
    {
        WriteObject((Tree ?? Values.Unwrap(Sequence)) is CovlmcModel model ? Prune(model) : FitToData());
    }

    private CovlmcModel FitToData()
    {
        if (!IsBound(nameof(Covariate)))
        {
            throw Fault.Argument(
                "NoCovariates",
                $"A COVLMC needs -Covariate, with a row for each position. Without covariates, use New-Vlmc."
            );
        }

        Table covariates = ReadCovariates();
        bool isDefaultDepth = !IsBound(nameof(MaxDepth));
        return Fit(
            (corpus, work) =>
                CovlmcFitter.Fit(corpus, covariates, Alpha, MinSize, MaxDepth, work, isDefaultDepth, PseudoCount)
        );
    }

    private CovlmcModel Prune(CovlmcModel model)
    {
        if (Array.Find(OnlyForData, IsBound) is { } parameter)
        {
            throw Fault.Argument(
                "DataParameterWithTree",
                $"A fitted model is pruned by -Alpha alone. Leave out -{parameter}, or fit to the data."
            );
        }

        double alpha = IsBound(nameof(Alpha)) ? Alpha : Math.Min(Alpha, model.Alpha);
        return Run(work => CovlmcPruner.Prune(model, alpha, work), ThrottleLimit);
    }
}
