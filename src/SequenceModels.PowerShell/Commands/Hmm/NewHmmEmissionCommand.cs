using System.Collections;
using SequenceModels.Hmm;

namespace SequenceModels.Commands.Hmm;

[Cmdlet(VerbsCommon.New, "HmmEmission", DefaultParameterSetName = nameof(EmissionFamily.Normal))]
[OutputType(
    typeof(NormalEmission),
    typeof(MultivariateNormalEmission),
    typeof(PoissonEmission),
    typeof(CategoricalEmission),
    typeof(CustomEmission),
    typeof(MixedEmission),
    typeof(AutoregressiveEmission)
)]
public sealed class NewHmmEmissionCommand : EngineCmdlet
{
    [Parameter(Mandatory = true, ParameterSetName = nameof(EmissionFamily.Normal))]
    [Parameter(Mandatory = true, ParameterSetName = nameof(EmissionFamily.MultivariateNormal))]
    [Alias("mu")]
    public object? Mean { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(EmissionFamily.Normal))]
    [Parameter(Mandatory = true, ParameterSetName = nameof(EmissionFamily.Autoregressive))]
    public object? Variance { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(EmissionFamily.Autoregressive))]
    public object? Intercept { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(EmissionFamily.Autoregressive))]
    public object? Coefficient { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(EmissionFamily.Mixed))]
    public IDictionary? Column { get; set; }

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
                EmissionFamily.Mixed => ReadMixed(),
                EmissionFamily.Autoregressive => ReadAutoregressive(),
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

    private MixedEmission ReadMixed()
    {
        string[] names = TableInput.NamesOf(Column);
        HmmEmission PartOf(string name)
        {
            object? given = TableInput.Cell(Column, name, 0);
            return Values.Unwrap(given) as HmmEmission
                ?? throw Fault.Argument(
                    "InvalidColumn",
                    $"In -Column, '{name}' is a {Values.TypeName(given)}. "
                        + $"Give each column an emission from New-HmmEmission."
                );
        }
        return new MixedEmission(names, Array.ConvertAll(names, PartOf));
    }

    private AutoregressiveEmission ReadAutoregressive()
    {
        double[] intercept = MatrixInput.Vector(Intercept, nameof(Intercept));
        double[] variance = MatrixInput.Vector(Variance, nameof(Variance));
        double[][] coefficient = MatrixInput.Matrix(Coefficient, nameof(Coefficient));
        // One list with a value for each of several states is a lag of 1.
        if (coefficient is [var flat] && flat.Length == Math.Max(intercept.Length, variance.Length))
        {
            coefficient = [.. flat.Chunk(1)];
        }
        return new AutoregressiveEmission(intercept, coefficient, variance);
    }
}
