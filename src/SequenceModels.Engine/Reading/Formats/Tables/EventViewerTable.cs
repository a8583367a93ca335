namespace SequenceModels.Reading;

/// <summary>
/// The table that Windows' Event Viewer saves. It names five columns in the language of the machine, and puts the
/// message in a sixth that has no name.
/// </summary>
internal static class EventViewerTable
{
    public const int NamedColumns = 5;
    private const int TimeColumn = 1;
    private const int IdColumn = 3;

    /// <summary>What the columns are, in the names of Get-WinEvent.</summary>
    public static string[] Meanings => ["LevelDisplayName", "TimeCreated", "ProviderName", "Id", "TaskDisplayName"];

    /// <summary>
    /// The index of the header among the rows, or -1. In English it tells itself; else the rows below do.
    /// </summary>
    public static int FindHeader(SampleRow[] rows)
    {
        int index = Array.FindIndex(rows, row => row.Filled >= NamedColumns);
        if (index < 0 || rows[index].Filled != NamedColumns || rows[..index].Any(row => row.Filled > 1))
        {
            return -1;
        }

        string[] header = rows[index].Cells;
        SampleRow[] data = rows[(index + 1)..];
        bool isEnglish = header is [_, "Date and Time", "Source", "Event ID", "Task Category", ..];

        // The sample's last row may be cut short.
        bool showsEvents =
            data.Any(row => row.Filled > NamedColumns) && data.SkipLast(data.Length > 1 ? 1 : 0).All(IsEvent);
        return isEnglish || (showsEvents && !header.Any(HeaderRow.IsValue)) ? index : -1;
    }

    /// <summary>R also writes one cell more than it names, but that is a row's name, in quotes.</summary>
    private static bool IsEvent(SampleRow row) =>
        !row.StartsQuoted
        && row.Filled is NamedColumns or NamedColumns + 1
        && HeaderRow.IsPosition(row.Cells[IdColumn], out _)
        && row.Cells[TimeColumn].Contains(':');
}
