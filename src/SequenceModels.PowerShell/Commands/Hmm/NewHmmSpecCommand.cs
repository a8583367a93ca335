using SequenceModels.Hmm;

namespace SequenceModels.Commands.Hmm;

[Cmdlet(VerbsCommon.New, "HmmSpec")]
[OutputType(typeof(HmmModel))]
public sealed class NewHmmSpecCommand : EngineCmdlet
{
    [Parameter(Mandatory = true, Position = 0)]
    [Alias("init")]
    public object? Initial { get; set; }

    [Parameter(Mandatory = true, Position = 1)]
    [Alias("trans")]
    public object? Transition { get; set; }

    [Parameter(Position = 2)]
    [ValidateNotNull]
    public HmmEmission? Emission { get; set; }

    [Parameter(Position = 3)]
    public HmmSojourn? Sojourn { get; set; }

    private protected override void End()
    {
        double[][] transition = MatrixInput.Matrix(Transition, nameof(Transition));
        if (transition is [{ Length: > 1 } flat])
        {
            throw Checks.SizeMismatch(
                $"-Transition is one list of {flat.Length} numbers, and needs a row per state. "
                    + $"Put each row in parentheses: (0.9, 0.1), (0.2, 0.8)."
            );
        }
        HmmEmission emission = Emission ?? CategoricalEmission.OfStateNumbers(transition.Length);
        WriteObject(
            new HmmModel(new HmmParameters(MatrixInput.Vector(Initial, nameof(Initial)), transition, emission, Sojourn))
        );
    }
}
