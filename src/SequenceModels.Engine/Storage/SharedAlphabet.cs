using System.IO.Compression;
using System.Runtime.CompilerServices;
using SequenceModels.Binary;

namespace SequenceModels.Storage;

/// <summary>
/// The alphabet of serialized sequences, apart from their values so that thousands of them can share it. It is packed,
/// as a job sends each of its results by itself and so cannot share.
/// </summary>
internal static class SharedAlphabet
{
    private static readonly ConditionalWeakTable<Alphabet, object[]> Packed = [];

    // Sequences arrive in runs of one alphabet, and should share it in memory again.
    private static Unpacked? _latest;

    /// <summary>
    /// The bytes in an array of one, the same for every call: a serializer writes a list once, and bytes each time.
    /// </summary>
    public static object[] Pack(Alphabet alphabet) => Packed.GetValue(alphabet, key =>
        {
            using var packed = new MemoryStream();
            using (var packer = new BrotliStream(packed, CompressionLevel.Optimal))
            {
                ModelFile.Save(packer, key, includeTraining: false, new Work());
            }
            return [packed.ToArray()];
        });

    /// <param name="name">What messages call the bytes.</param>
    public static Alphabet Unpack(byte[] bytes, string name)
    {
        if (_latest is { } latest && latest.Bytes.AsSpan().SequenceEqual(bytes))
        {
            return latest.Alphabet;
        }
        SequenceModelException damaged = new BlockStream(Stream.Null, name, ModelFile.Format).Damaged();
        Alphabet alphabet =
            ModelFile.FromBytes(Inflate(bytes) ?? throw damaged, name, new Work()) as Alphabet ?? throw damaged;
        _latest = new Unpacked(bytes, alphabet);
        return alphabet;
    }

    /// <summary>Null for bytes that are damaged, or that unpack to more than a block can hold.</summary>
    private static byte[]? Inflate(byte[] bytes)
    {
        using var source = new BrotliStream(new MemoryStream(bytes), CompressionMode.Decompress);
        using var plain = new MemoryStream();
        var buffer = new byte[1 << 16];
        try
        {
            for (int read = source.Read(buffer); read > 0; read = source.Read(buffer))
            {
                if (plain.Length + read > Math.Min(BlockStream.MaxLength, Limits.Memory / 4))
                {
                    return null;
                }
                plain.Write(buffer, 0, read);
            }
        }
        catch (InvalidOperationException)
        {
            return null;
        }
        return plain.ToArray();
    }

    public static void Write(SaveContext saving, Alphabet alphabet) =>
        saving.Writer.Alphabet(alphabet).Value(alphabet.IsDeclaredText).Value(alphabet.IsTemplates);

    public static Alphabet Read(BlockReader reader)
    {
        Alphabet alphabet = reader.Alphabet();
        if (reader.Flag())
        {
            alphabet = alphabet.DeclareText();
        }
        return reader.Flag() ? alphabet.DeclareTemplates() : alphabet;
    }

    private sealed record Unpacked(byte[] Bytes, Alphabet Alphabet);
}
