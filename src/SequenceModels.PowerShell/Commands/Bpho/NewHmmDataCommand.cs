using SequenceModels.Bpho;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Bpho;

[Cmdlet(VerbsCommon.New, "HmmData")]
[OutputType(typeof(CaseRow), typeof(CaseTable))]
public sealed class NewHmmDataCommand : CaseGeneratorCmdlet
{
    [Parameter(Mandatory = true, Position = 1)]
    [Alias("p")]
    [ValidateRange(1, Limits.Depth)]
    public int Length { get; set; }

    [Parameter(Mandatory = true, Position = 2)]
    [Alias("no_h")]
    [ValidateRange(1, Limits.Symbols)]
    public int HiddenStateCount { get; set; }

    [Parameter(Mandatory = true, Position = 3)]
    [Alias("no_o")]
    [ValidateRange(1, Limits.Symbols)]
    public int OutputStateCount { get; set; }

    [Parameter(Mandatory = true, Position = 4)]
    [Alias("prob_h_stay")]
    public double HiddenStay { get; set; }

    [Parameter(Mandatory = true, Position = 5)]
    [Alias("prob_o_stay")]
    public double OutputStay { get; set; }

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
