using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using SharpCompress.Compressors;
using SharpCompress.Compressors.BZip2;

namespace SequenceModels.Reading;

/// <summary>The bytes of a file, unpacked when it has a <see cref="Reading.Packing"/>, whatever its name.</summary>
internal sealed class ByteSource : ForwardStream
{
    private readonly string _name;
    private readonly Stream _file;
    private readonly Stream _content;
    private readonly PackedBytes? _packed;
    private readonly Inflation _inflation;

    /// <summary>
    /// Held against the bytes read so far, so that a large file is not unpacked for long before it is stopped.
    /// </summary>
    private readonly Inflation _inflationSoFar;
    private readonly long _size;

    /// <summary>Takes ownership of the stream.</summary>
    public ByteSource(Stream file, string name)
    {
        _file = file;
        _name = name;
        _size = file.CanSeek ? file.Length : 0;
        // The files of an archive share one limit, or many small ones could each unpack to it.
        _inflation = (file as MemberStream)?.Inflation ?? new Inflation(name, _size);
        _inflationSoFar = new Inflation(name, packedSize: 0);

        byte[] magic = InputFile.Guard(name, () => InputFile.ReadStart(file, Packings.MagicLength));
        Packing = Packings.Of(magic);
        _content = new JoinedStream(new MemoryStream(magic), file);
        if (Packing != Packing.None)
        {
            _packed = new PackedBytes(_content);
            _content = ArchiveFaults.Guard(Kind, name, () => Unpack(Packing, _packed));
        }
    }

    public Packing Packing { get; }

    /// <summary>How much of the file has been read, from 0 to 1; NaN for a pipe.</summary>
    public double Fraction => _size > 0 ? (double)_file.Position / _size : double.NaN;

    private string Kind => Packing.ToString().ToLowerInvariant();

    /// <summary>Fills the buffer, unless the file ends first.</summary>
    public override int Read(Span<byte> buffer)
    {
        try
        {
            int read = _content.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
            if (_packed is not null)
            {
                _inflation.Add(read, _packed.Position);

                // A log that was emptied while it was written to begins with zeros, and is sound after them.
                _inflationSoFar.Add(buffer[..read].ContainsAnyExcept((byte)0) ? read : 0, _packed.Position);
            }
            return read;
        }
        catch (Exception error) when (_packed is not null && ArchiveFaults.IsDamage(error))
        {
            throw ArchiveFaults.Damaged(Kind, _name, error);
        }
        catch (IOException error)
        {
            throw InputFile.CannotRead(_name, error);
        }
    }

    protected override void Dispose(bool disposing)
    {
        _content.Dispose();
        _file.Dispose();
        base.Dispose(disposing);
    }

    /// <summary>Each library has a method of its own, so that it loads only when a file needs it.</summary>
    private static Stream Unpack(Packing packing, PackedBytes packed) =>
        packing switch
        {
            Packing.Gzip => new GzipMembers(packed),
            Packing.Zstd => OpenZstd(packed),
            Packing.Xz => OpenXz(packed),
            _ => OpenBzip2(packed),
        };

    [MethodImpl(MethodImplOptions.NoInlining)]
    [SuppressMessage("Performance", "CA1859", Justification = "The library's type would load it with the caller.")]
    private static Stream OpenZstd(Stream packed) => new ZstdSharp.DecompressionStream(packed);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static XzStreams OpenXz(PackedBytes packed) => new(packed);

    [MethodImpl(MethodImplOptions.NoInlining)]
    [SuppressMessage("Performance", "CA1859", Justification = "The library's type would load it with the caller.")]
    private static Stream OpenBzip2(Stream packed) =>
        BZip2Stream.Create(packed, CompressionMode.Decompress, decompressConcatenated: true);
}
