using SequenceModels.Reading;

namespace SequenceModels.Logs;

/// <summary>What a baseline that was learned from files keeps of them: how they were read, and their counts.</summary>
/// <param name="Ignored">The events that are never a finding.</param>
internal sealed record LogMemory(LogReading Reading, CountDetector Counts, string[] Ignored)
{
    /// <summary>What parts must agree in to be merged. Their encodings and delimiters may differ.</summary>
    public string Meaning
    {
        get
        {
            var cells = new ColumnOptions
            {
                Columns = Reading.Options.Cells.Columns,
                GroupBy = Reading.Options.Cells.GroupBy,
            };
            string parameters = new LogReading(new ImportOptions { Cells = cells })
            {
                Pattern = Reading.Pattern,
            }.ToString();
            return parameters.Length == 0 ? "a log without a key" : parameters;
        }
    }

    public static LogMemory Merge(IReadOnlyList<LogMemory> parts, Work work) =>
        new(
            parts[0].Reading,
            CountDetector.Merge([.. parts.Select(part => part.Counts)], work),
            [.. parts.SelectMany(part => part.Ignored).Distinct().Order(StringComparer.Ordinal)]
        );

    /// <summary>
    /// Adds files and events to ignore to what is known. It also gives the files' sessions, if they have a key.
    /// </summary>
    public static (LogMemory? Memory, Sequence[]? Sessions) Learn(
        LogMemory? known,
        (string[] Paths, LogReading Reading)? files,
        string[] ignored,
        Work work
    )
    {
        ignored = [.. (known?.Ignored ?? []).Union(ignored).Order(StringComparer.Ordinal)];
        if (files is not var (paths, reading))
        {
            return (known is null ? null : known with { Ignored = ignored }, null);
        }

        var log = ReadLog.OfFiles(paths, reading, default, needsSessions: true, work);
        if (log.Counts.Count == 0)
        {
            throw Fault.Data("NoData", $"There is nothing to learn from: the log holds no entries.");
        }

        var learned = new LogMemory(reading, CountDetector.Learn(log.Counts, work), ignored);
        return (known is null ? learned : Merge([learned, known], work), log.Sessions);
    }

    /// <summary>
    /// The remembered reading, but for what the user says now. Null if the sample is of another kind of file.
    /// </summary>
    public LogReading? ReadingFor(LogSample sample, LogReading given)
    {
        ColumnOptions cells = Reading.Options.Cells;
        bool hasColumns =
            !sample.IsTable || given.Options.Cells.Columns.Count > 0 || cells.Columns.All(sample.Columns.ContainsKey);
        bool fits = sample.Count == 0 || (sample.IsTable == Reading.IsTable && hasColumns);
        return fits ? Reading.Overridden(given) : null;
    }
}
