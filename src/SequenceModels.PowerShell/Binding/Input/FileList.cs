using SequenceModels.Reading;

namespace SequenceModels.Binding;

/// <summary>Gathers the files that -Path and -LiteralPath name, as arguments or from the pipeline.</summary>
internal sealed class FileList
{
    private readonly List<string> _files = [];

    /// <summary>The full paths in the order given, each once.</summary>
    public string[] All => [.. _files.Distinct()];

    public void Add(PSCmdlet cmdlet, string[]? paths, string[]? literalPaths)
    {
        bool isLiteral = cmdlet.ParameterSetName == "LiteralPath";
        foreach (string path in (isLiteral ? literalPaths : paths) ?? [])
        {
            // A listing holds folders as well as files.
            bool isListedFolder =
                isLiteral
                && cmdlet.MyInvocation.ExpectingInput
                && Directory.Exists(Paths.Literal(cmdlet.SessionState, path));
            if (!isListedFolder)
            {
                _files.AddRange(Resolve(cmdlet.SessionState, path, isLiteral));
            }
        }
    }

    public void Add(PSCmdlet cmdlet, FileInfo file) =>
        _files.AddRange(Paths.ToRead(cmdlet.SessionState, file.FullName, literal: true));

    public string[] RequireSome() =>
        _files.Count > 0
            ? All
            : throw Fault.Argument(
                "NoData",
                $"No file was piped in. Check the command that lists them, or give -Path."
            );

    /// <summary>A path that leads into an archive, such as logs.zip/*.log, is left for the engine to look up.</summary>
    public static string[] Resolve(SessionState session, string path, bool isLiteral)
    {
        string exact = Paths.Literal(session, path);
        return Archive.Split(exact) is null ? Paths.ToRead(session, path, isLiteral) : [exact];
    }
}
