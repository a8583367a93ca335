using SequenceModels.Hmm;

namespace SequenceModels.Commands.Hmm;

[Cmdlet(VerbsCommon.New, "HmmEmission", DefaultParameterSetName = nameof(EmissionFamily.Normal))]
[OutputType(
    typeof(NormalEmission),
    typeof(MultivariateNormalEmission),
    typeof(PoissonEmission),
    typeof(CategoricalEmission),
    typeof(CustomEmission)
)]
public sealed class NewHmmEmissionCommand : EngineCmdlet
{
    [Parameter(Mandatory = true, ParameterSetName = nameof(EmissionFamily.Normal))]
    [Parameter(Mandatory = true, ParameterSetName = nameof(EmissionFamily.MultivariateNormal))]
    [Alias("mu")]
    public object? Mean { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(EmissionFamily.Normal))]
    public object? Variance { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(EmissionFamily.MultivariateNormal))]
    public object? Covariance { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(EmissionFamily.Poisson))]
    public object? Lambda { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(EmissionFamily.Categorical))]
    public object? Probability { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(EmissionFamily.Categorical))]
    public object? Alphabet { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(EmissionFamily.Custom))]
    public object? Parameter { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(EmissionFamily.Custom))]
    public ScriptBlock? Density { get; set; }

    [Parameter(ParameterSetName = nameof(EmissionFamily.Custom))]
    public ScriptBlock? Sample { get; set; }

    [Parameter(ParameterSetName = nameof(EmissionFamily.Custom))]
    [Alias("mstep")]
    public ScriptBlock? Update { get; set; }

    [Parameter(ParameterSetName = nameof(EmissionFamily.Custom))]
    public SwitchParameter Log { get; set; }

    [Parameter(ParameterSetName = nameof(EmissionFamily.Custom))]
    [ValidateRange(1, 10_000)]
    public int Dimension { get; set; } = 1;

    [Parameter(ParameterSetName = nameof(EmissionFamily.Custom))]
    [ValidateRange(0, int.MaxValue)]
    public int? ParameterCount { get; set; }

    private protected override void End() =>
        WriteObject(
            Enum.Parse<EmissionFamily>(ParameterSetName) switch
            {
                EmissionFamily.Normal => new NormalEmission(
                    MatrixInput.Vector(Mean, nameof(Mean)),
                    MatrixInput.Vector(Variance, nameof(Variance))
                ),
                EmissionFamily.MultivariateNormal => new MultivariateNormalEmission(
                    MatrixInput.Matrix(Mean, nameof(Mean)),
                    MatrixInput.Matrices(Covariance, nameof(Covariance))
                ),
                EmissionFamily.Poisson => new PoissonEmission(MatrixInput.Vector(Lambda, nameof(Lambda))),
                EmissionFamily.Categorical => new CategoricalEmission(
                    MatrixInput.Matrix(Probability, nameof(Probability)),
                    SequenceInput.ReadAlphabet(Alphabet)!
                ),
                _ => (HmmEmission)
                    new CustomEmission(
                        new EmissionScript(
                            EmissionScript.Copy(Parameter),
                            Density!,
                            Sample,
                            Update,
                            Dimension,
                            Log,
                            ParameterCount
                        )
                    ),
            }
        );
}
