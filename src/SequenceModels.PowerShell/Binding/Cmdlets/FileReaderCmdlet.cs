namespace SequenceModels.Binding;

/// <summary>
/// A cmdlet that reads files, named with wildcards or literally, or piped as paths or from Get-ChildItem. It must
/// declare the default set "Path".
/// </summary>
public abstract class FileReaderCmdlet : EngineCmdlet
{
    private readonly FileList _files = new();

    private protected FileReaderCmdlet() { }

    [Parameter(
        Mandatory = true,
        Position = 0,
        ValueFromPipeline = true,
        ValueFromPipelineByPropertyName = true,
        ParameterSetName = nameof(Path)
    )]
    [SupportsWildcards]
    public string[]? Path { get; set; }

    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[]? LiteralPath { get; set; }

    /// <summary>Called once, with the full paths of all the files in the order given. There is at least one.</summary>
    private protected abstract void Read(IReadOnlyList<string> files);

    private protected sealed override void Process() => _files.Add(this, Path, LiteralPath);

    private protected sealed override void End() => Read(_files.RequireSome());
}
