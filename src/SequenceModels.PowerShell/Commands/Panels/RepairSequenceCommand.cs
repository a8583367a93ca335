using SequenceModels.Panels;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Panels;

[Cmdlet(VerbsDiagnostic.Repair, "Sequence", DefaultParameterSetName = Likeliest)]
[OutputType(typeof(Sequence), typeof(GapRow))]
public sealed class RepairSequenceCommand : SequenceCmdlet
{
    private const string Likeliest = nameof(Likeliest);

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [AllowNull, AllowEmptyString, AllowEmptyCollection]
    [ArgumentCompleter(typeof(NoCompleter))]
    public override object? Sequence { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Count))]
    [ValidateRange(1, 1_000_000)]
    public int? Count { get; set; }

    [Parameter]
    public long? Seed { get; set; }

    [Parameter(ParameterSetName = Likeliest)]
    public SwitchParameter Detailed { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int ThrottleLimit { get; set; }

    private protected override void Execute()
    {
        Sequence[] sequences = ReadSequences();
        Corpus corpus = Run(work => Corpus.ForFitting(sequences, null, work));

        if (Count is { } count)
        {
            EmitCompletions(sequences, corpus, count);
        }
        else if (Detailed)
        {
            GapEstimate[][] gaps = Run(work => new GapFiller(corpus, work).Estimate(), ThrottleLimit);
            Emit(gaps.SelectMany(own => own).Select(gap => new GapRow(gap, corpus)));
        }
        else
        {
            ushort[][] filled = Run(work => new GapFiller(corpus, work).Fill(), ThrottleLimit);
            Emit(sequences.Zip(filled, (source, codes) => WithCodes(source, corpus, codes, source.Key)));
        }
    }

    /// <summary>A sequence with other values, and the times and attributes that it had.</summary>
    private static Sequence WithCodes(Sequence source, Corpus corpus, ushort[] codes, object? id) =>
        new Sequence(new CodedSymbols(corpus.Alphabet, codes), id, source.Breaks).WithOrigins(source.Origins);

    private void EmitCompletions(Sequence[] sequences, Corpus corpus, int count)
    {
        long seed = SeedOrNew(Seed);
        ushort[][][] drawn = Run(work => new GapFiller(corpus, work).Draw(count, seed), ThrottleLimit);
        foreach (var (index, source) in sequences.Index())
        {
            foreach (var (completion, codes) in drawn[index].Index())
            {
                var output = new PSObject(WithCodes(source, corpus, codes, source.Key ?? index + 1));
                output.Properties.Add(new PSNoteProperty("Completion", completion + 1));
                output.Properties.Add(new PSNoteProperty(nameof(Seed), seed));
                WriteObject(output);
            }
        }
    }
}
