namespace SequenceModels.Baselines.Watching;

/// <summary>A session that may still go on: its events so far, and what is already certain of its score.</summary>
/// <param name="number">Its place among all the sessions of the watch, from 1.</param>
internal sealed class OpenSession(object key, object id, long number)
{
    // A text that is kept takes the room of one event for so many characters.
    private const int CharactersPerEvent = 24;
    private List<(object? Label, Origin Origin, AttributeValue[]? Attributes, FileMark? Mark)> _events = [];

    public object Key => key;

    public object Id => id;

    public long Number => number;

    /// <summary>When its last event was read, counted from the start of the watcher.</summary>
    public TimeSpan Arrival { get; set; }

    /// <summary>The last time that one of its events had.</summary>
    public DateTime? LastTime { get; set; }

    /// <summary>Null if its last event had no time.</summary>
    public LastEvent? LastEvent { get; set; }

    /// <summary>Its events so far, from which it can be made again.</summary>
    public WatchedEvent[] Events =>
        [
            .. _events.Select(item => new WatchedEvent(
                item.Label is null ? null : Symbol.Text(item.Label),
                key,
                item.Origin,
                item.Attributes
            )
            {
                Mark = item.Mark,
            }),
        ];

    /// <summary>Once it is, only its key is kept, so that it is not reported again.</summary>
    public bool IsReported { get; private set; }

    public SessionProgress Progress { get; private set; } = new();

    /// <summary>The room that it takes, in events.</summary>
    public int Size { get; private set; } = Symbol.Text(key).Length / CharactersPerEvent;

    /// <param name="code">From <see cref="EventMatcher.CodeOf"/>, or a gap.</param>
    public void Add(WatchedEvent item, int code, Alphabet alphabet)
    {
        bool isKnown = code >= 0;
        _events.Add((isKnown ? alphabet[code] : item.Text, item.Origin, item.Attributes, item.Mark));
        Size += 1 + (isKnown ? 0 : item.Text!.Length / CharactersPerEvent);
        Size += item.Attributes?.Sum(cell => 1 + ((cell.Value as string)?.Length ?? 0) / CharactersPerEvent) ?? 0;
    }

    public void MarkReported()
    {
        IsReported = true;
        Progress = new();
        _events = [];
        Size = Symbol.Text(key).Length / CharactersPerEvent;
    }

    public Sequence ToSequence()
    {
        var builder = new SequenceBuilder(_events.Count);
        _events.ForEach(item => builder.Add(item.Label));
        return builder.Build(id).WithOrigins(new OriginRange(BuildOrigins(), 0));
    }

    private OriginTable BuildOrigins()
    {
        var files = new List<SourceFile>();
        var lines = new uint[_events.Count];
        long highest = 0;
        for (int i = 0; i < lines.Length; i++)
        {
            Origin origin = _events[i].Origin;
            if (origin.Path is null || origin.Line is null || highest + origin.Line > uint.MaxValue)
            {
                continue;
            }

            // After a rotation the same path is another file. The mark of a followed file grows as it is read.
            FileMark? mark = _events[i].Mark;
            if (files.Count == 0 || files[^1].Path != origin.Path || files[^1].Mark?.Head != mark?.Head)
            {
                files.Add(new SourceFile(origin.Path, highest, mark));
            }
            else if (mark?.Length > files[^1].Mark?.Length)
            {
                files[^1] = files[^1] with { Mark = mark };
            }

            lines[i] = (uint)(files[^1].LinesBefore + origin.Line.Value);
            highest = Math.Max(highest, lines[i]);
        }
        return new OriginTable(files, lines, [.. _events.Select(item => item.Origin.Time ?? default)])
        {
            Attributes = AttributeColumn.OfEvents([.. _events.Select(item => item.Attributes)]),
        };
    }
}
