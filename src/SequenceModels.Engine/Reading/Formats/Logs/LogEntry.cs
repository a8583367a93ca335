namespace SequenceModels.Reading;

/// <summary>What a line is to its log.</summary>
internal enum LineKind
{
    Entry,

    /// <summary>More of the entry above, such as a line of a stack trace.</summary>
    Continuation,

    /// <summary>A blank line, or a directive of a W3C log.</summary>
    Layout,
}

/// <summary>The entry that a <see cref="LogParser"/> read last.</summary>
internal sealed class LogEntry
{
    /// <summary>Its message and the other parts that it has. Its time and its event are apart.</summary>
    public FieldSet Fields { get; } = new();

    public DateTime? Time { get; set; }

    /// <summary>Whether the line has the header of some format.</summary>
    public bool HasHeader { get; set; }

    /// <summary>The event, where it needs no template: a web request's, or what -Pattern named so.</summary>
    public string? StatedEvent { get; set; }

    public ReadOnlySpan<char> Message => Fields[LogField.Message];

    /// <summary>Cuts a message of several lines to its first, which tells the event. Returns the rest, or null.</summary>
    public string? TakeLaterLines()
    {
        ReadOnlySpan<char> message = Message.Trim();
        int end = message.IndexOfAny('\n', '\r');
        if (end < 0)
        {
            return null;
        }

        string later = message[end..].TrimStart("\r\n").ToString();
        Fields.Add(LogField.Message, message[..end].TrimEnd());
        return later;
    }

    public void Clear()
    {
        Fields.Clear();
        Time = null;
        HasHeader = false;
        StatedEvent = null;
    }
}
