using SequenceModels.Evaluation;
using SequenceModels.Models;

namespace SequenceModels.Commands.Evaluation;

[Cmdlet(VerbsCommon.Find, "SequenceAnomaly")]
[OutputType(typeof(Anomaly))]
public sealed class FindSequenceAnomalyCommand : ModelCmdlet<ISequenceModel>
{
    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int Top { get; set; } = int.MaxValue;

    [Parameter]
    [ValidateRange(1, Limits.Length)]
    public int Window { get; set; } = 1;

    [Parameter]
    public SwitchParameter PerSequence { get; set; }

    [Parameter]
    public object? Covariate { get; set; }

    private protected override void Execute()
    {
        if (PerSequence && Window > 1)
        {
            throw Fault.Argument(
                "WindowAndPerSequence",
                $"-Window ranks parts of sequences and -PerSequence ranks whole ones. Give one of them."
            );
        }
        var request = new AnomalyRequest(
            ReadData(),
            TableInput.ReadCovariates(Covariate, Model),
            Window,
            PerSequence,
            Top
        );
        Emit(Run(work => AnomalyFinder.Find(Model, request, work)));
    }
}
