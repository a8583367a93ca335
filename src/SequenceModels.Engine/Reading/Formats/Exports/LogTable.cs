namespace SequenceModels.Reading;

/// <summary>The layout of a table that holds a log, and what its columns mean.</summary>
internal sealed class LogTable
{
    /// <summary>A title or a few comments may stand above the header.</summary>
    private const int MostLinesAbove = 20;
    private static readonly char[] Marks = [',', ';', '\t', '|'];

    /// <summary>What programs and log services call the message.</summary>
    private static readonly string[] MessageNames =
    [
        LogField.Message,
        "msg",
        "@message",
        "_raw",
        "textPayload",
        "RenderedDescription",
    ];

    /// <summary>These may be a message, or stand for one, but tables that are no logs have them too.</summary>
    private static readonly string[] OtherNames = ["Content", "Description", "Text", "Log", LogField.Event];

    /// <summary>The events of Windows and CloudTrail need no message, and show by these.</summary>
    private static readonly string[] EventNames = [WindowsEvent.Time, "TimeGenerated", "eventName", "Event name"];

    private LogTable(TableLayout layout, bool isEventViewer)
    {
        Layout = layout;
        Names = isEventViewer ? [.. EventViewerTable.Meanings, LogField.Message] : layout.Names;
        MessageName = Array.Find([.. MessageNames, .. OtherNames], Has);
        TimeName = Array.Find(Names, name => name.Contains("time", StringComparison.OrdinalIgnoreCase))
            ?? Array.Find(Names, name =>
                name.Contains("date", StringComparison.OrdinalIgnoreCase) || LogField.Is(name, "ts")
            );
        HasKnownEvents = WindowsEvent.HasNames(Has) || CloudTrailEvent.HasNames(Has);
    }

    public TableLayout Layout { get; }

    /// <summary>The fields that the columns fill.</summary>
    public string[] Names { get; }

    public string? MessageName { get; }

    public string? TimeName { get; }

    /// <summary>Whether nobody would take the table for anything but a log.</summary>
    public bool IsPlainlyLog => HasKnownEvents || (TimeName is not null && MessageNames.Contains(MessageName));

    private bool HasKnownEvents { get; }

    public static bool IsMessageName(string name) => MessageNames.Contains(name, StringComparer.OrdinalIgnoreCase);

    /// <summary>Null if the sample shows no such table.</summary>
    public static LogTable? Find(FileSample sample, ImportOptions options)
    {
        // This much is cheap, and turns nearly every log of lines away.
        string[][] top = sample.IsSheet
            ? [.. sample.Rows(",").Take(MostLinesAbove).Select(row => row.Cells)]
            :
            [
                .. sample
                    .Lines.Take(MostLinesAbove)
                    .Select(line => Array.ConvertAll(line.Split(Marks), cell => cell.Trim('"', ' '))),
            ];
        string[] known = [.. MessageNames, .. OtherNames, .. EventNames];
        string? shown = top.Where(cells => cells.Length > 1)
            .SelectMany(cells => cells)
            .FirstOrDefault(cell => known.Contains(cell, StringComparer.OrdinalIgnoreCase));
        string[] firstRow = top.Select(cells => Array.FindAll(cells, cell => cell.Length > 0))
            .FirstOrDefault(cells => cells.Length > 1, []);
        bool mayBeEventViewer = firstRow.Length == EventViewerTable.NamedColumns;
        if (options.HasHeader == false || options.Delimiter == "" || (shown is null && !mayBeEventViewer))
        {
            return null;
        }

        // Asking for a column finds the header, and never leaves two readings open.
        string wanted = mayBeEventViewer ? firstRow[0] : shown!;
        var layout = new TableLayout(sample, options with { Cells = new ColumnOptions { Columns = [wanted] } });
        if (
            layout is not { HasHeader: true, Names.Length: > 1, Delimiter: not CellReader.WhiteSpace }
            || layout.Names.Any(HeaderRow.IsValue)
        )
        {
            return null;
        }

        var table = new LogTable(layout, layout.IsEventViewer);
        bool hasMessages = table.MessageName is not null && (sample.IsNamedAsTable || table.TimeName is not null);
        return table.HasKnownEvents || hasMessages ? table : null;
    }

    private bool Has(string name) => Names.Contains(name, StringComparer.OrdinalIgnoreCase);
}
