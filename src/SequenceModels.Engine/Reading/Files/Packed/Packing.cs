namespace SequenceModels.Reading;

/// <summary>A way to compress one stream of bytes.</summary>
internal enum Packing
{
    None,
    Gzip,
    Zstd,
    Xz,
    Bzip2,
}

/// <summary>Knows packed files and archives by their first bytes, and by their extensions.</summary>
internal static class Packings
{
    /// <summary>So many bytes show any <see cref="Packing"/>.</summary>
    public const int MagicLength = 10;

    /// <summary>A tar file shows itself only within its first header, which has this length.</summary>
    public const int TarHeaderLength = 512;
    private const int TarMagicAt = 257;
    private static readonly string[] Extensions = [".gz", ".zst", ".zstd", ".xz", ".bz2", ".zip"];

    public static Packing Of(ReadOnlySpan<byte> start) =>
        start switch
        {
            [0x1F, 0x8B, ..] => Packing.Gzip,
            // The second is a skippable frame, with which pzstd begins its files.
            [0x28, 0xB5, 0x2F, 0xFD, ..] or [>= 0x50 and <= 0x5F, 0x2A, 0x4D, 0x18, ..] => Packing.Zstd,
            [0xFD, 0x37, 0x7A, 0x58, 0x5A, 0, ..] => Packing.Xz,
            _ => IsBzip2(start) ? Packing.Bzip2 : Packing.None,
        };

    /// <summary>The second form is an archive without files.</summary>
    public static bool IsZip(ReadOnlySpan<byte> start) => start is [0x50, 0x4B, 3, 4, ..] or [0x50, 0x4B, 5, 6, ..];

    public static bool IsTar(ReadOnlySpan<byte> start) =>
        start.Length > TarMagicAt
        && (start[TarMagicAt..].StartsWith("ustar\0"u8) || start[TarMagicAt..].StartsWith("ustar  \0"u8));

    /// <summary>The path that a file had before it was packed.</summary>
    public static string WithoutExtension(string path) =>
        Array.Find(Extensions, known => path.EndsWith(known, StringComparison.OrdinalIgnoreCase)) is { } extension
            ? path[..^extension.Length]
            : path;

    /// <summary>Its first letters could begin a text, so the mark of a block or of the end must follow.</summary>
    private static bool IsBzip2(ReadOnlySpan<byte> start) =>
        start is [0x42, 0x5A, 0x68, >= 0x31 and <= 0x39, .. var rest]
        && rest is [0x31, 0x41, 0x59, 0x26, 0x53, 0x59, ..] or [0x17, 0x72, 0x45, 0x38, 0x50, 0x90, ..];
}
