namespace SequenceModels.Reading;

/// <summary>Takes the entries that a <see cref="LogParser"/> finds, each as soon as its event is known.</summary>
internal interface IEntrySink
{
    /// <param name="place">Of its first line.</param>
    void Add(LogEntry entry, Place place);

    /// <summary>Gives more of an entry's message, such as a line of a stack trace.</summary>
    /// <param name="entriesBack">0 for the last entry. A container's other stream may have written some since.</param>
    void Continue(ReadOnlySpan<char> line, int entriesBack) { }
}

/// <summary>A sink for those who need no more of a message than its first line.</summary>
internal sealed class EntryCallback(Action<LogEntry, Place> add) : IEntrySink
{
    public void Add(LogEntry entry, Place place) => add(entry, place);
}
