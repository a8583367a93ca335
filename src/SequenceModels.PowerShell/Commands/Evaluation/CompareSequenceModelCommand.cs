using SequenceModels.Evaluation;

namespace SequenceModels.Commands.Evaluation;

[Cmdlet(VerbsData.Compare, "SequenceModel")]
[OutputType(typeof(ModelComparison))]
public sealed class CompareSequenceModelCommand : SequenceCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [AllowNull, AllowEmptyString, AllowEmptyCollection]
    [ArgumentCompleter(typeof(NoCompleter))]
    public override object? Sequence { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public ModelFamily[] Family { get; set; } = Enum.GetValues<ModelFamily>();

    [Parameter]
    public double Holdout { get; set; } = 0.2;

    [Parameter]
    public object? Alphabet { get; set; }

    [Parameter]
    public long? Seed { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int ThrottleLimit { get; set; }

    [Parameter]
    public SwitchParameter Session { get; set; }

    private protected override void Execute()
    {
        Alphabet? declared = SequenceInput.ReadAlphabet(Alphabet);
        Sequence[] sequences = ReadSequences(declared);
        long seed = SeedOrNew(Seed);
        Emit(
            Run(
                work => FamilyComparer.Compare(sequences, Family, Holdout, declared, seed, work, Session),
                ThrottleLimit
            )
        );
    }
}
