using SequenceModels.Bct;

namespace SequenceModels.Commands.Bct;

[Cmdlet(VerbsCommon.New, "Bct", DefaultParameterSetName = nameof(Depth))]
[OutputType(typeof(BctModel))]
public sealed class NewBctCommand : BctFitCmdlet
{
    private protected override void Execute()
    {
        Sequence[] sequences = ReadSequences(FixedAlphabet);
        WriteObject(
            Run(
                work =>
                    Model is null
                        ? BctFitter.Fit(Corpus.ForFitting(sequences, FixedAlphabet, work), Depth, Beta, work)
                        : BctFitter.Update(Model, sequences, Independent, work),
                ThrottleLimit
            )
        );
    }
}
