using SequenceModels.Bpho;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Bpho;

[Cmdlet(VerbsData.ConvertTo, "LagData")]
[OutputType(typeof(CaseRow), typeof(CaseTable))]
public sealed class ConvertToLagDataCommand : SequenceCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [AllowNull, AllowEmptyString, AllowEmptyCollection]
    [ArgumentCompleter(typeof(NoCompleter))]
    public override object? Sequence { get; set; }

    [Parameter(Mandatory = true, Position = 1)]
    [Alias("p")]
    [ValidateRange(1, Limits.Depth)]
    public int Length { get; set; }

    [Parameter]
    public SwitchParameter Raw { get; set; }

    private protected override void Execute()
    {
        Sequence[] sequences = ReadSequences();
        Cases cases = Run(work => LagData.From(Corpus.ForFitting(sequences, null, work), Length, work));
        if (Raw)
        {
            WriteObject(new CaseTable(cases));
        }
        else
        {
            Emit(CaseRow.All(cases));
        }
    }
}
