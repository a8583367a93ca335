using SequenceModels.Models;

namespace SequenceModels.Binding;

/// <summary>A cmdlet that applies a model to data. Either may be piped when the other is named.</summary>
public abstract class ModelCmdlet<TModel> : SequenceCmdlet
    where TModel : class, ISequenceModel
{
    private protected ModelCmdlet() { }

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public TModel Model { get; set; } = null!;

    [Parameter(Position = 1, ValueFromPipeline = true)]
    [Alias("newdata")]
    [ArgumentCompleter(typeof(NoCompleter))]
    public override object? Sequence { get; set; }

    /// <summary>Null when no data was given, which stands for the training data.</summary>
    private protected Sequence[]? ReadData() => ReadSequencesFor(Model);
}
