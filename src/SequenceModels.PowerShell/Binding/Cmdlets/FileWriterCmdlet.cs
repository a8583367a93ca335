namespace SequenceModels.Binding;

/// <summary>
/// A cmdlet that writes one file, atomically. It must declare SupportsShouldProcess and the default set "Path".
/// </summary>
public abstract class FileWriterCmdlet : EngineCmdlet
{
    private protected FileWriterCmdlet() { }

    [Parameter(Mandatory = true, Position = 1, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public virtual string? Path { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string? LiteralPath { get; set; }

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    private protected string TargetPath =>
        Paths.ToWrite(SessionState, LiteralPath ?? Path!, literal: LiteralPath is not null);

    private protected void WriteFile(Action<Stream, Work> write)
    {
        string path = TargetPath;
        AtomicFile.RequireWritable(path, NoClobber);
        if (!ShouldProcess(path))
        {
            return;
        }
        Run(work =>
        {
            AtomicFile.Write(path, NoClobber, stream => write(stream, work));
            return path;
        });
    }
}
