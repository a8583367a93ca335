using SequenceModels.Baselines;
using SequenceModels.ContextTrees;
using SequenceModels.Evaluation;
using SequenceModels.Models;
using SequenceModels.Storage;

namespace SequenceModels.Commands.Storage;

[Cmdlet(VerbsData.Export, "SequenceModel", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(void))]
public sealed class ExportSequenceModelCommand : FileWriterCmdlet
{
    private object? _model;

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public object Model { get; set; } = null!;

    [Parameter]
    public SwitchParameter IncludeTrainingData { get; set; }

    private protected override void Process()
    {
        foreach (object? item in Values.Elements(Values.Unwrap(Model)) ?? [Model])
        {
            if (Values.Unwrap(item) is not (ISequenceModel or ContextTree or ModelComparison or SequenceBaseline))
            {
                throw Fault.Argument(
                    "NotAModel",
                    $"-Model is a {Values.TypeName(item)}, and must be a model, a tree or a baseline, "
                        + $"such as New-Vlmc gives. Save other objects with Export-Clixml."
                );
            }
            if (_model is not null)
            {
                throw Fault.Argument(
                    "SeveralModels",
                    $"A file holds one model, and several were given, so nothing was written. "
                        + $"Export each to its own file, or all together with Export-Clixml."
                );
            }
            _model = Values.Unwrap(item);
        }
    }

    private protected override void End()
    {
        object model = _model
            ?? throw Fault.Argument(
                "NoData",
                $"No model was given, so nothing was written. Check the command that supplies it."
            );
        WriteFile(
            (stream, work) =>
                ModelFile.Save(
                    stream,
                    (model as ModelComparison)?.GetModel(work.Inner()) ?? model,
                    IncludeTrainingData,
                    work
                )
        );
    }
}
