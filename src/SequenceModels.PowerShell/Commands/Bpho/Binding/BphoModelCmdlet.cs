using SequenceModels.Bpho;

namespace SequenceModels.Commands.Bpho;

/// <summary>
/// A cmdlet that takes a model, or the files of a run in its place. It must declare the default set "Model".
/// </summary>
public abstract class BphoModelCmdlet : EngineCmdlet
{
    private protected BphoModelCmdlet() { }

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Model))]
    public BphoModel? Model { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(PatternFile))]
    [Alias("ptn_file")]
    public virtual string? PatternFile { get; set; }

    private protected string ExistingFile(string path) => Paths.ToRead(SessionState, path, literal: true)[0];
}
