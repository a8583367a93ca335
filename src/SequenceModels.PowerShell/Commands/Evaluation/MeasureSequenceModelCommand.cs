using SequenceModels.Evaluation;
using SequenceModels.Models;

namespace SequenceModels.Commands.Evaluation;

[Cmdlet(VerbsDiagnostic.Measure, "SequenceModel")]
[OutputType(typeof(ModelMeasure), typeof(SequenceMeasure))]
public sealed class MeasureSequenceModelCommand : ModelCmdlet<ISequenceModel>
{
    [Parameter]
    [Alias("newcov")]
    public object? Covariate { get; set; }

    [Parameter]
    public InitialHandling? Initial { get; set; }

    [Parameter]
    public SwitchParameter PerSequence { get; set; }

    [Parameter]
    public SwitchParameter AllowUnknown { get; set; }

    private protected override bool PassesOverUnknown => AllowUnknown && !Model.ExpectsNewSymbols;

    private protected override void Execute()
    {
        var request = new ScoreRequest(ReadData(), TableInput.ReadCovariates(Covariate, Model), Initial);
        Emit(Run(work => ModelMeasure.Of(Model, request, PerSequence, work)));
    }
}
