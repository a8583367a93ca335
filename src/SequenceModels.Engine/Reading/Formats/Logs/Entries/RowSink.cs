namespace SequenceModels.Reading;

/// <summary>
/// A sink that shows the entries of a log as they were written, with their whole messages. Its input is read twice.
/// </summary>
internal abstract class RowSink : RecordSink
{
    /// <inheritdoc cref="IEntrySink.Continue"/>
    public virtual void Continue(ReadOnlySpan<char> line, int entriesBack) { }

    public sealed override void Continue(ReadOnlySpan<char> line) => Continue(line, entriesBack: 0);
}
