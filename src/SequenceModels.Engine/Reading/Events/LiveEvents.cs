namespace SequenceModels.Reading;

/// <summary>Gives each entry of a log its event at once, from templates that are known.</summary>
internal sealed class LiveEvents(KnownTemplates known)
{
    /// <summary>The shapes only save work here, so they are forgotten before an endless log can pile them up.</summary>
    private const int MostShapes = 10_000;
    private MessageShapes _shapes = new(known);

    /// <summary>A known template, or else the entry's own message with the values masked.</summary>
    public string Of(LogEntry entry)
    {
        if (_shapes.Count == MostShapes)
        {
            _shapes = new MessageShapes(known);
        }
        return _shapes[_shapes.Add(entry)];
    }
}
