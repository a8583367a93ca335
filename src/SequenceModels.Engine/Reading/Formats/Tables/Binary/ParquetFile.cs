namespace SequenceModels.Reading;

/// <summary>Knows a Parquet file by its bytes, without loading the library that reads it.</summary>
internal static class ParquetFile
{
    /// <summary>"PAR1" could begin a text, but the binary header that follows could not.</summary>
    public static bool IsStart(ReadOnlySpan<byte> start) =>
        start is [0x50, 0x41, 0x52, 0x31, < 0x20 and not (9 or 10 or 13), ..];

    /// <summary>The file is left at its start.</summary>
    public static bool Is(Stream file, string name) => file.CanSeek && InputFile.Guard(name, () =>
        {
            bool isParquet = IsStart(InputFile.ReadStart(file, Packings.MagicLength));
            file.Position = 0;
            return isParquet;
        });
}
