using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>Lines that name their own fields: logfmt's key=value pairs, and JSON objects.</summary>
internal sealed class StructuredFormat : LineFormat
{
    private const string AuditStart = "audit(";
    private static readonly string[] TimeNames =
    [
        "time",
        "ts",
        "timestamp",
        "@timestamp",
        "@t",
        "t",
        "datetime",
        "date",
        "asctime",
        "t.$date",
    ];
    private static readonly string[] MessageNames = ["message", "msg", "@mt", "@m", "MessageTemplate", "log", "event"];
    private static readonly (string Common, string[] Own)[] CommonNames =
    [
        (LogField.Level, ["level", "lvl", "severity", "@l", "levelname", "log.level", "LogLevel"]),
        (LogField.Host, ["host", "hostname", "host.name", "_HOSTNAME"]),
        (LogField.Process, ["process", "logger", "service", "app", "component", "SYSLOG_IDENTIFIER"]),
        (LogField.Pid, ["pid", "process.pid", "_PID"]),
    ];
    private JsonFields? _json;

    public override LineSample[] Samples =>
        [
            new(
                "time=2026-01-05T10:00:00Z level=info msg=\"cart 7 was opened\"",
                "2026-01-05T10:00:00",
                "cart <*> was opened"
            ),
            new("{\"ts\":1767607200,\"message\":\"cart was paid\"}", "2026-01-05T10:00:00", "cart was paid"),
        ];

    public static bool HasMessage(FieldSet fields) => !FirstOf(fields, MessageNames).IsEmpty;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override bool TryRead(ReadOnlySpan<char> line, LogEntry entry, LogClock clock) =>
        MayNameFields(line) && TryReadFields(line, entry, clock);

    /// <summary>Turns most lines of other logs away by their first word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool MayNameFields(ReadOnlySpan<char> line)
    {
        int end = line.IndexOfAny('=', ' ');
        return line is ['{', ..] || (end > 0 && line[end] == '=');
    }

    private bool TryReadFields(ReadOnlySpan<char> line, LogEntry entry, LogClock clock)
    {
        FieldSet fields = entry.Fields;
        bool isRead = line is ['{', .., '}'] ? (_json ??= new()).TryRead(line, fields) : TryReadPairs(line, fields);
        if (!isRead)
        {
            fields.Clear();
            return false;
        }

        Interpret(entry, clock, line);
        return true;
    }

    /// <summary>Finds the time, the message, the event and the common columns among an entry's own fields.</summary>
    /// <param name="line">The message of an entry that names none.</param>
    public static void Interpret(LogEntry entry, LogClock clock, ReadOnlySpan<char> line)
    {
        FieldSet fields = entry.Fields;
        entry.Time = clock.Read(FirstOf(fields, TimeNames)) ?? clock.Read(fields["__REALTIME_TIMESTAMP"]);
        foreach (var (common, own) in CommonNames)
        {
            fields.Add(common, FirstOf(fields, own));
        }
        ReadOnlySpan<char> message = FirstOf(fields, MessageNames);
        // The Linux audit log has its time where others have their message.
        if (message.StartsWith(AuditStart))
        {
            entry.Time = clock.Read(message[AuditStart.Length..]);
            message = default;
        }
        fields.Add(LogField.Message, message.IsEmpty ? line : message);
        // A field called event is the event itself, unless it holds a sentence.
        if (fields["event"] is { IsEmpty: false } stated && !stated.Contains(' '))
        {
            entry.StatedEvent = stated.ToString();
        }
    }

    private static ReadOnlySpan<char> FirstOf(FieldSet fields, string[] names)
    {
        foreach (string name in names)
        {
            if (fields[name] is { IsEmpty: false } value)
            {
                return value;
            }
        }
        return default;
    }

    private static bool TryReadPairs(ReadOnlySpan<char> line, FieldSet fields)
    {
        var scanner = new LineScanner(line);
        while (!scanner.Rest.IsEmpty)
        {
            int equals = scanner.Rest.IndexOfAny("= \"[");
            if (equals <= 0 || scanner.Rest[equals] != '=')
            {
                return false;
            }
            string name = fields.Share(scanner.Rest[..equals]);
            scanner.Advance(equals + 1);
            fields.Add(name, scanner.Value());
        }
        return fields.Count >= 2;
    }
}
