using SequenceModels.Bpho;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Bpho;

/// <summary>The defaults are the arguments of the example on BPHO's manual page.</summary>
[Cmdlet(VerbsCommon.New, "HmmData")]
[OutputType(typeof(CaseRow), typeof(CaseTable))]
public sealed class NewHmmDataCommand : CaseGeneratorCmdlet
{
    [Parameter(Position = 1)]
    [Alias("p")]
    [ValidateRange(1, Limits.Depth)]
    public int Length { get; set; } = 10;

    [Parameter(Position = 2)]
    [Alias("no_h")]
    [ValidateRange(1, Limits.Symbols)]
    public int HiddenStateCount { get; set; } = 8;

    [Parameter(Position = 3)]
    [Alias("no_o")]
    [ValidateRange(1, Limits.Symbols)]
    public int OutputStateCount { get; set; } = 2;

    [Parameter(Position = 4)]
    [Alias("prob_h_stay")]
    public double HiddenStay { get; set; } = 0.8;

    [Parameter(Position = 5)]
    [Alias("prob_o_stay")]
    public double OutputStay { get; set; } = 0.8;

    private protected override void End() =>
        Generate(
            (seed, work) =>
                CaseGenerator.FromHmm(
                    new HmmDataOptions(Count, Length, HiddenStateCount, OutputStateCount, HiddenStay, OutputStay),
                    seed,
                    work
                )
        );
}
