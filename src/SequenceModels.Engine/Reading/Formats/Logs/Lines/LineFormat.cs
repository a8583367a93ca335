namespace SequenceModels.Reading;

/// <summary>
/// A way to write an entry of a log on one line. A new one is a class and a line in <see cref="CreateAll"/>. A line
/// that fits none is left to <see cref="HeaderReader"/>.
/// </summary>
internal abstract class LineFormat
{
    /// <summary>Lines in the format, which a test reads.</summary>
    public abstract LineSample[] Samples { get; }

    /// <summary>Whether it reads what follows a syslog priority, such as &lt;34&gt;, rather than a whole line.</summary>
    public virtual bool FollowsPriority => false;

    /// <summary>For one log, since a format may remember its directives. They are tried in this order.</summary>
    public static LineFormat[] CreateAll() =>
        [new SyslogFormat(), new W3cFormat(), new StructuredFormat(), new WebFormat()];

    /// <summary>Whether the line is in this format. If not, the entry is left as it was.</summary>
    public abstract bool TryRead(ReadOnlySpan<char> line, LogEntry entry, LogClock clock);

    /// <summary>Whether a line that starts with # describes the log, and is no entry.</summary>
    public virtual bool TryReadDirective(ReadOnlySpan<char> line) => false;
}

/// <param name="Text">One entry, after any directives that it needs.</param>
/// <param name="Time">In ISO 8601, to the second.</param>
internal sealed record LineSample(string Text, string Time, string Event);
