using System.IO.Compression;

namespace SequenceModels.Reading;

/// <summary>The bytes of a file, unpacked when it is gzip, whatever its name.</summary>
internal sealed class ByteSource : IDisposable
{
    private readonly string _name;
    private readonly Stream _file;
    private readonly Stream _content;
    private readonly byte[] _held = new byte[Seal.Length];
    private readonly long _size;
    private bool _started;

    public ByteSource(Stream file, string name)
    {
        _file = file;
        _name = name;
        _size = file.CanSeek ? file.Length : 0;
        var magic = new byte[2];
        Array.Resize(ref magic, InputFile.Guard(name, () => file.ReadAtLeast(magic, 2, throwOnEndOfStream: false)));
        _content = magic is [0x1F, 0x8B]
            ? new GZipStream(new JoinedStream(new MemoryStream(magic), file, PackedSeal()), CompressionMode.Decompress)
            : new JoinedStream(new MemoryStream(magic), file);
    }

    /// <summary>How much of the file has been read, from 0 to 1; NaN for a pipe.</summary>
    public double Fraction => _size > 0 ? (double)_file.Position / _size : double.NaN;

    /// <summary>
    /// GZipStream takes a file that was cut short for a whole one. So a gzip member with this content is read after
    /// the file's own: it comes out only if they were complete.
    /// </summary>
    private static ReadOnlySpan<byte> Seal => "\0end of members\0"u8;

    /// <summary>Fills a buffer of 16 bytes or more, unless the file ends first.</summary>
    public int Read(Memory<byte> buffer) => InputFile.Guard(_name, () =>
        {
            try
            {
                return _content is GZipStream ? Unpack(buffer.Span) : Fill(buffer.Span);
            }
            catch (InvalidDataException)
            {
                throw Damaged();
            }
        });

    public void Dispose()
    {
        _content.Dispose();
        _file.Dispose();
    }

    private static MemoryStream PackedSeal()
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest, leaveOpen: true))
        {
            gzip.Write(Seal);
        }
        packed.Position = 0;
        return packed;
    }

    private int Fill(Span<byte> buffer) => _content.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);

    /// <summary>Stays the length of the seal behind the stream, so that the seal is what is left at the end.</summary>
    private int Unpack(Span<byte> buffer)
    {
        if (!_started && Fill(_held) < _held.Length)
        {
            throw Damaged();
        }
        _started = true;
        _held.CopyTo(buffer);
        int length = _held.Length + Fill(buffer[_held.Length..]);
        int more = length == buffer.Length ? Fill(_held) : 0;
        int back = _held.Length - more;
        _held.AsSpan(0, more).CopyTo(_held.AsSpan(back));
        buffer[(length - back)..length].CopyTo(_held);
        return back == 0 || Seal.SequenceEqual(_held) ? length - back : throw Damaged();
    }

    private SequenceModelException Damaged() =>
        Fault.Data("DamagedArchive", $"The gzip file '{_name}' is cut short or damaged. Copy or download it again.");
}
