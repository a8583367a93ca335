namespace SequenceModels.Reading;

/// <summary>When a <see cref="LineFormat"/> is tried.</summary>
internal enum LineStage
{
    /// <summary>First, on an empty entry.</summary>
    Line,

    /// <summary>After the header has been read, for what programs write behind any header or none.</summary>
    Message,
}

/// <summary>
/// A way to write an entry of a log on one line. A new one is a class and a line in <see cref="CreateAll"/>. A line
/// that fits none is left to <see cref="HeaderReader"/>.
/// </summary>
internal abstract class LineFormat
{
    /// <summary>Entries in the format, which tests read and damage.</summary>
    public abstract LineSample[] Samples { get; }

    public virtual LineStage Stage => LineStage.Line;

    /// <summary>For one log, since a format may remember its directives. They are tried in this order.</summary>
    public static LineFormat[] CreateAll() =>
        [
            new SyslogFormat(),
            new MySqlSlowFormat(),
            new CmTraceFormat(),
            new W3cFormat(),
            new AuditFormat(LineStage.Line),
            new StructuredFormat(),
            new DotNetConsoleFormat(),
            new RedisFormat(),
            new PostgresCsvFormat(),
            new UwsgiFormat(),
            new LoadBalancerFormat(),
            new HaProxyFormat(),
            new WebFormat(),
            new TimeLineFormat(),
            new AuditFormat(LineStage.Message),
            new RequestLineFormat(),
            new BareRequestFormat(),
            new PostgresFormat(),
            new JavaLoggingFormat(),
        ];

    /// <summary>Whether the line, or at that stage the message, can start so. An empty one starts with 0.</summary>
    public virtual bool MayStartWith(char first) => true;

    /// <summary>
    /// Whether the line is in this format. If not, the entry is left as it was. Most lines are not, so it must say so
    /// quickly.
    /// </summary>
    /// <param name="line">The whole of it at either stage, but for a syslog priority.</param>
    public abstract bool TryRead(ReadOnlySpan<char> line, LogEntry entry, LogClock clock);

    /// <summary>Whether a line belongs to the entry of this format above it, whatever it looks like.</summary>
    public virtual bool Continues(ReadOnlySpan<char> line) => false;

    /// <summary>Whether a line that starts with # describes the log, and is no entry.</summary>
    public virtual bool TryReadDirective(ReadOnlySpan<char> line) => false;
}

/// <summary>
/// A format that may leave an entry <see cref="EntryState.Open"/>, as its message is on a later line.
/// </summary>
internal abstract class MultilineFormat : LineFormat
{
    /// <summary>Whether the line belongs to the open entry. With its last line, the entry is made whole.</summary>
    public abstract bool TryReadMore(ReadOnlySpan<char> line, LogEntry entry, LogClock clock);

    /// <summary>Called when an open entry ends, whole or cut short.</summary>
    public virtual void Close(LogEntry entry) { }
}

/// <param name="Text">One entry, after any directives that it needs.</param>
/// <param name="Time">In ISO 8601, to the second; null if it has none.</param>
/// <param name="Fields">Some of its fields, as in "Level=warn|Pid=7".</param>
internal sealed record LineSample(string Text, string? Time, string Event, string Fields = "");
