using System.IO.Hashing;

namespace SequenceModels.Reading;

/// <summary>The bytes of a file in an archive. .NET checks neither their length nor their sum, so this does.</summary>
/// <param name="sum">The CRC-32 that the archive states, if it does.</param>
internal sealed class MemberStream(Stream content, long length, uint? sum, Archive archive) : ForwardStream
{
    private readonly Crc32? _sum = sum is null ? null : new Crc32();
    private long _read;

    public Inflation Inflation => archive.Inflation;

    public override int Read(Span<byte> buffer)
    {
        int read;
        try
        {
            read = content.Read(buffer);
        }
        catch (Exception error) when (ArchiveFaults.IsDamage(error))
        {
            throw ArchiveFaults.Damaged(archive.Kind, archive.Name, error);
        }

        _read += read;
        _sum?.Append(buffer[..read]);
        bool hasEnded = read == 0 && !buffer.IsEmpty;
        return hasEnded && (_read != length || _sum?.GetCurrentHashAsUInt32() != sum)
            ? throw ArchiveFaults.Damaged(archive.Kind, archive.Name)
            : read;
    }

    /// <summary>Only the stream of a zip entry is its own. That of a tar entry is the archive's.</summary>
    protected override void Dispose(bool disposing)
    {
        if (sum is not null)
        {
            content.Dispose();
        }
        base.Dispose(disposing);
    }
}
