using SequenceModels.Bpho;
using SequenceModels.Numerics;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Bpho;

[Cmdlet(VerbsCommon.New, "FeatureData")]
[OutputType(typeof(CaseRow), typeof(CaseTable))]
public sealed class NewFeatureDataCommand : CaseGeneratorCmdlet
{
    private const int DefaultLength = 5;

    [Parameter(Position = 1)]
    [Alias("p")]
    [ValidateRange(1, Limits.Depth)]
    public int Length { get; set; }

    [Parameter(Position = 2)]
    [Alias("K")]
    [ValidateRange(1, Limits.Symbols)]
    public int[] LevelCount { get; set; } = [DefaultLevelCount];

    private protected override void End()
    {
        int usualLength = LevelCount.Length > 1 ? LevelCount.Length : DefaultLength;
        int[] levelCounts = CaseGenerator.PerFeature(LevelCount, IsBound(nameof(Length)) ? Length : usualLength);
        Generate((seed, work) => CaseGenerator.Uniform(Count, levelCounts, new Rng(seed), work));
    }
}
