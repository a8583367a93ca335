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

    /// <summary>In English the header tells. In any other language the rows do.</summary>
    public static bool Fits(SampleRow[] rows)
    {
        if (rows is not [{ Filled: NamedColumns } header, .. var data])
        {
            return false;
        }

        return header.Cells is [_, "Date and Time", "Source", "Event ID", "Task Category", ..]
            || (
                !header.Cells.Any(HeaderRow.IsValue)
                && data.Any(row => row.Filled > NamedColumns)
                && data.SkipLast(data.Length > 1 ? 1 : 0).All(IsEvent)
            );
    }

    private static bool IsEvent(SampleRow row) =>
        row.Cells.Length is NamedColumns or NamedColumns + 1
        && HeaderRow.IsPosition(row.Cells[IdColumn], out _)
        && row.Cells[TimeColumn].Contains(':');
}
