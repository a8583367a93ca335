using System.Globalization;
using SequenceModels.Reading;

namespace SequenceModels.Tests.Reading;

/// <summary>The entries and warnings that a parser makes of some lines.</summary>
internal sealed class ParsedLog : IEntrySink
{
    private readonly List<(LogEntry Entry, long Line, List<string> More)> _entries = [];

    public ParsedLog(string text, DateTime? written = null, LogOptions? options = null)
    {
        var parser = new LogParser(options ?? new LogOptions(), written ?? new DateTime(2026, 12, 1));
        foreach (var (index, line) in text.Split('\n').Index())
        {
            parser.Read(line, new Place("app.log", index + 1), this);
            CountsByLine.Add(_entries.Count);
        }
        parser.End(this);

        var work = new Work();
        parser.Warn("'app.log'", work);
        Warnings = string.Join('\n', work.Warnings);
    }

    public string Warnings { get; }

    /// <summary>How many entries had been given after each line.</summary>
    public List<int> CountsByLine { get; } = [];

    public LogEntry[] Entries => [.. _entries.Select(held => held.Entry)];

    public long[] Lines => [.. _entries.Select(held => held.Line)];

    /// <summary>With the lines that continue them.</summary>
    public string[] Messages =>
        [.. _entries.Select(held => string.Join('\n', [held.Entry.Message.ToString(), .. held.More]))];

    public string?[] Times => [.. Entries.Select(entry => entry.Time?.ToString("s", CultureInfo.InvariantCulture))];

    public void Add(LogEntry entry, Place place) => _entries.Add((entry.Copy(), place.Number, []));

    public void Continue(ReadOnlySpan<char> line, int entriesBack) =>
        _entries[^(entriesBack + 1)].More.Add(line.ToString());
}
