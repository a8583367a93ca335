using System.Text;

namespace SequenceModels.Reading;

/// <summary>The first and the last time of a file.</summary>
/// <param name="IsOpen">Whether the file goes on after <paramref name="Last"/>.</param>
internal readonly record struct TimeRange(DateTime First, DateTime Last, bool IsOpen)
{
    public TimeSpan Length => Last - First;
}

/// <summary>
/// The lines at the start and the end of a log, from which the stretch of time that it covers is read.
/// </summary>
internal sealed class FileEnds
{
    private const int BlockSize = 1 << 16;

    /// <summary>The end of a packed file is reached only by unpacking it. A glance goes no further than this.</summary>
    private const int GlanceSize = 1 << 21;

    /// <summary>The middle one of so many times is taken, since a program may start before its clock is set.</summary>
    private const int TimesPerEnd = 5;
    private readonly string[] _head;
    private readonly string[] _tail;
    private readonly bool _isOpen;

    /// <param name="needsEnd">Whether a glance will not do.</param>
    public FileEnds(Stream file, string name, Encoding? declared, bool needsEnd, Work work)
    {
        using var content = new ByteSource(file, name);
        byte[] head = InputFile.ReadStart(content, BlockSize);
        Encoding encoding = Encodings.FromMark(head) ?? declared ?? Encodings.FromZeros(head) ?? Encoding.UTF8;
        _head = _tail = LinesOf(head, encoding);
        if (head.Length < BlockSize)
        {
            return;
        }

        if (file.CanSeek && content.Packing == Packing.None)
        {
            // Whole blocks keep the characters of UTF-16 in step.
            file.Position = Math.Max(BlockSize, (file.Length / BlockSize - 1) * BlockSize);
        }

        byte[] before = head;
        byte[] last = head;
        for (long read = 0; last.Length == BlockSize && (needsEnd || read < GlanceSize); read += BlockSize)
        {
            work.Check();
            before = last;
            last = InputFile.ReadStart(content, BlockSize);
        }
        _isOpen = last.Length == BlockSize;

        // The lines at a cut are not whole.
        _head = _head[..^1];
        _tail = [.. LinesOf([.. before, .. last], encoding).Skip(1).SkipLast(_isOpen ? 1 : 0)];
    }

    /// <summary>Null if neither end has a time.</summary>
    /// <param name="parser">One that has read nothing yet.</param>
    public TimeRange? Read(LogParser parser)
    {
        // In a file this short, the times at one end would reach the other.
        int count = _head.Length > 10 * TimesPerEnd ? TimesPerEnd : 1;
        DateTime? first = Middle(_head, parser, count);
        DateTime? last = Middle(Enumerable.Reverse(_tail), parser, count) ?? first;
        first ??= last;
        if (first is not { } one || last is not { } other)
        {
            return null;
        }

        // A log may run newest first.
        return one <= other ? new TimeRange(one, other, _isOpen) : new TimeRange(other, one, _isOpen);
    }

    private static string[] LinesOf(byte[] bytes, Encoding encoding) =>
        encoding.GetString(bytes).Replace("\0", "", StringComparison.Ordinal).TrimStart('\uFEFF').Split('\n');

    private static DateTime? Middle(IEnumerable<string> lines, LogParser parser, int count)
    {
        var found = new List<DateTime?>();
        var sink = new EntryCallback((entry, _) => found.AddRange(entry.Time is null ? [] : [entry.Time]));
        foreach (string line in lines.TakeWhile(_ => found.Count < count))
        {
            parser.Read(line, default, sink);
        }

        DateTime?[] times = [.. found.Take(count).Order()];
        return times.ElementAtOrDefault(times.Length / 2);
    }
}
