namespace SequenceModels.Reading;

/// <summary>Opens users' files, and words what the system says when that fails.</summary>
internal static class InputFile
{
    /// <summary>Opens a file for one pass, also while another program is writing to it, as with a live log.</summary>
    public static FileStream Open(string path) =>
        Guard(path, () =>
            new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete,
                0,
                FileOptions.SequentialScan
            )
        );

    /// <summary>A pipe or device has no length, and can be read only once.</summary>
    public static bool CanBeReadAgain(string path) =>
        new FileInfo(Archive.Split(path)?.Path ?? path) is { Exists: true, Length: > 0 };

    /// <summary>The next bytes of a stream, fewer only if it ends first.</summary>
    public static byte[] ReadStart(Stream stream, int length)
    {
        var start = new byte[length];
        Array.Resize(ref start, stream.ReadAtLeast(start, length, throwOnEndOfStream: false));
        return start;
    }

    /// <summary>Runs a read, turning the system's errors into ours.</summary>
    public static T Guard<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw CannotRead(path, error);
        }
    }

    public static SequenceModelException CannotRead(string path, Exception error) =>
        new(ErrorKind.ReadError, "CannotRead", $"'{path}' could not be read: {error.Message}", error);
}
