namespace SequenceModels.Reading;

/// <summary>Tells whether a file's first lines are those of a log.</summary>
internal static class LogDetector
{
    private const int MostLines = 100;

    /// <summary>Whether a W3C log's list of fields stands among its first lines.</summary>
    public static bool IsW3c(FileSample sample) =>
        sample
            .Lines.TakeWhile(line => line[0] == '#')
            .Any(line => line.StartsWith("#Fields:", StringComparison.Ordinal));

    /// <summary>The common columns, and those that the first lines add.</summary>
    public static string[] ColumnNames(FileSample sample)
    {
        var parser = new LogParser(new LogOptions(), DateTime.Now);
        IEnumerable<string> own = sample
            .Lines.Take(MostLines)
            .SelectMany(line => parser.Read(line, default) == LineKind.Entry ? parser.Entry.Fields.Names() : []);
        return [.. LogField.Common.Concat(own).Distinct(StringComparer.OrdinalIgnoreCase)];
    }

    /// <summary>Whether the first line is one JSON object that has a message.</summary>
    public static bool IsJsonLog(FileSample sample)
    {
        var fields = new FieldSet();
        return sample.Lines is [['{', .., '}'] first, ..]
            && new JsonFields().TryRead(first, fields)
            && StructuredFormat.HasMessage(fields);
    }

    /// <summary>
    /// Whether enough lines have a header and then words. A name such as app.log lowers the bar, since a log may begin
    /// with a long banner or dump.
    /// </summary>
    public static bool HasEntries(FileSample sample, ImportOptions options, int mostLines = MostLines)
    {
        var parser = new LogParser(options.ForLogs(), DateTime.Now);
        bool isNamed = RotatedFiles.HasLogName(sample.Name);
        int entries = 0;
        int withHeader = 0;
        int withTime = 0;
        foreach (string line in sample.Lines.Take(mostLines))
        {
            // The sample's lines are trimmed, so those of a stack trace have lost their indent.
            if (line.StartsWith("at ", StringComparison.Ordinal) || parser.Read(line, default) != LineKind.Entry)
            {
                continue;
            }
            LogEntry entry = parser.Entry;
            bool hasWords =
                entry.Message.ContainsAnyInRange('A', char.MaxValue)
                && (isNamed || entry.Message.Contains(' ') || !entry.Fields[LogField.Level].IsEmpty);
            entries++;
            withHeader += entry.HasHeader && hasWords ? 1 : 0;
            withTime += entry.Time is not null && hasWords ? 1 : 0;
        }
        return withHeader > 0
            && (isNamed ? 10 * withTime >= entries || 2 * withHeader >= entries : 2 * withTime >= entries);
    }
}
