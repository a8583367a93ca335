using System.Runtime.Versioning;
using System.Security.AccessControl;
using System.Security.Principal;

namespace SequenceModels.Runtime;

/// <summary>
/// Writes a file beside its destination and then renames it, so that a failure leaves the old file whole.
/// </summary>
internal static class AtomicFile
{
    private const int BufferLength = 1 << 16;

    public static void Write(string path, bool noClobber, Action<Stream> write) =>
        Write(path, noClobber, privateDraft: null, write);

    /// <summary>Writes a file that its owner alone can read.</summary>
    /// <param name="draft">A name that only the caller uses, so that kills leave no more than one draft behind.</param>
    public static void WritePrivate(string path, string draft, Action<Stream> write) =>
        Write(path, noClobber: false, draft, write);

    /// <summary>Opens a file to write, for this handle alone. If it is new, only its owner can read it.</summary>
    public static FileStream OpenPrivate(string path, FileMode mode)
    {
        if (OperatingSystem.IsWindows())
        {
            return OpenPrivateOnWindows(path, mode);
        }

        var options = new FileStreamOptions
        {
            Mode = mode,
            Access = FileAccess.Write,
            Share = FileShare.None,
            BufferSize = BufferLength,
            UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite,
        };
        return new FileStream(path, options);
    }

    [SupportedOSPlatform("windows")]
    private static FileStream OpenPrivateOnWindows(string path, FileMode mode)
    {
        using var user = WindowsIdentity.GetCurrent();
        var security = new FileSecurity();
        security.SetAccessRuleProtection(isProtected: true, preserveInheritance: false);
        security.AddAccessRule(
            new FileSystemAccessRule(user.User!, FileSystemRights.FullControl, AccessControlType.Allow)
        );
        return new FileInfo(path).Create(
            mode,
            FileSystemRights.Write,
            FileShare.None,
            BufferLength,
            FileOptions.None,
            security
        );
    }

    private static FileStream OpenDraft(string draft, bool isPrivate)
    {
        if (!isPrivate)
        {
            return new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.None, BufferLength);
        }

        File.Delete(draft);
        return OpenPrivate(draft, FileMode.CreateNew);
    }

    private static void Write(string path, bool noClobber, string? privateDraft, Action<Stream> write)
    {
        RequireWritable(path, noClobber);
        string? draft = null;
        try
        {
            // Replace what a link points to, and keep the link.
            string target = new FileInfo(path).LinkTarget is null
                ? path
                : File.ResolveLinkTarget(path, returnFinalTarget: true)!.FullName;
            draft = privateDraft ?? Path.Combine(Path.GetDirectoryName(target) ?? "", $".{Guid.NewGuid():N}.tmp");
            using (FileStream stream = OpenDraft(draft, isPrivate: privateDraft is not null))
            {
                if (privateDraft is null && !OperatingSystem.IsWindows() && File.Exists(target))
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
