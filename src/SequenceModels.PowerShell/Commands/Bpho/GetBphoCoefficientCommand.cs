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
        BphoModel model = ReadModel();
        int[] groups = model.Index.Select(Group);
        int[] classes = ClassesOf(model, Class);
        BphoCoefficient[] rows = Run(
            work => ChainSummaries.OfCoefficients(model, groups, classes, Window(burnIn: model.Iterations / 2), work),
            ThrottleLimit
        );
        Emit(Top is { } top ? rows.OrderByDescending(row => Math.Abs(row.Median)).Take(top) : rows);
    }
}
