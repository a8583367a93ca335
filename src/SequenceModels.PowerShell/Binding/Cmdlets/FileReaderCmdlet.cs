namespace SequenceModels.Binding;

/// <summary>
/// A cmdlet that reads files, named with wildcards or literally, or piped as paths or from Get-ChildItem. It must
/// declare the default set "Path".
/// </summary>
public abstract class FileReaderCmdlet : EngineCmdlet
{
    private readonly List<string> _files = [];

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

    private protected sealed override void Process()
    {
        bool literal = ParameterSetName == nameof(LiteralPath);
        foreach (string path in (literal ? LiteralPath : Path) ?? [])
        {
            // A listing holds folders as well as files.
            if (literal && MyInvocation.ExpectingInput && Directory.Exists(Paths.Literal(SessionState, path)))
            {
                continue;
            }
            _files.AddRange(Paths.ToRead(SessionState, path, literal));
        }
    }

    private protected sealed override void End()
    {
        if (_files.Count == 0)
        {
            throw Fault.Argument("NoData", $"No file was piped in. Check the command that lists them, or give -Path.");
        }
        Read([.. _files.Distinct()]);
    }
}
