using System.Globalization;
using System.Text.RegularExpressions;

namespace SequenceModels.Reading;

/// <summary>A file's name, read as rotation writes it: app.log.2.gz, app-2024-03-01-7.log or app.log.old.</summary>
/// <param name="Log">The path without the marks that only rotation makes.</param>
/// <param name="Family">
/// The same without a number such as that of app-2.log, which may as well be a host or a run.
/// </param>
/// <param name="Number">That number, or -1.</param>
/// <param name="Count">Of rotations, as in app.log.2; else -1.</param>
/// <param name="Stamp">The digits of a date and what follows it, padded so that they sort; else empty.</param>
internal sealed partial record PartName(
    string Path,
    string Log,
    string Family,
    int Number,
    int Count,
    string Stamp,
    bool IsOld
)
{
    private const int DateDigits = 8;

    /// <summary>A time of day, or a count after a date, has no more digits than this.</summary>
    private const int RunDigits = 9;

    public static PartName Of(string path)
    {
        string unpacked = Packings.WithoutExtension(path);
        string file = System.IO.Path.GetFileName(unpacked);
        string folder = unpacked[..^file.Length];

        // Configuration Manager renames app.log to app.lo_.
        string current = file.EndsWith(".lo_", StringComparison.OrdinalIgnoreCase)
            ? file[..^1] + "g"
            : OldMark().Replace(file, "");

        // Some loggers keep the extension last, and some add to it.
        string extension = Extension().Match(current).Value;
        string stem = current[..^extension.Length];
        Match date = DateMark().Match(stem);
        Match count = date.Success ? Match.Empty : CountMark().Match(stem);
        stem = stem[..^(date.Length + count.Length)];
        if (extension.Length == 0)
        {
            extension = Extension().Match(stem).Value;
            stem = stem[..^extension.Length];
        }

        Match number = NumberMark().Match(stem);
        return new PartName(
            path,
            Log: folder + stem + extension,
            Family: folder + stem[..^number.Length] + extension,
            ValueOf(number),
            ValueOf(count),
            Sortable(date.Value),
            IsOld: current != file
        );
    }

    /// <summary>
    /// Oldest first by custom: a count goes back from now, and the file without a mark is being written.
    /// </summary>
    public static PartName[] InOrder(IEnumerable<PartName> parts) =>
        [
            .. parts
                .OrderBy(part => part.Number < 0)
                .ThenBy(part => part.Number)
                .ThenByDescending(part => part.Count)
                .ThenBy(part => part.Stamp.Length == 0)
                .ThenBy(part => part.Stamp, StringComparer.Ordinal)
                .ThenBy(part => !part.IsOld),
        ];

    private static int ValueOf(Match mark) =>
        mark.Success ? int.Parse(mark.Groups[1].ValueSpan, CultureInfo.InvariantCulture) : -1;

    /// <summary>A date sorts the same with or without an hour after it, and part 10 of a day follows part 9.</summary>
    private static string Sortable(string mark)
    {
        string sortable = "";
        foreach (Match run in Digits().Matches(mark))
        {
            sortable += sortable.Length < DateDigits ? run.Value : run.Value.PadLeft(RunDigits, '0');
        }
        return sortable;
    }

    [GeneratedRegex(@"(?<=.)\.(old|bak|prev|previous)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex OldMark();

    [GeneratedRegex(@"(?<=.)\.[A-Za-z]+$")]
    private static partial Regex Extension();

    /// <summary>A date, or a count from 1970, and any time or count after it.</summary>
    [GeneratedRegex(
        @"(?:(?<=.)[._-]|(?<=[^0-9._-]))"
            + @"(?:(?:19|20)[0-9]{2}[._-]?[01][0-9][._-]?[0-3][0-9][0-9TZ._:-]*|1[0-9]{9}(?:[0-9]{3}){0,3})$"
    )]
    private static partial Regex DateMark();

    [GeneratedRegex(@"(?<=.)\.([0-9]{1,4})$")]
    private static partial Regex CountMark();

    [GeneratedRegex(@"(?:(?<=.)[_-]|(?<=[^0-9._-]))([0-9]{1,8})$")]
    private static partial Regex NumberMark();

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
