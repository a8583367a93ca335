namespace SequenceModels.Reading;

/// <summary>Takes the records of a stream, whatever input and format they come from.</summary>
internal abstract class RecordSink
{
    public abstract void Add(DataRecord record);

    /// <summary>The records from here on belong together, as those of a file or of a trace do.</summary>
    public virtual void BeginPart(object? id) { }

    /// <summary>Gives more of the last record's message, such as a line of a stack trace.</summary>
    public virtual void Continue(ReadOnlySpan<char> line) { }

    /// <summary>Tells what a file shows of how its numbers are written; see <see cref="DecimalMark"/>.</summary>
    public virtual void NoteNumbers(char provenMark, bool hasSemicolons) { }
}
