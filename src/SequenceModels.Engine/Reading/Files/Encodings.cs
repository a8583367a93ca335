using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace SequenceModels.Reading;

/// <summary>Finds encodings by name, and by what a file's first bytes show.</summary>
internal static partial class Encodings
{
    /// <summary>
    /// PowerShell's own names, and the common code pages. Any other name or number that .NET knows works too.
    /// </summary>
    public static IReadOnlyList<string> Names { get; } =
    [
        "utf8",
        "utf8BOM",
        "utf8NoBOM",
        "unicode",
        "bigendianunicode",
        "utf32",
        "bigendianutf32",
        "ascii",
        "latin1",
        "ansi",
        "oem",
        "windows-1250",
        "windows-1251",
        "windows-1252",
        "ibm437",
        "ibm850",
        "macintosh",
        "shift_jis",
        "gb18030",
        "big5",
        "euc-kr",
    ];

    public static Encoding Windows1252 => Find("1252");

    public static Encoding Find(string name)
    {
        TextInfo local = CultureInfo.CurrentCulture.TextInfo;
        int page = name.ToUpperInvariant() switch
        {
            "UTF8" or "UTF8BOM" or "UTF8NOBOM" or "DEFAULT" => 65001,
            "UNICODE" or "UTF16" => 1200,
            "BIGENDIANUNICODE" => 1201,
            "UTF32" => 12000,
            "BIGENDIANUTF32" => 12001,
            "ANSI" => local.ANSICodePage,
            "OEM" => local.OEMCodePage,
            _ => int.TryParse(name, CultureInfo.InvariantCulture, out int number) ? number : -1,
        };
        try
        {
            return page >= 0
                ? CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page)
                : CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw Fault.Argument(
                "UnknownEncoding",
                $"'{name}' is not an encoding. Give -Encoding a name such as utf8, unicode or windows-1252, "
                    + $"or the number of a code page."
            );
        }
    }

    /// <summary>The encoding that a byte-order mark declares.</summary>
    public static Encoding? FromMark(ReadOnlySpan<byte> start) =>
        start switch
        {
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => Find("bigendianutf32"),
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };

    /// <summary>UTF-16 without a mark shows by its zero bytes, which nearly all fall on one side.</summary>
    public static Encoding? FromZeros(ReadOnlySpan<byte> start)
    {
        start = start[..Math.Min(start.Length, 4096)];
        Span<int> zeros = [0, 0];
        for (int i = 0; i < start.Length; i++)
        {
            zeros[i & 1] += start[i] == 0 ? 1 : 0;
        }
        int most = Math.Max(zeros[0], zeros[1]);
        if (8 * most <= start.Length || 8 * Math.Min(zeros[0], zeros[1]) > most)
        {
            return null;
        }
        return zeros[1] > zeros[0] ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }

    /// <summary>
    /// The code page that an XML declaration names. A declaration that can be read as ASCII is not in UTF-16, whatever
    /// it says, and UTF-8 is tried anyway.
    /// </summary>
    public static Encoding? FromXml(ReadOnlySpan<byte> start)
    {
        const int LongestDeclaration = 200;
        if (!start.StartsWith("<?xml"u8))
        {
            return null;
        }

        Match declared = XmlEncoding()
            .Match(Encoding.Latin1.GetString(start[..Math.Min(start.Length, LongestDeclaration)]));
        string name = declared.Groups[1].Value;
        if (!declared.Success || name.StartsWith("UTF", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        Encoding encoding = Find(name);
        return encoding.GetByteCount("<") == 1 ? encoding : null;
    }

    /// <summary>What to say of a file that is plainly not text; null for any other.</summary>
    public static string? ForeignKind(ReadOnlySpan<byte> start) =>
        start switch
        {
            _ when Packings.IsZip(start) || Packings.IsTar(start) =>
                "an archive or an Excel workbook that is damaged or cannot be read here. "
                    + "Unpack it, or save the sheet as CSV",
            _ when Packings.Of(start) != Packing.None => "packed twice. Unpack it first",
            _ when ParquetFile.IsStart(start) =>
                "a Parquet table that cannot be read here. Unpack it, or leave out -Format",
            _ when start.StartsWith("ElfFile\0"u8) =>
                "a Windows event log. Pipe it in from Get-WinEvent -Path, or save it as XML",
            _ when start.StartsWith("LPKSHHRH"u8) =>
                "a systemd journal. Pipe it in from journalctl --file, with -o json",
            [0xD0, 0xCF, 0x11, 0xE0, ..] => "an Office document. Save the sheet as CSV",
            [0x37, 0x7A, 0xBC, 0xAF, ..] or [0x52, 0x61, 0x72, 0x21, 0x1A, ..] or [0x04, 0x22, 0x4D, 0x18, ..] =>
                "packed with 7-Zip, RAR or LZ4. Unpack it first",
            _ => null,
        };

    [GeneratedRegex("""^[^>]*\sencoding\s*=\s*["']([A-Za-z][\w.-]*)["']""")]
    private static partial Regex XmlEncoding();
}
