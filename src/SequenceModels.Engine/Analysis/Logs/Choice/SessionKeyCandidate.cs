using System.IO.Hashing;
using System.Runtime.InteropServices;
using SequenceModels.Reading;

namespace SequenceModels.Logs;

/// <summary>A column or a pattern that ties the entries of a log into sessions.</summary>
public sealed class SessionKeyCandidate
{
    private SessionKeyCandidate(KeyChoice choice, string? pattern, KeyCounter counts)
    {
        GroupBy = choice.GroupBy;
        Pattern = pattern ?? "";
        SessionCount = counts.SessionCount;
        Coverage = counts.Coverage;
        Example = counts.Example;
        Score = choice.Score;
    }

    public string GroupBy { get; }

    /// <summary>Empty for a plain column.</summary>
    public string Pattern { get; }

    /// <summary>The different values in all the files.</summary>
    public int SessionCount { get; }

    /// <summary>The share of the entries that have a value.</summary>
    public double Coverage { get; }

    public string Example { get; }

    /// <summary>From 0.2 to 1. It is judged on the first 5,000 entries.</summary>
    public double Score { get; }

    public override string ToString() => SafeText.Escape(GroupBy);

    internal static SessionKeyCandidate[] Find(IReadOnlyList<string> paths, LogReading given, int top, Work work)
    {
        LogSample sample = LogSample.OfFiles(paths, given.Options, work);
        LogReading reading = ColumnChoice.Choose(sample, given);
        if (reading.HasOwnSessions)
        {
            work.Warn($"The file's traces are its sessions, so it needs no key.");
            return [];
        }

        KeyChoice[] choices = KeyFinder.Find(sample, reading, top, work);
        var candidates = new SessionKeyCandidate[choices.Length];
        work.For(choices.Length, i =>
        {
            LogReading keyed = reading.WithKey(choices[i].GroupBy, choices[i].Pattern);
            var counts = new KeyCounter(choices[i].GroupBy);
            ColumnOptions cells = keyed.Options.Cells with
            {
                Columns = [choices[i].GroupBy],
                GroupBy = [],
                SortBy = [],
            };
            new RecordStream(keyed.Options with { Cells = cells }, counts, work).ReadFiles(paths);
            candidates[i] = new SessionKeyCandidate(choices[i], keyed.Pattern, counts);
        });
        return candidates;
    }

    /// <summary>Counts the values of a key by their hashes, which take a fraction of the room.</summary>
    private sealed class KeyCounter(string name) : RecordSink
    {
        private readonly HashSet<ulong> _seen = [];
        private long _entries;
        private long _covered;

        public int SessionCount => _seen.Count;

        public double Coverage => (double)_covered / Math.Max(1, _entries);

        public string Example { get; private set; } = "";

        public override void Add(DataRecord record)
        {
            _entries++;
            ReadOnlySpan<char> key = RowClock.TextOf(record, 0);
            if (record.Columns.IsMissing(key))
            {
                return;
            }

            if (_covered++ == 0)
            {
                Example = Secrets.MaskField(name, LogText.Keep(key));
            }

            _seen.Add(XxHash3.HashToUInt64(MemoryMarshal.AsBytes(key)));
        }
    }
}
