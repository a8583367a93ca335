using System.Buffers.Binary;
using System.IO.Hashing;
using System.Text;

namespace SequenceModels.Binary;

/// <summary>A kind of file that is made of blocks.</summary>
/// <param name="Name">What messages call it, such as "chain file".</param>
/// <param name="Signature">The eight ASCII characters that it starts with.</param>
/// <param name="Version">The version that is written, and the highest that is read.</param>
/// <param name="Remedy">A sentence on what to do about a damaged one.</param>
internal sealed record BlockFormat(string Name, string Signature, int Version, string Remedy);

/// <summary>
/// A file of a signature, a version and checksummed blocks. A block's length has a checksum of its own, which tells
/// a file that was cut short from one that is damaged.
/// </summary>
/// <param name="stream">Must be seekable to be read.</param>
internal sealed class BlockStream(Stream stream, string path, BlockFormat format)
{
    public const int MaxLength = 2_000_000_000;

    /// <summary>
    /// The bytes around a block's content: length and its checksum before, the content's checksum after.
    /// </summary>
    public const int Overhead = 16;

    /// <summary>The version of the file being read, once <see cref="TryReadStart"/> has found it.</summary>
    public int Version { get; private set; }

    public bool IsAtEnd => Left == 0;

    private long Left => stream.Length - stream.Position;

    /// <summary>Opens a file to read, with failures of the file system as our own errors.</summary>
    public static T Read<T>(string path, BlockFormat format, Func<BlockStream, T> read) =>
        Guard(path, ErrorKind.ReadError, () =>
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read);
            return read(new BlockStream(stream, path, format));
        });

    /// <param name="kind">ReadError or WriteError.</param>
    public static T Guard<T>(string path, ErrorKind kind, Func<T> action)
    {
        try
        {
            return action();
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new SequenceModelException(
                ErrorKind.ObjectNotFound,
                "FileNotFound",
                $"There is no file '{path}'.",
                error
            );
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            var (id, verb) = kind == ErrorKind.ReadError ? ("CannotRead", "read") : ("CannotWrite", "written");
            throw new SequenceModelException(kind, id, $"'{path}' could not be {verb}: {error.Message}", error);
        }
    }

    public SequenceModelException Damaged() =>
        Fault.Data("DamagedFile", $"The {format.Name} '{path}' is damaged or cut short. {format.Remedy}");

    public void WriteStart()
    {
        stream.Write(Encoding.ASCII.GetBytes(format.Signature));
        stream.Write(new BlockWriter().Value(format.Version).Bytes);
    }

    public void Write(BlockWriter block)
    {
        Span<byte> frame = stackalloc byte[8];
        BinaryPrimitives.WriteInt32LittleEndian(frame, block.Bytes.Length);
        BinaryPrimitives.WriteUInt32LittleEndian(frame[4..], Crc32.HashToUInt32(frame[..4]));
        stream.Write(frame);
        stream.Write(block.Bytes);
        BinaryPrimitives.WriteUInt64LittleEndian(frame, block.Hash);
        stream.Write(frame);
    }

    /// <summary>
    /// Refuses a file of another kind or a later version. False when the file ends before its version does.
    /// </summary>
    public bool TryReadStart()
    {
        Span<byte> start = stackalloc byte[12];
        int read = stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        if (!Encoding.ASCII.GetBytes(format.Signature).AsSpan().StartsWith(start[..Math.Min(read, 8)]))
        {
            throw Fault.Data(
                "WrongKindOfFile",
                $"'{path}' is not a {format.Name}, and was left as it is. Check the name, or choose another."
            );
        }
        if (read < start.Length)
        {
            return false;
        }
        Version = BinaryPrimitives.ReadInt32LittleEndian(start[8..]);
        if (Version > format.Version)
        {
            throw Fault.Data(
                "NewerFile",
                $"'{path}' is a {format.Name} of version {Version}, "
                    + $"and this release reads up to version {format.Version}. Update the module."
            );
        }
        return Version >= 1 ? true : throw Damaged();
    }

    /// <summary>The next block; null when the file ends before the block does.</summary>
    public BlockReader? TryRead()
    {
        Span<byte> frame = stackalloc byte[8];
        if (Left < frame.Length)
        {
            return null;
        }
        stream.ReadExactly(frame);
        int length = BinaryPrimitives.ReadInt32LittleEndian(frame);
        if (
            length is < 0 or > MaxLength
            || BinaryPrimitives.ReadUInt32LittleEndian(frame[4..]) != Crc32.HashToUInt32(frame[..4])
        )
        {
            throw Damaged();
        }
        if (Left < (long)length + frame.Length)
        {
            return null;
        }
        byte[] content = HugePages.Allocate<byte>(length);
        stream.ReadExactly(content);
        stream.ReadExactly(frame);
        return BinaryPrimitives.ReadUInt64LittleEndian(frame) == XxHash3.HashToUInt64(content)
            ? new BlockReader(content, Version, Damaged)
            : throw Damaged();
    }

    /// <summary>Reads the next block, which must be there, to its last byte.</summary>
    public T Read<T>(Func<BlockReader, T> read)
    {
        BlockReader block = TryRead() ?? throw Damaged();
        T value = read(block);
        block.RequireEnd();
        return value;
    }
}
