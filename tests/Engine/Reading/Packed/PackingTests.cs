using System.Text;
using SequenceModels.Reading;

namespace SequenceModels.Tests.Reading;

public class PackingTests
{
    private static readonly string Text = string.Concat(Enumerable.Range(1, 40).Select(number => $"line {number}\n"));

    /// <summary>The text, as the programs of these names pack it.</summary>
    private static readonly Dictionary<string, string> Samples = new()
    {
        ["gzip"] =
            "H4sIAAAAAAAAAzXPuw2AMBRD0T5TMAK2w28gCqSI/UuE3k11uyN7PO+9qI0/rqTSK1tlrxyVs3JVtFIcAQlJUMISmNAEJzzj"
            + "ee7CM57xjGc84xnPeMELXuZRvOAFL3jBC17w+to+tcP7IDcBAAA=",
        ["zstd"] =
            "KLUv/QRYzQMAZANsaW5lIDEKbGluZSAyMzQ1Njc4OTEwMTExMTExMTExMjIyMjIyMjIyMjMzMzMzMzMzMzM0MAomIICTgh5Z"
            + "8s0si3yZzZJPZlnky0yWfJnNkk9mWc43PTOJLFH5IDN7nsUhX1NmjFmWny8faLAhxw1myDg3WA3xCyHa0IQ=",
        ["xz"] =
            "/Td6WFoAAATm1rRGAgAhAQwAAACPmEGc4AE2AEtdADYaSh8IoCtv/pTGQdMBWdXgQJCCtKMCOYt6s0Ljd6CGR2C45eR7MxQb"
            + "dS1g7ak7I1jal6SAR/xzC6KATFrtzSX3hdZnESLhkyx4oAAAuFxwShhaleoAAWe3AgAAALD3St6xxGf7AgAAAAAEWVo=",
        ["bzip2"] =
            "QlpoMTFBWSZTWeRNPGIAAHPZAAAQQAB/4AIlIABoRRo3qT/1VMgEpU9/qqINB6ls783mOnecFgEHAF0kk1VVtVxr4asjTtZB"
            + "mQQAAQ3VlurL9VlurL+LuSKcKEhyJp4xAA==",
    };

    public static TheoryData<string> Programs => [.. Samples.Keys];

    [Theory]
    [MemberData(nameof(Programs))]
    public void FilesThatWereJoinedAreReadWhole(string program)
    {
        byte[] packed = Convert.FromBase64String(Samples[program]);
        Assert.Equal(Text, Unpack(packed));
        Assert.Equal(Text + Text, Unpack([.. packed, .. packed]));
    }

    [Theory]
    [MemberData(nameof(Programs))]
    public void AFileCutAnywhereIsRefused(string program)
    {
        byte[] packed = Convert.FromBase64String(Samples[program]);
        for (int length = Packings.MagicLength; length < packed.Length; length++)
        {
            Assert.Equal("DamagedArchive", Assert.Throws<SequenceModelException>(() => Unpack(packed[..length])).Id);
            Assert.Throws<SequenceModelException>(() => Unpack([.. packed, .. packed[..length]]));
        }
    }

    [Theory]
    [MemberData(nameof(Programs))]
    public void AChangedByteIsRefusedOrHarmless(string program)
    {
        for (int at = Packings.MagicLength; at < Convert.FromBase64String(Samples[program]).Length; at++)
        {
            byte[] packed = Convert.FromBase64String(Samples[program]);
            packed[at] ^= (byte)(1 << (at % 8));
            string? read = null;
            Exception? error = Record.Exception(() => read = Unpack(packed));
            Assert.True(error is SequenceModelException || read == Text, $"Byte {at}: {error}");
        }
    }

    [Fact]
    public void AFileThatUnpacksWithoutEndIsStopped()
    {
        byte[] member = ZstdOf(new byte[1 << 24]);
        using var source = new ByteSource(
            new MemoryStream([.. Enumerable.Repeat(member, 1000).SelectMany(bytes => bytes)]),
            "a.zst"
        );
        Assert.Equal("ArchiveTooLarge", Assert.Throws<SequenceModelException>(() => source.CopyTo(Stream.Null)).Id);
    }

    [Fact]
    public void ALargeFileIsStoppedAsSoonAsASmallOne()
    {
        byte[] member = ZstdOf(Encoding.ASCII.GetBytes(new string('a', 1 << 24)));
        using var source = new ByteSource(
            new MemoryStream([.. Enumerable.Repeat(member, 10_000).SelectMany(bytes => bytes)]),
            "a.zst"
        );
        var buffer = new byte[1 << 20];
        for (long read = 0; read < Inflation.HarmlessSize; read += buffer.Length)
        {
            source.ReadExactly(buffer);
        }
        Assert.Throws<SequenceModelException>(() => source.ReadExactly(buffer));
    }

    [Fact]
    public void AFileThatWasPackedTwiceIsRefused()
    {
        using TextFile file = Files.Open(Files.Gzip(Convert.FromBase64String(Samples["xz"])));
        Assert.Contains(
            "packed twice",
            Assert.Throws<SequenceModelException>(file.ReadToEnd).Message,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("BZh9 is a word")]
    [InlineData("PAR1,PAR2\n")]
    public void TextThatBeginsLikeAMarkIsText(string text)
    {
        using TextFile file = Files.Open(Encoding.UTF8.GetBytes(text));
        Assert.Equal(text, file.ReadToEnd());
    }

    private static byte[] ZstdOf(byte[] bytes)
    {
        using var packer = new ZstdSharp.Compressor();
        return packer.Wrap(bytes).ToArray();
    }

    private static string Unpack(byte[] packed)
    {
        using var reader = new StreamReader(new ByteSource(new MemoryStream(packed), "a"));
        return reader.ReadToEnd();
    }
}
