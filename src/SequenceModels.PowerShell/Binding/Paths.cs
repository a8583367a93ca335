namespace SequenceModels.Binding;

/// <summary>Turns -Path and -LiteralPath into file system paths, relative to PowerShell's location.</summary>
internal static class Paths
{
    /// <summary>The existing files that a path names; wildcards match in name order.</summary>
    public static string[] ToRead(SessionState session, string path, bool literal)
    {
        string exact = Literal(session, path);
        if (File.Exists(exact))
        {
            return [exact];
        }
        string[] matches = literal ? [] : Matches(session, path);
        if (matches.Length > 0)
        {
            return matches;
        }
        throw Directory.Exists(exact)
            ? Fault.Argument("PathIsFolder", $"'{exact}' is a folder. Name a file, or several with a wildcard.")
            : new SequenceModelException(ErrorKind.ObjectNotFound, "FileNotFound", $"There is no file '{exact}'.");
    }

    /// <summary>
    /// The one file to write. A wildcard that matches no file is taken as it stands, unless it has * or ?.
    /// </summary>
    public static string ToWrite(SessionState session, string path, bool literal)
    {
        string exact = Literal(session, path);
        if (literal || File.Exists(exact))
        {
            return exact;
        }
        string[] matches = Matches(session, path);
        if (matches.Length == 1)
        {
            return matches[0];
        }
        return matches.Length == 0 && path.AsSpan().IndexOfAny('*', '?') < 0
            ? exact
            : throw Fault.Argument(
                "AmbiguousPath",
                $"'{path}' matches {matches.Length} files, and one is needed. Give its name, or use -LiteralPath."
            );
    }

    /// <summary>The full path, with no wildcard expanded.</summary>
    public static string Literal(SessionState session, string path)
    {
        try
        {
            string full = session.Path.GetUnresolvedProviderPathFromPSPath(path, out ProviderInfo provider, out _);
            return provider.Name == "FileSystem"
                ? Path.GetFullPath(full)
                : throw Fault.Argument(
                    "NotAFile",
                    $"'{path}' is in the {provider.Name} provider. Give the path of a file."
                );
        }
        catch (Exception error) when (error is SessionStateException or ArgumentException)
        {
            throw Fault.Argument("InvalidPath", $"'{path}' is not a usable path: {error.Message}");
        }
    }

    private static string[] Matches(SessionState session, string path)
    {
        if (!WildcardPattern.ContainsWildcardCharacters(path))
        {
            return [];
        }
        try
        {
            return
            [
                .. session
                    .Path.GetResolvedProviderPathFromPSPath(path, out _)
                    .Where(File.Exists)
                    .Order(StringComparer.Ordinal),
            ];
        }
        catch (Exception error) when (error is ItemNotFoundException or WildcardPatternException)
        {
            return [];
        }
    }
}
