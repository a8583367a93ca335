namespace SequenceModels.Commands.Logs;

/// <summary>Reads -ReferencePath.</summary>
internal static class ReferenceFiles
{
    /// <summary>A wildcard often takes in the tested file too, which would then explain itself.</summary>
    public static string[] Resolve(PSCmdlet cmdlet, string[] paths, IEnumerable<string> tested)
    {
        // The parameter has no literal twin, so a file whose name has brackets is taken as it is.
        string[] FilesOf(string path) =>
            FileList.Resolve(
                cmdlet.SessionState,
                path,
                isLiteral: path.Contains('[') && File.Exists(Paths.Literal(cmdlet.SessionState, path))
            );

        string[] files = [.. paths.SelectMany(FilesOf).Except(tested)];
        return files.Length > 0
            ? files
            : throw Fault.Argument(
                "ReferenceIsLog",
                $"-ReferencePath names only the log itself. Give the log of another, normal run or day."
            );
    }
}
