using SequenceModels.Import;

namespace SequenceModels.Reading;

/// <summary>
/// A log whose entries were exported as records, and are no lines. It is read as a log where events are wanted of it.
/// Where only its own columns are asked for, it stays the table or the JSON that it is.
/// </summary>
internal abstract class ExportFormat : RecordFormat
{
    public override SequenceFormat Kind => SequenceFormat.Log;

    /// <summary>The export that a log is; null for a log of lines.</summary>
    public static ExportFormat? Find(FileSample sample, ImportOptions options)
    {
        bool describesLines = !sample.IsSheet && DescribesLines(options);
        return describesLines
            ? null
            : All.OfType<ExportFormat>().FirstOrDefault(format => format.Holds(sample, options));
    }

    /// <summary>Whether the content is of this format, whatever is wanted of it.</summary>
    public abstract bool Holds(FileSample sample, ImportOptions options);

    /// <summary>Whether the options ask for more than the records' own columns can give.</summary>
    /// <param name="isPlainlyLog">Whether the event is the default, where no column is named.</param>
    protected static bool WantsEntries(string[] names, ImportOptions options, bool isPlainlyLog)
    {
        ColumnOptions cells = options.Cells;
        bool IsOwn(string name) => names.Any(own => HeaderRow.Matches(own, name));
        if (options.ExpectsLog || cells.Split is not null)
        {
            return options.ExpectsLog && !DescribesLines(options);
        }
        if (cells.Columns.Count == 0)
        {
            return isPlainlyLog && !IsOwn(LogField.Event) && names.Length > cells.KeyNames.Count(IsOwn) + 1;
        }

        return cells.AllNames.Any(name =>
            !IsOwn(name)
            && (isPlainlyLog ? LogField.Common : [LogField.Event]).Contains(name, StringComparer.OrdinalIgnoreCase)
        );
    }

    protected static string[] WithCommon(IEnumerable<string> own) =>
        [.. LogField.Common.Concat(own).Distinct(StringComparer.OrdinalIgnoreCase)];

    /// <summary>A pattern that finds the time or the message itself was written for whole lines.</summary>
    private static bool DescribesLines(ImportOptions options) =>
        options.Pattern?.Names.Any(name => LogField.Is(name, LogField.Time) || LogField.Is(name, LogField.Message))
        == true;
}
