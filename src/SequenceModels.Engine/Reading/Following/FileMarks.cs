using System.IO.Hashing;

namespace SequenceModels.Reading;

/// <summary>Takes the <see cref="FileMark"/> of a file, and tells whether a file still has one.</summary>
internal static class FileMarks
{
    /// <summary>So many bytes at either end hold dozens of lines with their times, and outlast a banner.</summary>
    public const int EndLength = 4096;

    /// <summary>The mark of all that a file holds now; null for a pipe, or a file that cannot be read.</summary>
    public static FileMark? Take(string path) => Read(path, file => Take(file, file.Length));

    /// <summary>Whether a file still begins with what was marked. It may have grown.</summary>
    public static bool Holds(string path, FileMark mark) =>
        Read(path, file => file.Length >= mark.Length ? Take(file, mark.Length) : null) == mark;

    /// <summary>The mark of so many bytes, from the first and the last <see cref="EndLength"/> of them.</summary>
    public static FileMark Of(long length, ReadOnlySpan<byte> head, ReadOnlySpan<byte> tail) =>
        new(length, XxHash3.HashToUInt64(head), XxHash3.HashToUInt64(tail));

    private static FileMark Take(FileStream file, long length)
    {
        var head = new byte[Math.Min(length, EndLength)];
        var tail = new byte[head.Length];
        RandomAccess.Read(file.SafeFileHandle, head, 0);
        RandomAccess.Read(file.SafeFileHandle, tail, length - tail.Length);
        return Of(length, head, tail);
    }

    private static FileMark? Read(string path, Func<FileStream, FileMark?> read)
    {
        if (!File.Exists(path) || SpecialFile.IsAt(path))
        {
            return null;
        }

        try
        {
            using FileStream file = InputFile.Open(path);
            return InputFile.Guard(path, () => read(file));
        }
        catch (SequenceModelException)
        {
            return null;
        }
    }
}
