namespace SequenceModels.Reading;

/// <summary>Reads the lines of logs that were piped in and have ended, as their files would be read.</summary>
internal static class HeldLines
{
    /// <summary>So many lines show whether they are an export.</summary>
    private const int SampledLines = 100;

    public static void Read(IReadOnlyList<LogLine> lines, RecordStream stream)
    {
        List<(string? Path, int Start, int End)> runs = RunsOf(lines);

        // Where the lines of files were mixed, their order is the user's own.
        if (
            runs.Count > 1
            && runs.All(run => run.Path is not null)
            && runs.DistinctBy(run => run.Path).Count() == runs.Count
        )
        {
            var byPath = runs.ToDictionary(run => run.Path!);
            runs =
            [
                .. InputSet
                    .InOrder(runs.Select(run => run.Path!), stream.Options, stream.Files, stream.Work)
                    .Select(path => byPath[path]),
            ];
        }

        var seen = new HashSet<string?>();
        foreach (var (path, start, end) in runs)
        {
            IEnumerable<LogLine> run = Enumerable.Range(start, end - start).Select(index => lines[index]);
            if (!seen.Add(path) || !TryReadExport(run, stream))
            {
                ReadLines(run, stream);
            }
        }
    }

    private static List<(string? Path, int Start, int End)> RunsOf(IReadOnlyList<LogLine> lines)
    {
        var runs = new List<(string? Path, int Start, int End)>();
        for (int start = 0, end = 1; end <= lines.Count; end++)
        {
            if (end == lines.Count || lines[end].Path != lines[start].Path)
            {
                runs.Add((lines[start].Path, start, end));
                start = end;
            }
        }
        return runs;
    }

    private static bool TryReadExport(IEnumerable<LogLine> lines, RecordStream stream)
    {
        FileSample start = new HeldText([.. lines.Take(SampledLines)]).Sample(stream.Options);
        if (ExportFormat.Find(start, stream.Options) is null)
        {
            return false;
        }

        var text = new HeldText([.. lines]);
        text.Close();
        stream.Read(RecordFormat.Of(Import.SequenceFormat.Log)!, text, text.Sample(stream.Options));
        return true;
    }

    private static void ReadLines(IEnumerable<LogLine> lines, RecordStream stream)
    {
        foreach (LogLine line in lines)
        {
            stream.Work.Check();
            stream.Logs.Read(line.Text, line.Path, line.Number);
        }
    }
}
