using SequenceModels.Panels;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Panels;

[Cmdlet(VerbsData.Compare, "SequenceGroup")]
[OutputType(typeof(GroupComparison))]
public sealed class CompareSequenceGroupCommand : SequenceCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [AllowNull, AllowEmptyString, AllowEmptyCollection]
    [ArgumentCompleter(typeof(NoCompleter))]
    public override object? Sequence { get; set; }

    [Parameter(Mandatory = true)]
    [ArgumentCompleter(typeof(NoCompleter))]
    public object By { get; set; } = null!;

    [Parameter]
    [ArgumentCompleter(typeof(NoCompleter))]
    public object? Weight { get; set; }

    [Parameter]
    [ValidateRange(19, 1_000_000)]
    public int PermutationCount { get; set; } = GroupComparer.DefaultPermutationCount;

    [Parameter]
    public long? Seed { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int ThrottleLimit { get; set; }

    private protected override void Execute()
    {
        Sequence[] sequences = ReadSequences();
        object?[] labels = PerSequenceInput.Read(By, nameof(By), sequences);
        object?[]? weights = IsBound(nameof(Weight)) ? PerSequenceInput.Read(Weight, nameof(Weight), sequences) : null;
        long seed = SeedOrNew(Seed);

        GroupTest Compare(Work work)
        {
            Corpus corpus = Corpus.ForFitting(sequences, null, work);
            return GroupComparer.Compare(
                corpus,
                labels,
                SequenceWeights.Read(corpus, weights),
                PermutationCount,
                seed,
                work
            );
        }

        WriteObject(new GroupComparison(Run(Compare, ThrottleLimit), PermutationCount, seed));
    }
}
