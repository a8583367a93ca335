using SequenceModels.Models;
using SequenceModels.Vlmc;

namespace SequenceModels.Commands.Vlmc;

[Cmdlet(VerbsCommon.Optimize, "Vlmc")]
[OutputType(typeof(VlmcModel))]
public sealed class OptimizeVlmcCommand() : TreeFitCmdlet(minSize: 2)
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [AllowNull, AllowEmptyString, AllowEmptyCollection]
    [ArgumentCompleter(typeof(NoCompleter))]
    public override object? Sequence { get; set; }

    [Parameter]
    public Criterion Criterion { get; set; }

    [Parameter]
    public InitialHandling Initial { get; set; }

    [Parameter]
    public double Smoothing { get; set; }

    [Parameter]
    public SwitchParameter Session { get; set; }

    private protected override void Execute()
    {
        var options = new VlmcOptions(
            MinSize: MinSize,
            MaxDepth: MaxDepth,
            Smoothing: Smoothing,
            IsSession: Session,
            IsDefaultDepth: !IsBound(nameof(MaxDepth))
        );
        WriteObject(Fit((corpus, work) => VlmcTuner.Tune(corpus, options, Criterion, Initial, work)));
    }
}
