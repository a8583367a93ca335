namespace SequenceModels.Reading;

/// <summary>
/// Reads a log as it is written, and gives each entry its event at once, from templates that are known.
/// </summary>
/// <param name="written">When the log was last written, for times without a year; null for now.</param>
internal sealed class LiveLog(LogOptions options, IReadOnlyList<string> templates, DateTime? written = null)
{
    /// <summary>The shapes only save work here, so they are forgotten before an endless log can pile them up.</summary>
    private const int MostShapes = 10_000;
    private readonly LogParser _parser = new(options, written ?? DateTime.Now);
    private readonly KnownTemplates _known = new(templates);
    private MessageShapes? _shapes;

    /// <summary>The latest entry. It is written over by later ones.</summary>
    public LogEntry Entry => _parser.Entry;

    public LogClock Clock => _parser.Clock;

    /// <summary>The latest entry's event: a known template, or else its own message with the values masked.</summary>
    public string Event { get; private set; } = "";

    /// <summary>Whether the line starts an entry. Blank lines, directives and stack traces do not.</summary>
    public bool Read(ReadOnlySpan<char> line, Place place)
    {
        if (_parser.Read(line, place) != LineKind.Entry)
        {
            return false;
        }
        if (_shapes is null || _shapes.Count == MostShapes)
        {
            _shapes = new MessageShapes(_known);
        }
        Event = _shapes[_shapes.Add(Entry)];
        return true;
    }
}
