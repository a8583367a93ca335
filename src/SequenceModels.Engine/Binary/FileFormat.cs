using System.Buffers.Binary;
using System.IO.Hashing;
using System.Text;

namespace SequenceModels.Binary;

/// <summary>
/// The frame of a stored file: a signature, a version, and the length and checksum of the body. The frame is the same
/// in every version, so that a release can tell a newer file from a damaged one.
/// </summary>
/// <param name="Signature">Eight ASCII characters.</param>
/// <param name="Version">The version that is written; every one from 1 up to it is read.</param>
/// <param name="Noun">What messages call it, such as "model file".</param>
/// <param name="Writer">What writes one, such as "Export-SequenceModel".</param>
internal sealed record FileFormat(string Signature, int Version, string Noun, string Writer)
{
    public const int HeaderSize = 28;
    private const int VersionAt = 8, LengthAt = 12, ChecksumAt = 20;

    /// <param name="stream">Empty and seekable.</param>
    public void Write(Stream stream, Work work, Action<DataWriter> body)
    {
        var header = new byte[HeaderSize];
        stream.Write(header);
        var hash = new XxHash64(Version);
        body(new DataWriter(stream, hash, work));
        Encoding.ASCII.GetBytes(Signature, header);
        BinaryPrimitives.WriteInt32LittleEndian(header.AsSpan(VersionAt), Version);
        BinaryPrimitives.WriteInt64LittleEndian(header.AsSpan(LengthAt), stream.Position - HeaderSize);
        BinaryPrimitives.WriteUInt64LittleEndian(header.AsSpan(ChecksumAt), hash.GetCurrentHashAsUInt64());
        stream.Position = 0;
        stream.Write(header);
    }

    public T ReadFile<T>(string path, Work work, Func<DataReader, T> body)
    {
        try
        {
            // A pipe or a device has no length, and opening one may wait for ever.
            var file = new FileInfo(path);
            bool empty = (file.LinkTarget is null ? file : (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)!).Length == 0;
            using Stream stream = empty ? Stream.Null : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete, 1 << 16);
            return Read(stream, $"'{path}'", work, body);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new SequenceModelException(ErrorKind.ReadError, "CannotRead", $"'{path}' could not be read: {error.Message}", error);
        }
    }

    /// <summary>Checks the whole frame, and only then reads the body, which must be used up.</summary>
    /// <param name="source">What messages call the stream, as the subject of a sentence.</param>
    public T Read<T>(Stream stream, string source, Work work, Func<DataReader, T> body)
    {
        var reader = new DataReader(stream, Verify(stream, source, work), work);
        try
        {
            T content = body(reader);
            DataReader.Require(reader.Remaining == 0, "more follows the end of its content");
            return content;
        }
        catch (InvalidDataException error)
        {
            throw Damaged(source, error.Message);
        }
        catch (SequenceModelException error) when (error.Kind is ErrorKind.InvalidArgument or ErrorKind.InvalidData)
        {
            // A constructor refused what was stored. Its remedy, after the first sentence, is for those who typed the values.
            throw Damaged(source, $"its content is not valid ({error.Message.Split(". ")[0].TrimEnd('.')})");
        }
    }

    /// <summary>Returns the version, with the stream at the start of the body.</summary>
    private int Verify(Stream stream, string source, Work work)
    {
        var header = new byte[HeaderSize];
        int found = stream.ReadAtLeast(header, HeaderSize, throwOnEndOfStream: false);
        if (found == 0 || !Encoding.ASCII.GetBytes(Signature).AsSpan().StartsWith(header.AsSpan(0, Math.Min(found, VersionAt))))
            throw Fault.Data("WrongFileType", $"{source} is {(found == 0 ? "empty, and so " : "")}not a {Noun}. Give a file that {Writer} wrote.");
        int version = BinaryPrimitives.ReadInt32LittleEndian(header.AsSpan(VersionAt));
        long length = BinaryPrimitives.ReadInt64LittleEndian(header.AsSpan(LengthAt)), present = stream.Length - HeaderSize;
        if (found < HeaderSize || present < length)
            throw Fault.Data("FileTruncated", $"{source} is cut short: this {Noun} ends after {stream.Length:N0} bytes. Copy it again in full, or write it again with {Writer}.");
        if (present != length) throw Damaged(source, "it is longer than when it was written");

        var hash = new XxHash64(version);
        var block = new byte[Math.Clamp(length, 1, DataWriter.BlockSize)];
        for (int count; (count = stream.Read(block)) > 0; work.Report("Checking", (double)stream.Position / stream.Length)) hash.Append(block.AsSpan(0, count));
        if (version < 1 || hash.GetCurrentHashAsUInt64() != BinaryPrimitives.ReadUInt64LittleEndian(header.AsSpan(ChecksumAt)))
            throw Damaged(source, "its checksum does not match, so it was changed after it was written");
        if (version > Version)
            throw Fault.Data("FileTooNew", $"{source} is a {Noun} of version {version}, and this release reads up to version {Version}. Update the SequenceModels module.");
        stream.Position = HeaderSize;
        return version;
    }

    private SequenceModelException Damaged(string source, string cause) =>
        Fault.Data("FileDamaged", $"{source} is a damaged {Noun}: {cause}. Restore it from a copy, or write it again with {Writer}.");
}
