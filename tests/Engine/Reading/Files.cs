using System.IO.Compression;
using System.Text;
using SequenceModels.Numerics;
using SequenceModels.Reading;

namespace SequenceModels.Tests.Reading;

/// <summary>Files in memory.</summary>
internal static class Files
{
    public static TextFile Open(byte[] bytes, Work? work = null, string name = "data.txt") =>
        new(new MemoryStream(bytes), name, null, work ?? new Work());

    public static Sequence[] Import(string text, ImportOptions options) =>
        Import(Encoding.UTF8.GetBytes(text), options);

    public static Sequence[] Import(byte[] bytes, ImportOptions options, string name = "data.txt")
    {
        var work = new Work();
        var importer = new SequenceImporter(options, work);
        using TextFile file = Open(bytes, work, name);
        importer.Read(file);
        return importer.Build();
    }

    public static string ReadToEnd(this TextFile file)
    {
        var text = new StringBuilder();
        var buffer = new char[1 << 16];
        for (int length = file.Read(buffer); length > 0; length = file.Read(buffer))
        {
            text.Append(buffer, 0, length);
        }

        return text.ToString();
    }

    public static byte[] Gzip(byte[] bytes)
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(bytes);
        }
        return packed.ToArray();
    }

    public static T Pick<T>(this Rng random, params T[] items) => items[random.Next(items.Length)];
}
