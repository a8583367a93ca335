using SequenceModels.Bpho;

namespace SequenceModels.Commands.Bpho;

[Cmdlet(VerbsCommon.Get, "BphoCoefficient", DefaultParameterSetName = nameof(Model))]
[OutputType(typeof(BphoCoefficient))]
public sealed class GetBphoCoefficientCommand : BphoGroupCmdlet
{
    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int? Top { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int ThrottleLimit { get; set; }

    private protected override void Process()
    {
        var (chain, patterns) = ReadChain();
        var (groups, classes) = ReadSelection(chain.Header);
        SampleWindow window = Window(burnIn: chain.Iterations.Count / 2);
        BphoCoefficient[] rows = Run(
            work => ChainSummaries.OfCoefficients(chain, patterns, groups, classes, window, work),
            ThrottleLimit
        );
        Emit(Top is { } top ? rows.OrderByDescending(row => Math.Abs(row.Median)).Take(top) : rows);
    }
}
