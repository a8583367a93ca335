using System.Globalization;
using SequenceModels.Reading;

namespace SequenceModels.Rows;

/// <summary>
/// An entry of a log. The fields of its format, and the groups of -Pattern, follow as further columns.
/// </summary>
public sealed class LogRow : ColumnRow
{
    private readonly LogRecord _record;

    internal LogRow(LogRecord record, RowLayout layout)
    {
        _record = record;
        Layout = layout;
    }

    /// <summary>In UTC if the log names a zone, and else as it was written.</summary>
    public DateTime? Time => _record.Origin.Time;

    public string? Host => _record.Values[0];

    public string? Process => _record.Values[1];

    /// <summary>A number, unless the log has a name in its place.</summary>
    public object? Pid => NumberOrText(_record.Values[2]);

    public string? Level => _record.Values[3];

    /// <summary>The message's template.</summary>
    public string Event => _record.Event;

    /// <summary>With the lines that continue it, such as a stack trace.</summary>
    public string Message => _record.Message;

    public string? Path => _record.Origin.Path;

    public long? Line => _record.Origin.Line;

    internal override RowLayout Layout { get; }

    internal Origin Origin => _record.Origin;

    /// <summary>The text of a field, or null if the entry has none.</summary>
    internal string? FieldOf(string name) =>
        _record.Names.Zip(_record.Values).FirstOrDefault(pair => LogField.Is(pair.First, name)).Second;

    internal static RowLayout LayoutOf(LogRecord record)
    {
        const int Declared = 4;
        string[] names = [.. record.Names.Skip(Declared)];
        return RowLayout
            .Of<LogRow>()
            .With<LogRow, object?>(names, (row, i) =>
                names[i] is LogField.Status or "Bytes"
                    ? NumberOrText(row._record.Values[Declared + i])
                    : row._record.Values[Declared + i]
            );
    }

    private static object? NumberOrText(string? text) =>
        long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out long number)
            ? NumberText.Box(number)
            : text;
}
