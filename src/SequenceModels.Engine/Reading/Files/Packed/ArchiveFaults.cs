namespace SequenceModels.Reading;

/// <summary>Words what goes wrong inside a packed file.</summary>
internal static class ArchiveFaults
{
    /// <summary>
    /// The libraries answer a damaged file with whatever exception they run into. That may be a lack of memory, where
    /// the damage is in a length.
    /// </summary>
    public static bool IsDamage(Exception error) => error is not (SequenceModelException or OperationCanceledException);

    public static SequenceModelException Damaged(string kind, string name, Exception? cause = null) =>
        cause is OutOfMemoryException
            ? Fault.Limit(
                "NotEnoughMemory",
                $"The {kind} file '{name}' is damaged, or needs more memory than the process may use. Unpack it first."
            )
            : Fault.Data(
                "DamagedArchive",
                $"The {kind} file '{name}' is cut short or damaged. Copy or download it again. "
                    + $"If another program can unpack it, do that first."
            );

    public static T Guard<T>(string kind, string name, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw Damaged(kind, name, error);
        }
    }
}
