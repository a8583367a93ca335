using System.IO.Compression;

namespace SequenceModels.Reading;

/// <summary>Knows a workbook by its bytes, without loading the library that reads it.</summary>
internal static class Workbook
{
    /// <summary>Sheets pack to about a tenth. One that unpacks to this many times its size was built to harm.</summary>
    public const int MostInflation = 200;
    private const long HarmlessSize = 1 << 26;

    /// <summary>Whether a file is a workbook. It is left at its start.</summary>
    public static bool Is(Stream file, string name) => file.CanSeek && InputFile.Guard(name, () =>
        {
            var start = new byte[4];
            file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
            bool isWorkbook =
                start is [0xD0, 0xCF, 0x11, 0xE0] || (start is [0x50, 0x4B, 3, 4] && HasSheets(file, name));
            file.Position = 0;
            return isWorkbook;
        });

    /// <summary>
    /// .NET unpacks no more than the size that an entry declares, so the declared sizes are a true bound.
    /// </summary>
    private static bool HasSheets(Stream file, string name)
    {
        try
        {
            using var zip = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
            if (!zip.Entries.Any(entry => entry.Name.StartsWith("workbook.", StringComparison.OrdinalIgnoreCase)))
            {
                return false;
            }
            double size = zip.Entries.Sum(entry => (double)entry.Length);
            if (size > HarmlessSize && size > (double)MostInflation * file.Length)
            {
                throw Fault.Limit(
                    "ArchiveTooLarge",
                    $"'{name}' would unpack to {size / (1 << 20):N0} MB, more than {MostInflation} times its size. "
                        + $"If you trust it, save the sheet as CSV."
                );
            }
            // Sheets are streamed, but the texts that they share are all held.
            double texts = zip
                .Entries.Where(entry => entry.Name.StartsWith("sharedStrings", StringComparison.OrdinalIgnoreCase))
                .Sum(entry => (double)entry.Length);
            Limits.RequireMemory(4 * texts, "Save the sheet as CSV.");
            return true;
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }
}
