namespace SequenceModels.Reading;

/// <summary>
/// Points out a column of a log's messages that is read as it stands, so that hardly two are one symbol.
/// </summary>
internal static class MessageColumn
{
    /// <summary>Fewer rows than this may all differ by chance.</summary>
    private const int LeastRows = 20;

    public static void WarnIfRaw(FileSample sample, TableLayout layout, ColumnOptions options, Work work)
    {
        if (options is not { Columns: [var name], AsText: false, Split: null })
        {
            return;
        }

        int column = layout.Find(name);
        string[] cells =
        [
            .. sample
                .Rows(layout.Delimiter)
                .Where(row => row.Line > layout.First!.Line && column < row.Cells.Length)
                .Select(row => row.Cells[column]),
        ];
        if (cells.Length < LeastRows || 2 * cells.Distinct().Count(IsSentenceWithValue) <= cells.Length)
        {
            return;
        }

        string remedy = LogTable.IsMessageName(layout.Names[column])
            ? $"Give -Column {LogField.Event} to have the events that they are cases of"
            : "To have events, pipe the texts to ConvertFrom-Log";
        work.Warn(
            $"'{name}' holds messages with changing values, such as '{SafeText.Shorten(cells[0])}', "
                + $"so nearly each is a symbol of its own. {remedy}; -AsText confirms the reading."
        );
    }

    private static bool IsSentenceWithValue(string cell) =>
        cell.Any(char.IsAsciiDigit)
        && cell.Split(' ').Count(word => word.Length > 1 && word.All(char.IsLetter)) > 1
        && !TimeText.IsTime(cell);
}
