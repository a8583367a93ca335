using System.IO.Compression;
using SequenceModels.Binary;

namespace SequenceModels.Storage;

/// <summary>Compresses stored objects for their way through a serializer, which writes bytes as text.</summary>
internal static class PackedBytes
{
    // Less than this gains too little for the time that it takes.
    private const int LeastLength = 256;

    /// <summary>How every stored object begins. Packed bytes begin with <see cref="Mark"/> instead.</summary>
    private const byte PlainMark = (byte)'S';
    private const byte Mark = (byte)'B';

    public static byte[] Pack(byte[] plain)
    {
        if (plain.Length < LeastLength)
        {
            return plain;
        }
        using var packed = new MemoryStream();
        packed.WriteByte(Mark);
        using (var packer = new BrotliStream(packed, CompressionLevel.Optimal))
        {
            packer.Write(plain);
        }
        return packed.ToArray();
    }

    /// <param name="name">What messages call the bytes.</param>
    public static byte[] Unpack(byte[] bytes, string name)
    {
        if (bytes is [PlainMark, ..])
        {
            return bytes;
        }
        byte[]? plain = bytes is [Mark, ..] ? Inflate(bytes[1..]) : null;
        return plain ?? throw new BlockStream(Stream.Null, name, ModelFile.Format).Damaged();
    }

    /// <summary>Null for bytes that are damaged, or that unpack to more than a block can hold.</summary>
    public static byte[]? Inflate(byte[] bytes)
    {
        using var source = new BrotliStream(new MemoryStream(bytes), CompressionMode.Decompress);
        using var plain = new MemoryStream();
        Span<byte> buffer = stackalloc byte[1 << 14];
        try
        {
            for (int read = source.Read(buffer); read > 0; read = source.Read(buffer))
            {
                if (plain.Length + read > Math.Min(BlockStream.MaxLength, Limits.Memory / 4))
                {
                    return null;
                }
                plain.Write(buffer[..read]);
            }
        }
        catch (InvalidOperationException)
        {
            return null;
        }
        return plain.ToArray();
    }
}
