namespace SequenceModels.Runtime;

/// <summary>
/// Writes a file beside its destination and then renames it, so that a failure leaves the old file whole.
/// </summary>
internal static class AtomicFile
{
    public static void Write(string path, bool noClobber, Action<Stream> write)
    {
        RequireWritable(path, noClobber);
        string? draft = null;
        try
        {
            // Replace what a link points to, and keep the link.
            string target = new FileInfo(path).LinkTarget is null
                ? path
                : File.ResolveLinkTarget(path, returnFinalTarget: true)!.FullName;
            draft = Path.Combine(Path.GetDirectoryName(target) ?? "", $".{Guid.NewGuid():N}.tmp");
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.None, 1 << 16))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
                }
                write(stream);
                stream.Flush(flushToDisk: true);
            }
            File.Move(draft, target, overwrite: !noClobber);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new SequenceModelException(
                ErrorKind.WriteError,
                "CannotWrite",
                $"'{path}' could not be written, and is as it was: {error.Message}",
                error
            );
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }

    /// <summary>The checks that can be made before any long work is spent on the content.</summary>
    public static void RequireWritable(string path, bool noClobber)
    {
        if (Directory.Exists(path))
        {
            throw Fault.Argument("PathIsFolder", $"'{path}' is a folder. Give the name of a file.");
        }
        if (noClobber && File.Exists(path))
        {
            throw new SequenceModelException(
                ErrorKind.ResourceExists,
                "FileExists",
                $"'{path}' exists already. Choose another name, or leave out -NoClobber to replace it."
            );
        }
        if (SpecialFile.IsAt(path))
        {
            throw new SequenceModelException(
                ErrorKind.WriteError,
                "CannotWrite",
                $"'{path}' is a pipe or a device, and was left as it is. Give the name of an ordinary file."
            );
        }
        if (File.Exists(path) && IsReadOnly(path))
        {
            throw new SequenceModelException(
                ErrorKind.WriteError,
                "CannotWrite",
                $"'{path}' is read-only, and was left as it is. Make it writable, or choose another name."
            );
        }
        if (Path.GetDirectoryName(path) is { Length: > 0 } folder && !Directory.Exists(folder))
        {
            throw new SequenceModelException(
                ErrorKind.ObjectNotFound,
                "FolderNotFound",
                $"The folder '{folder}' does not exist. Create it first."
            );
        }
    }

    /// <summary>Renaming needs no right to the file that it replaces, so the file's own mark is checked.</summary>
    private static bool IsReadOnly(string path)
    {
        var file = new FileInfo(path);
        FileSystemInfo target = file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!;
        return target.Exists && target.Attributes.HasFlag(FileAttributes.ReadOnly);
    }
}
