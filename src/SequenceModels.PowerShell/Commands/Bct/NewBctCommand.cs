using SequenceModels.Bct;

namespace SequenceModels.Commands.Bct;

[Cmdlet(VerbsCommon.New, "Bct", DefaultParameterSetName = nameof(Depth))]
[OutputType(typeof(BctModel))]
public sealed class NewBctCommand : BctFitCmdlet
{
    [Parameter(Position = 1, ParameterSetName = nameof(Depth))]
    public override int Depth { get; set; }

    [Parameter(Position = 2, ParameterSetName = nameof(Depth))]
    public override double? Beta { get; set; }

    [Parameter(ParameterSetName = nameof(Depth))]
    [Alias("desired_alphabet")]
    public override object? Alphabet { get; set; }

    [Parameter(ParameterSetName = nameof(Depth))]
    public SwitchParameter Session { get; set; }

    private protected override void Execute()
    {
        Sequence[] sequences = ReadSequences(FixedAlphabet);
        bool choosesDepth = !IsBound(nameof(Depth));
        BctModel Fit(Work work)
        {
            if (Model is not null)
            {
                return BctFitter.Update(Model, sequences, Independent, work);
            }
            Corpus corpus = Corpus.ForFitting(sequences, FixedAlphabet, work);
            if (Session)
            {
                return BctFitter.FitSessions(corpus, choosesDepth ? null : Depth, Beta, work);
            }
            int depth = choosesDepth ? BctFitter.ChooseDepth(corpus, Beta, work) : Depth;
            return BctFitter.Fit(corpus, depth, Beta, work);
        }
        WriteObject(Run(Fit, ThrottleLimit));
    }
}
