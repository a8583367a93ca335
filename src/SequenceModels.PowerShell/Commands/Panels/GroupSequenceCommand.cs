using SequenceModels.Panels;

namespace SequenceModels.Commands.Panels;

[Cmdlet(VerbsData.Group, "Sequence")]
[OutputType(typeof(ClusterMember), typeof(SequenceCluster))]
public sealed class GroupSequenceCommand : SequenceCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [AllowNull, AllowEmptyString, AllowEmptyCollection]
    [ArgumentCompleter(typeof(NoCompleter))]
    public override object? Sequence { get; set; }

    [Parameter]
    [ValidateRange(1, SequenceClusterer.MostClusters)]
    public int? Count { get; set; }

    [Parameter]
    public SwitchParameter Summary { get; set; }

    [Parameter]
    public long? Seed { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int ThrottleLimit { get; set; }

    private protected override void Execute()
    {
        Sequence[] sequences = ReadSequences();
        long seed = SeedOrNew(Seed);
        SequenceClusters clusters = Run(
            work => SequenceClusterer.Cluster(Corpus.ForFitting(sequences, null, work), Count, seed, work),
            ThrottleLimit
        );

        if (Summary)
        {
            Emit(Run(work => SequenceCluster.All(clusters, sequences, seed, work)));
        }
        else
        {
            Emit(sequences.Select((sequence, i) => new ClusterMember(clusters, i, sequence, seed)));
        }
    }
}
