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
    public static bool CanBeReadAgain(string path) => new FileInfo(path).Length > 0;

    /// <summary>Runs a read, turning the system's errors into ours.</summary>
    public static T Guard<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new SequenceModelException(
                ErrorKind.ReadError,
                "CannotRead",
                $"'{path}' could not be read: {error.Message}",
                error
            );
        }
    }
}
