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
            ModelFile.FromBytes(PackedBytes.Inflate(bytes) ?? throw damaged, name, new Work()) as Alphabet
            ?? throw damaged;
        _latest = new Unpacked(bytes, alphabet);
        return alphabet;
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
