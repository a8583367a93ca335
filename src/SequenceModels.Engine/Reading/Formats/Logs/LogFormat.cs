using System.Runtime.CompilerServices;
using SequenceModels.Import;

namespace SequenceModels.Reading;

/// <summary>A raw log, whose entries are lines in any of the <see cref="LineFormat"/>s or in none.</summary>
internal sealed class LogFormat : RecordFormat
{
    private const int MostLines = 100;

    public override SequenceFormat Kind => SequenceFormat.Log;

    public override FormatSample Sample =>
        new(
            "shop.log",
            "2026-01-05 10:00:00 ERROR pay failed\n  at Shop.Pay()\n2026-01-05 10:00:01 INFO order 7 sent\n",
            "Level",
            ["ERROR", "INFO"]
        );

    /// <summary>
    /// Whether the first line is one JSON object with a message or a request, and events are wanted of it.
    /// </summary>
    public static bool IsJsonLog(FileSample sample, ImportOptions options)
    {
        var fields = new FieldSet();
        return options.Cells.Columns is [] or [LogField.Event]
            && sample.Lines is [['{', .., '}'] first, ..]
            && new JsonFields().TryRead(first, fields)
            && StructuredFormat.TellsEvent(fields);
    }

    /// <summary>Messages without any header still make a log, in a file that is named as one.</summary>
    public static bool HasBareMessages(FileSample sample) =>
        RotatedFiles.HasLogName(sample.Name)
        && 2 * sample.Lines.Count(line => line.Contains(' ') && line.Any(char.IsLetter)) > sample.Lines.Length;

    public override bool Recognizes(FileSample sample, ImportOptions options)
    {
        if (options.ExpectsTable(sample))
        {
            return false;
        }
        if (options.ExpectsLog || JsonFormat.IsJson(sample))
        {
            return options.ExpectsLog || IsJsonLog(sample, options);
        }
        bool wantsPositions = options.Cells.AllNames.Any(name => HeaderRow.IsPosition(name, out _));
        return !wantsPositions && (IsW3c(sample) || HasEntriesWithoutHeaderRow(sample, options));
    }

    /// <summary>With no column to look for, or with an entry that has them all, no header is waited for.</summary>
    public override bool IsCertain(FileSample sample, ImportOptions options)
    {
        if (options.ExpectsLog || options.ExpectsTable(sample))
        {
            return options.ExpectsLog;
        }
        if (JsonFormat.IsJson(sample) || sample.Lines is [] or [['[' or '{']] or ["[", "{"])
        {
            return IsJsonLog(sample, options);
        }
        string[] wanted = [.. options.Cells.AllNames];
        return wanted.Length == 0
            || IsW3c(sample)
            || Entries(sample, options).Any(entry => Array.TrueForAll(wanted, name => Has(entry, name)));
    }

    /// <summary>The common columns, and those that the first lines add.</summary>
    public override string[] ColumnNames(InputSource source, FileSample sample, ImportOptions options)
    {
        IEnumerable<string> own = Entries(sample, options).SelectMany(entry => entry.Fields.Names());
        return [.. LogField.Common.Concat(own).Distinct(StringComparer.OrdinalIgnoreCase)];
    }

    public override RecordReader Open(InputSource source, FileSample sample, RecordStream stream)
    {
        (source as TextFile)?.ToleratesDamage = true;
        return new Reader((TextInput)source, stream.Logs);
    }

    private static bool Has(LogEntry entry, string name) =>
        !entry.Fields[name].IsEmpty
        || (entry.HasHeader && (LogField.Is(name, LogField.Event) || LogField.Is(name, LogField.Time)));

    private static List<LogEntry> Entries(FileSample sample, ImportOptions options)
    {
        // The pattern is left out, since it would note that it has matched.
        var parser = new LogParser(options.ForLogs() with { Pattern = null, ShowsRows = true }, DateTime.Now);
        var entries = new List<LogEntry>();
        var sink = new EntryCallback((entry, _) => entries.Add(entry.Copy()));

        // The sample's lines are trimmed, so those of a stack trace have lost their indent.
        foreach (string line in sample.Lines.Take(MostLines))
        {
            if (!line.StartsWith("at ", StringComparison.Ordinal))
            {
                parser.Read(line, default, sink);
            }
        }
        parser.End(sink);
        return entries;
    }

    /// <summary>Whether a W3C log's list of fields stands among its first lines.</summary>
    private static bool IsW3c(FileSample sample) =>
        sample.Lines.TakeWhile(line => line[0] == '#').Any(line => W3cFormat.IsFieldList(line));

    /// <summary>The rows of a table may start with times too, but then a header stands above them.</summary>
    private static bool HasEntriesWithoutHeaderRow(FileSample sample, ImportOptions options)
    {
        List<LogEntry> entries = Entries(sample, options);
        bool hasEntries = HasEntries(sample, entries);
        if (hasEntries && HasEntries(sample, entries[..1]))
        {
            return true;
        }
        if (!hasEntries && !(options.Cells.AllNames.Any() && HasBareMessages(sample)))
        {
            return false;
        }
        string delimiter = Delimiters.OfTable(sample, options.Cells);
        return HeaderRow.FindNamed(sample.Rows(delimiter), options.Cells, leastCells: 2) < 0
            && !HeaderRow.IsShown(sample, options.Cells, delimiter);
    }

    /// <summary>
    /// Whether enough lines have a header and then words. A name such as app.log lowers the bar, since a log may begin
    /// with a long banner or dump.
    /// </summary>
    private static bool HasEntries(FileSample sample, List<LogEntry> found)
    {
        bool isNamed = RotatedFiles.HasLogName(sample.Name);
        int entries = found.Count;
        int withHeader = 0;
        int withTime = 0;
        foreach (LogEntry entry in found)
        {
            bool hasWords =
                entry.Message.ContainsAnyInRange('A', char.MaxValue)
                && (isNamed || entry.Message.Contains(' ') || !entry.Fields[LogField.Level].IsEmpty);

            withHeader += entry.HasHeader && hasWords ? 1 : 0;
            withTime += entry.Time is not null && hasWords ? 1 : 0;
        }
        return withHeader > 0
            && (isNamed ? 10 * withTime >= entries || 2 * withHeader >= entries : 2 * withTime >= entries);
    }

    private sealed class Reader(TextInput text, LogRecords records) : RecordReader
    {
        private readonly LineReader _lines = new(text, LogParser.LongestLine + 1);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void ReadAvailable()
        {
            while (_lines.Next())
            {
                records.Read(_lines.Line, text.FullPath, text.NumberOf(_lines.Number));
            }
        }

        public override void Finish() => records.EndFile();
    }
}
