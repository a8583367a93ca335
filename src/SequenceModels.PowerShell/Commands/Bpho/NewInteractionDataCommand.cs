using SequenceModels.Bpho;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Bpho;

[Cmdlet(VerbsCommon.New, "InteractionData")]
[OutputType(typeof(CaseRow), typeof(CaseTable))]
public sealed class NewInteractionDataCommand : CaseGeneratorCmdlet
{
    private const int DefaultLength = 3;
    private const int DefaultOrder = 2;

    [Parameter(Position = 1)]
    [Alias("nos_features")]
    [ValidateRange(1, Limits.Symbols)]
    public int[] LevelCount { get; set; } = [DefaultLevelCount];

    [Parameter(Position = 2)]
    [ValidateRange(1, Limits.Depth)]
    public int Order { get; set; }

    [Parameter(Position = 3)]
    [Alias("sigmas")]
    [ValidateNotNullOrEmpty]
    public double[]? Sigma { get; set; }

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

    // The last three of gen_bin_ho's seven arguments. With them, the three before stand for p, order and alpha.
    [Parameter(Position = 4)]
    public double[]? GenSigma { get; set; }

    [Parameter(Position = 5)]
    [ValidateRange(1, Limits.Symbols)]
    public int[]? GenLevelCount { get; set; }

    [Parameter(Position = 6)]
    public double? GenIntercept { get; set; }

    private protected override void End()
    {
        bool isAsInR = GenSigma is not null || GenLevelCount is not null || GenIntercept is not null;
        InteractionOptions options = isAsInR ? ReadAsInR() : ReadOptions();
        List<InteractionCoefficient>? coefficients = Raw ? [] : null;
        Generate((seed, work) => InteractionGenerator.Generate(options, seed, coefficients, work), coefficients);
    }

    private InteractionOptions ReadOptions()
    {
        int? givenOrder = IsBound(nameof(Order)) ? Order : Sigma?.Length;
        int length = Length
            ?? (IsBound(nameof(LevelCount)) ? LevelCount.Length : Math.Max(DefaultLength, givenOrder ?? 0));
        int order = givenOrder ?? Math.Min(DefaultOrder, length);

        // Higher orders have more patterns, so each of them weighs less.
        double[] sigma = Sigma ?? [.. Enumerable.Range(1, order).Select(size => 1.0 / size)];
        return new InteractionOptions(
            Count,
            CaseGenerator.PerFeature(LevelCount, length),
            order,
            sigma,
            Prior,
            Intercept
        );
    }

    private InteractionOptions ReadAsInR()
    {
        bool isGivenTwice = Length is not null || IsBound(nameof(Prior)) || IsBound(nameof(Intercept));
        if (
            GenSigma is null
            || GenLevelCount is null
            || GenIntercept is null
            || isGivenTwice
            || LevelCount is not [var length]
        )
        {
            throw Fault.Argument(
                "WrongArguments",
                $"By position, give at most four arguments (Count, LevelCount, Order, Sigma), or just the seven of "
                    + $"R's gen_bin_ho (n, p, order, alpha, sigmas, nos_features, beta0), where p is one number."
            );
        }

        BphoPrior prior = Sigma switch
        {
            [1] => BphoPrior.Cauchy,
            [2] => BphoPrior.Gaussian,
            _ => throw Fault.Argument(
                "WrongArguments",
                $"The fourth of seven arguments is R's alpha: 1 for Cauchy coefficients, or 2 for Gaussian ones."
            ),
        };
        int[] levelCounts = CaseGenerator.PerFeature(GenLevelCount, length);
        return new InteractionOptions(Count, levelCounts, Order, GenSigma, prior, GenIntercept.Value);
    }
}
