using System.IO.Compression;

namespace SequenceModels.Reading;

/// <summary>
/// The content of a gzip file. GZipStream takes a file that was cut short for a whole one. So a member with a known
/// content, the seal, is read after the file's own: it comes out only if they were complete.
/// </summary>
internal sealed class GzipMembers(Stream packed) : ForwardStream
{
    private readonly GZipStream _gzip = new(new JoinedStream(packed, PackedSeal()), CompressionMode.Decompress);
    private readonly byte[] _buffer = new byte[1 << 16];
    private int _at;
    private int _end;

    private static ReadOnlySpan<byte> Seal => "\0end of members\0"u8;

    /// <summary>Stays the length of the seal behind the stream, so that the seal is what is left at the end.</summary>
    public override int Read(Span<byte> buffer)
    {
        while (_end - _at <= Seal.Length)
        {
            int held = _end - _at;
            Array.Copy(_buffer, _at, _buffer, 0, held);
            _at = 0;
            _end = held + _gzip.Read(_buffer.AsSpan(held));
            if (_end == held)
            {
                return Seal.SequenceEqual(_buffer.AsSpan(0, held)) ? 0 : throw new EndOfStreamException();
            }
        }

        int length = Math.Min(buffer.Length, _end - _at - Seal.Length);
        _buffer.AsSpan(_at, length).CopyTo(buffer);
        _at += length;
        return length;
    }

    protected override void Dispose(bool disposing)
    {
        _gzip.Dispose();
        base.Dispose(disposing);
    }

    private static MemoryStream PackedSeal()
    {
        var seal = new MemoryStream();
        using (var gzip = new GZipStream(seal, CompressionLevel.Fastest, leaveOpen: true))
        {
            gzip.Write(Seal);
        }
        seal.Position = 0;
        return seal;
    }
}
