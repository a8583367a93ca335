namespace SequenceModels.Reading;

/// <summary>
/// A file that is or may be a part of a followed log. Its places count in its content: unpacked, and without the zeros
/// that a writer leaves in front when it keeps its place in a file that was truncated.
/// </summary>
internal sealed class OpenLogFile : IDisposable
{
    public const int BlockLength = 1 << 16;

    /// <summary>The widest unit of any encoding. Zeros are passed over in whole units.</summary>
    private const int UnitLength = 4;

    private readonly FileStream _file;
    private UnpackedWindow? _unpacked;

    private OpenLogFile(FileStream file, ListedFile listed)
    {
        _file = file;
        Listed = listed;
    }

    public ListedFile Listed { get; private set; }

    public string Path => Listed.Path;

    public bool IsPacked { get; private set; }

    /// <summary>Of the file, when it was last examined. A listing may lag behind, or tell of a link.</summary>
    public long Size { get; private set; }

    /// <summary>The number of zeros before the content.</summary>
    public long Start { get; private set; }

    /// <summary>The first <see cref="FileMarks.EndLength"/> bytes of the content, without zeros at their end.</summary>
    public byte[] Head { get; private set; } = [];

    /// <summary>Of the content, with any zeros at its end. That of a packed file is not known.</summary>
    public long Length => IsPacked ? long.MaxValue : Size - Start;

    /// <param name="earlier">What stood at this path before, which may save work.</param>
    public static OpenLogFile Open(ListedFile listed, OpenLogFile? earlier)
    {
        var file = new OpenLogFile(InputFile.Open(listed.Path), listed);
        try
        {
            file.Examine(earlier);
            return file;
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    /// <summary>Looks again at a file that has stayed open, and that may have left its folder since.</summary>
    public void Refresh()
    {
        DateTime written = InputFile.Guard(Path, () => File.GetLastWriteTimeUtc(_file.SafeFileHandle));
        Listed = Listed with { Role = FileRole.Neighbour, Written = written };
        Examine(this);
    }

    /// <summary>Fills a buffer, unless the content ends first.</summary>
    public int Read(long at, Span<byte> buffer) => ReadWithZeros(Start + at, buffer);

    /// <summary>The mark of the first bytes of the content as they are now; null if there are fewer.</summary>
    public FileMark? MarkAt(long length)
    {
        var tail = new byte[Math.Min(length, FileMarks.EndLength)];
        if (Read(length - tail.Length, tail) < tail.Length)
        {
            return null;
        }

        // A packed file never changes, and going back in it costs a whole pass.
        var head = new byte[tail.Length];
        if (IsPacked)
        {
            Head.AsSpan(0, Math.Min(Head.Length, head.Length)).CopyTo(head);
        }
        else
        {
            Read(0, head);
        }

        return FileMarks.Of(length, head, tail);
    }

    /// <summary>What <see cref="Head"/> would be now.</summary>
    public byte[] ReadHead()
    {
        Span<byte> head = stackalloc byte[FileMarks.EndLength];
        return head[..Read(0, head)].TrimEnd((byte)0).ToArray();
    }

    /// <summary>Whether the file still begins as it did when it was examined.</summary>
    public bool StillHasHead() => IsPacked || ReadHead().AsSpan().StartsWith(Head);

    public void Dispose()
    {
        _unpacked?.Dispose();
        _file.Dispose();
    }

    private void Examine(OpenLogFile? earlier)
    {
        long earlierStart = earlier?.Start ?? 0;
        if (earlier is { IsPacked: true } && earlier.Listed == Listed)
        {
            (IsPacked, Size, Start, Head) = (true, earlier.Size, earlier.Start, earlier.Head);
            return;
        }

        Size = InputFile.Guard(Path, () => RandomAccess.GetLength(_file.SafeFileHandle));
        Span<byte> first = stackalloc byte[Packings.MagicLength];
        IsPacked = Packings.Of(first[..ReadFile(0, first)]) != Packing.None;
        if (first[..ReadWithZeros(0, first)] is [0, 0, 0, 0, ..])
        {
            Start = !IsPacked && IsStart(earlierStart) ? earlierStart : FindStart();
        }
        else
        {
            Start = 0;
        }

        Head = ReadHead();
    }

    private bool IsStart(long at)
    {
        Span<byte> around = stackalloc byte[2 * UnitLength];
        return at >= UnitLength
            && ReadFile(at - UnitLength, around) == around.Length
            && around.IndexOfAnyExcept((byte)0) >= UnitLength;
    }

    private long FindStart()
    {
        var block = new byte[BlockLength];
        long at = 0;
        int length;
        while ((length = ReadWithZeros(at, block)) == BlockLength && !block.AsSpan().ContainsAnyExcept((byte)0))
        {
            at += length;
        }

        int found = block.AsSpan(0, length).IndexOfAnyExcept((byte)0);
        long start = found < 0 ? at + length : at + found - found % UnitLength;

        // A writer may have begun to fill a file of zeros while it was searched.
        Span<byte> first = block.AsSpan(0, UnitLength);
        return !IsPacked && first[..ReadFile(0, first)].ContainsAnyExcept((byte)0) ? 0 : start;
    }

    private int ReadWithZeros(long at, Span<byte> buffer) =>
        IsPacked ? (_unpacked ??= new UnpackedWindow(_file, Path)).Read(at, buffer) : ReadFile(at, buffer);

    private int ReadFile(long at, Span<byte> buffer)
    {
        try
        {
            return RandomAccess.Read(_file.SafeFileHandle, buffer, at);
        }
        catch (IOException error)
        {
            throw InputFile.CannotRead(Path, error);
        }
    }
}
