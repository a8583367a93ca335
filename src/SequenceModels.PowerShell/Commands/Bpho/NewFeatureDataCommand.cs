using SequenceModels.Bpho;
using SequenceModels.Numerics;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Bpho;

[Cmdlet(VerbsCommon.New, "FeatureData")]
[OutputType(typeof(CaseRow), typeof(CaseTable))]
public sealed class NewFeatureDataCommand : CaseGeneratorCmdlet
{
    [Parameter(Mandatory = true, Position = 1)]
    [Alias("p")]
    [ValidateRange(1, Limits.Depth)]
    public int Length { get; set; }

    [Parameter(Mandatory = true, Position = 2)]
    [Alias("K")]
    [ValidateRange(1, Limits.Symbols)]
    public int[] LevelCount { get; set; } = [];

    private protected override void End() =>
        Generate(
            (seed, work) =>
                CaseGenerator.Uniform(Count, CaseGenerator.PerFeature(LevelCount, Length), new Rng(seed), work)
        );
}
