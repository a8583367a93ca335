namespace SequenceModels.Reading;

/// <summary>What a <see cref="LineFormat"/> made of a line.</summary>
internal enum EntryState
{
    Whole,

    /// <summary>The entry lacks its message, which a later line holds.</summary>
    Open,

    /// <summary>The line describes the log, and is no entry.</summary>
    Layout,
}

/// <summary>An entry of a log. It is used again for later ones.</summary>
internal sealed class LogEntry
{
    /// <summary>Its message and the other parts that it has. Its time and its event are apart.</summary>
    public FieldSet Fields { get; } = new();

    public DateTime? Time { get; set; }

    /// <summary>Whether the line has the header of some format.</summary>
    public bool HasHeader { get; set; }

    /// <summary>The event, where it needs no template: a web request's, or what -Pattern named so.</summary>
    public string? StatedEvent { get; set; }

    public EntryState State { get; set; }

    public ReadOnlySpan<char> Message => Fields[LogField.Message];

    /// <summary>
    /// Cuts a message of several lines to its first, which tells the event. Returns the rest, or null.
    /// </summary>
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
        State = EntryState.Whole;
    }

    /// <summary>
    /// Adds a field unless it is empty, so that it neither makes a column nor hides another of its name.
    /// </summary>
    public void AddKnown(string name, ReadOnlySpan<char> value)
    {
        if (!value.IsEmpty)
        {
            Fields.Add(name, value);
        }
    }

    /// <summary>Adds the duration in seconds, if the text is a number that is not negative.</summary>
    /// <param name="perSecond">How many of the number's units a second has.</param>
    public void AddDuration(ReadOnlySpan<char> text, double perSecond)
    {
        if (NumberText.TryParse(text, '.', out double number) && number >= 0)
        {
            Fields.Add(LogField.Duration, Invariant($"{number / perSecond:0.#########}"));
        }
    }

    public LogEntry Copy()
    {
        var copy = new LogEntry
        {
            Time = Time,
            HasHeader = HasHeader,
            StatedEvent = StatedEvent,
        };
        for (int i = 0; i < Fields.Count; i++)
        {
            copy.Fields.Add(Fields.NameAt(i), Fields.ValueAt(i));
        }
        return copy;
    }
}
