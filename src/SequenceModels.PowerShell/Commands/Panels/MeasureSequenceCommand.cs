using SequenceModels.Panels;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Panels;

[Cmdlet(VerbsDiagnostic.Measure, "Sequence", DefaultParameterSetName = Together)]
[OutputType(typeof(SequenceMeasureRow), typeof(PositionMeasureRow))]
public sealed class MeasureSequenceCommand : SequenceCmdlet
{
    private const string Together = nameof(Together);

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [AllowNull, AllowEmptyString, AllowEmptyCollection]
    [ArgumentCompleter(typeof(NoCompleter))]
    public override object? Sequence { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(PerSequence))]
    public SwitchParameter PerSequence { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(PerPosition))]
    public SwitchParameter PerPosition { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(NoCompleter))]
    public object? Weight { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int ThrottleLimit { get; set; }

    private protected override void Execute()
    {
        Sequence[] sequences = ReadSequences();
        object?[]? given = IsBound(nameof(Weight)) ? PerSequenceInput.Read(Weight, nameof(Weight), sequences) : null;
        Corpus corpus = Run(work => Corpus.ForFitting(sequences, null, work));
        double[] weights = SequenceWeights.Read(corpus, given);

        if (PerSequence)
        {
            SequenceMeasures[] measures = Run(work => SequenceMeasurer.PerSequence(corpus, work), ThrottleLimit);
            Emit(measures.Select((own, i) => new SequenceMeasureRow(corpus.IdOf(i), own, corpus.Alphabet)));
        }
        else if (PerPosition)
        {
            SymbolTally[] tallies = Run(work => SequenceMeasurer.PerPosition(corpus, weights, work));
            Emit(tallies.Select((tally, i) => new PositionMeasureRow(i + 1, tally, corpus.Alphabet)));
        }
        else
        {
            SequenceMeasures measures = Run(work => SequenceMeasurer.Together(corpus, weights, work));
            WriteObject(
                new SequenceMeasureRow(sequences.Length == 1 ? sequences[0].Id : null, measures, corpus.Alphabet)
            );
        }
    }
}
