using SequenceModels.Bpho;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Bpho;

[Cmdlet(VerbsCommon.New, "InteractionData")]
[OutputType(typeof(CaseRow), typeof(CaseTable))]
public sealed class NewInteractionDataCommand : CaseGeneratorCmdlet
{
    [Parameter(Mandatory = true, Position = 1)]
    [Alias("nos_features")]
    [ValidateRange(1, Limits.Symbols)]
    public int[] LevelCount { get; set; } = [];

    [Parameter(Mandatory = true, Position = 2)]
    [ValidateRange(1, Limits.Depth)]
    public int Order { get; set; }

    [Parameter(Mandatory = true, Position = 3)]
    [Alias("sigmas")]
    public double[] Sigma { get; set; } = [];

    [Parameter]
    [Alias("p")]
    [ValidateRange(1, Limits.Depth)]
    public int? Length { get; set; }

    [Parameter]
    [Alias("alpha")]
    public BphoPrior Prior { get; set; } = BphoPrior.Cauchy;

    [Parameter]
    [Alias("beta0")]
    public double Intercept { get; set; }

    private protected override void End()
    {
        var options = new InteractionOptions(
            Count,
            CaseGenerator.PerFeature(LevelCount, Length ?? LevelCount.Length),
            Order,
            Sigma,
            Prior,
            Intercept
        );
        List<InteractionCoefficient>? coefficients = Raw ? [] : null;
        Generate((seed, work) => InteractionGenerator.Generate(options, seed, coefficients, work), coefficients);
    }
}
