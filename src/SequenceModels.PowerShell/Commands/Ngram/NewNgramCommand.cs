using SequenceModels.Ngram;

namespace SequenceModels.Commands.Ngram;

[Cmdlet(VerbsCommon.New, "Ngram", DefaultParameterSetName = nameof(Depth))]
[OutputType(typeof(NgramModel))]
public sealed class NewNgramCommand : SequenceCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [AllowNull, AllowEmptyString, AllowEmptyCollection]
    [ArgumentCompleter(typeof(NoCompleter))]
    public override object? Sequence { get; set; }

    [Parameter(Position = 1, ParameterSetName = nameof(Depth))]
    [ValidateRange(0, Limits.Depth)]
    public int Depth { get; set; } = NgramFitter.DefaultDepth;

    [Parameter(ParameterSetName = nameof(Depth))]
    public SwitchParameter Session { get; set; }

    [Parameter(ParameterSetName = nameof(Depth))]
    public object? Alphabet { get; set; }

    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = nameof(Model))]
    public NgramModel? Model { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int ThrottleLimit { get; set; }

    private protected override void Execute()
    {
        Alphabet? declared = Model?.DataSymbols ?? SequenceInput.ReadAlphabet(Alphabet);
        Sequence[] sequences = ReadSequences(declared);
        NgramModel Fit(Work work) =>
            Model is null
                ? NgramFitter.Fit(Corpus.ForFitting(sequences, declared, work), Depth, Session, work)
                : NgramFitter.Update(Model, sequences, work);
        WriteObject(Run(Fit, ThrottleLimit));
    }
}
