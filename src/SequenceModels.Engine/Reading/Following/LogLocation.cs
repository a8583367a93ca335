namespace SequenceModels.Reading;

/// <summary>Where to look for the files of one -Path, which need not exist yet.</summary>
/// <param name="Text">The full path, with its wildcards.</param>
/// <param name="Folders">The folders that it names just now.</param>
/// <param name="Matches">Whether it names a file of this name.</param>
internal sealed record LogLocation(string Text, Func<IEnumerable<string>> Folders, Predicate<string> Matches)
{
    public static LogLocation OfFile(string path)
    {
        StringComparison comparison = OperatingSystem.IsLinux()
            ? StringComparison.Ordinal
            : StringComparison.OrdinalIgnoreCase;
        string own = Path.GetFileName(path);
        return new LogLocation(path, () => [Path.GetDirectoryName(path)!], name => name.Equals(own, comparison));
    }

    /// <summary>The files that it names, their rotated parts, and those that may be known parts renamed.</summary>
    /// <param name="knownPaths">Where parts were last seen.</param>
    public IEnumerable<ListedFile> List(IEnumerable<string> knownPaths)
    {
        string[] stems = [.. knownPaths.Select(StemOf).Where(stem => stem.Length > 0).Distinct()];
        foreach (FileInfo file in Folders().SelectMany(FilesIn))
        {
            if (RoleOf(file.Name, stems) is { } role && file.Exists && (role != FileRole.Neighbour || file.Length > 0))
            {
                yield return new ListedFile(file.FullName, role, file.Length, file.LastWriteTimeUtc);
            }
        }
    }

    /// <summary>What every scheme of rotation leaves of a name: its letters up to the first dot or digit.</summary>
    private static string StemOf(string path) =>
        string.Concat(Path.GetFileName(path).TakeWhile((c, index) => index == 0 || char.IsLetter(c)));

    private static FileInfo[] FilesIn(string folder)
    {
        try
        {
            return new DirectoryInfo(folder).GetFiles();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The folder may come later, as a disk that is not mounted yet does.
            return [];
        }
    }

    private FileRole? RoleOf(string name, string[] stems)
    {
        if (Matches(name))
        {
            return RotatedFiles.LogOf(name) == name ? FileRole.Live : FileRole.NamedPart;
        }

        if (Matches(RotatedFiles.LogOf(name)) || Matches(Packings.WithoutExtension(name)))
        {
            return FileRole.RotatedPart;
        }

        return Array.Exists(stems, stem => name.StartsWith(stem, StringComparison.Ordinal)) ? FileRole.Neighbour : null;
    }
}

/// <summary>What a file's name makes it to a <see cref="LogLocation"/>.</summary>
internal enum FileRole
{
    /// <summary>Named by the path, such as app.log.</summary>
    Live,

    /// <summary>Named by the path, and numbered or dated, such as app-2026-03-02.log under app-*.log.</summary>
    NamedPart,

    /// <summary>What rotation makes of a named file, such as app.log.2.gz.</summary>
    RotatedPart,

    /// <summary>Of a like name, such as app.old. It is read only if it holds a part that was begun elsewhere.</summary>
    Neighbour,
}

/// <summary>A file as its folder lists it.</summary>
internal sealed record ListedFile(string Path, FileRole Role, long Size, DateTime Written)
{
    public bool IsNamed => Role is FileRole.Live or FileRole.NamedPart;
}
