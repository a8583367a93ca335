using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>Lines that name their own fields: logfmt's key=value pairs, and JSON objects.</summary>
internal sealed class StructuredFormat : LineFormat
{
    private const string Ten = "2026-01-05T10:00:00";
    private JsonFields? _json;

    public override LineSample[] Samples =>
        [
            new("time=2026-01-05T10:00:00Z level=info msg=\"cart 7 was opened\"", Ten, "cart <*> was opened"),
            new("""{"ts":1767607200,"message":"cart was paid","loss":NaN}""", Ten, "cart was paid", "loss="),
            new(
                "<189>date=2026-01-05 time=05:00:00 tz=\"-0500\" msg=\"link is up\"",
                Ten,
                "link is up",
                "Level=notice"
            ),
            new("""{"instant":{"epochSecond":1767607200,"nanoOfSecond":5},"message":"up\nand away"}""", Ten, "up"),
            new("""{"t":{"$date":"2026-01-05T10:00:00Z"},"s":"W","msg":"slow query"}""", Ten, "slow query", "Level=W"),
            new("""{"level":50,"time":1767607200000,"pid":7,"msg":"no funds"}""", Ten, "no funds", "Level=error"),
            new(
                """{"name":"open_ports","hostIdentifier":"web1","unixTime":"1767607200","action":"added"}""",
                Ten,
                "open_ports added",
                "Host=web1"
            ),
            new(
                """{"time_local":"05/Jan/2026:11:00:00 +0100","request":"GET /a/17 HTTP/1.1","request_time":"0.25"}""",
                Ten,
                "GET /a/<*>",
                "Duration=0.25"
            ),
            new(
                """{"StartUTC":"2026-01-05T10:00:00Z","RequestMethod":"PUT","RequestPath":"/a","""
                    + "\"DownstreamStatus\":503,\"Duration\":2500000,\"msg\":\"\"}",
                Ten,
                "PUT /a",
                "Status=503|Duration=0.0025"
            ),
            new(
                """{"data":{"timestamp":1767607200},"msg":"card declined","method":"POST","path":"/pay"}""",
                Ten,
                "card declined"
            ),
        ];

    /// <summary>Whether the fields hold a message or a request.</summary>
    public static bool TellsEvent(FieldSet fields)
    {
        var roles = new FieldRoles(fields, stackalloc int[FieldRoles.Count]);
        return !roles[FieldRole.Message].IsEmpty || TryFindRequest(roles, out _, out _) || IsOsquery(roles);
    }

    /// <summary>Finds the time, the message, the event and the common columns among an entry's own fields.</summary>
    /// <param name="line">The message of an entry that names none.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Interpret(LogEntry entry, LogClock clock, ReadOnlySpan<char> line)
    {
        FieldSet fields = entry.Fields;
        var roles = new FieldRoles(fields, stackalloc int[FieldRoles.Count]);
        ReadOnlySpan<char> stated = fields["event"];
        ReadOnlySpan<char> message = roles[FieldRole.Message];

        entry.Time = TimeOf(roles, clock) ?? NestedTime(fields, clock);
        fields.Add(LogField.Level, LevelOf(roles));
        fields.Add(LogField.Host, roles[FieldRole.Host]);
        fields.Add(LogField.Process, roles[FieldRole.Process]);
        fields.Add(LogField.Pid, roles[FieldRole.Pid]);
        fields.Add(LogField.Message, message.IsEmpty ? line : LineCleaner.CleanLines(message));
        entry.AddKnown(LogField.Status, roles[FieldRole.Status]);
        AddDuration(entry, roles);

        if (TryFindRequest(roles, out var method, out var target) && IsOnlyRequest(roles, method))
        {
            entry.AddKnown(LogField.Client, roles[FieldRole.Client]);
            WebFormat.AddRequest(entry, method, WebFormat.WithoutOrigin(target));
        }
        else if (IsOsquery(roles) && !fields["name"].IsEmpty)
        {
            entry.StatedEvent = $"{fields["name"]} {fields["action"]}".Trim();
        }

        // A field called event is the event itself, unless it holds a sentence.
        if (!stated.IsEmpty && !stated.Contains(' '))
        {
            entry.StatedEvent = stated.ToString();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool TryRead(ReadOnlySpan<char> line, LogEntry entry, LogClock clock)
    {
        // Most lines of other logs are turned away by their first word.
        int end = line.IndexOfAny('=', ' ');
        if (line is not ['{', ..] && (end <= 0 || line[end] != '='))
        {
            return false;
        }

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

    private static bool IsOsquery(scoped FieldRoles roles) => roles.NameOf(FieldRole.Host) == "hostIdentifier";

    private static DateTime? TimeOf(scoped FieldRoles roles, LogClock clock)
    {
        ReadOnlySpan<char> date = roles[FieldRole.Date];
        ReadOnlySpan<char> text = roles[FieldRole.Time].IsEmpty ? date : roles[FieldRole.Time];
        bool isTimeOfDay = text is [_, ':', ..] or [_, _, ':', ..];
        if (isTimeOfDay && !date.IsEmpty)
        {
            text = $"{date} {text} {roles[FieldRole.Zone]}".AsSpan().TrimEnd();
        }

        // A field called time may hold a duration, beside a date that has the whole time.
        DateTime? time = clock.Read(text) ?? (isTimeOfDay || date.IsEmpty ? null : clock.Read(date));
        if (time is null && text.Contains(':'))
        {
            clock.NoteUnread(text);
        }

        bool hasFraction = NumberText.TryParseWhole(roles[FieldRole.Nanoseconds], out long nanoseconds);
        return hasFraction && nanoseconds is > 0 and < 1_000_000_000
            ? time?.AddTicks(nanoseconds / TimeSpan.NanosecondsPerTick)
            : time;
    }

    /// <summary>The first whole time in a field such as data.timestamp, where an envelope holds the entry.</summary>
    private static DateTime? NestedTime(FieldSet fields, LogClock clock)
    {
        for (int i = 0; i < fields.Count; i++)
        {
            string name = fields.NameAt(i);
            bool isTime =
                name.EndsWith("timestamp", StringComparison.OrdinalIgnoreCase)
                || name.EndsWith(".time", StringComparison.OrdinalIgnoreCase);
            if (
                isTime
                && clock.Find(fields.ValueAt(i), out Stamp stamp) > 0
                && stamp is { Date: StampDate.Whole, HasTime: true }
            )
            {
                return clock.Place(stamp);
            }
        }
        return null;
    }

    private static ReadOnlySpan<char> LevelOf(FieldRoles roles)
    {
        ReadOnlySpan<char> level = roles[FieldRole.Level];
        return roles.NameOf(FieldRole.Level) switch
        {
            "s" or "S" => LogLevel.IsLetter(level) ? level : default,
            "PRIORITY" when level is [>= '0' and <= '7'] => LogLevel.OfPriority(level[0] - '0'),
            "priority" or "Priority" => LogLevel.IsName(level) ? level : default,
            // Other loggers number their levels otherwise, and these two always give the process id.
            "level" when !roles[FieldRole.Pid].IsEmpty => LogLevel.OfPino(level) ?? level,
            _ => level,
        };
    }

    private static void AddDuration(LogEntry entry, scoped FieldRoles roles)
    {
        ReadOnlySpan<char> own = entry.Fields[LogField.Duration];
        if (roles.NameOf(FieldRole.Status) == "DownstreamStatus")
        {
            // Traefik counts nanoseconds.
            entry.AddDuration(own, perSecond: 1e9);
        }
        else if (roles.NameOf(FieldRole.Status) == "response_code")
        {
            // Envoy counts milliseconds.
            entry.AddDuration(own, perSecond: 1e3);
        }
        else if (!own.IsEmpty)
        {
            TryAddDurationWithUnit(entry, own);
        }
        else if (roles.NameOf(FieldRole.Seconds) is { } name)
        {
            // A bare latency or elapsed may be in any unit.
            if (!TryAddDurationWithUnit(entry, roles[FieldRole.Seconds]) && name.Contains('_'))
            {
                entry.AddDuration(roles[FieldRole.Seconds], perSecond: 1);
            }
        }
        else
        {
            entry.AddDuration(roles[FieldRole.Milliseconds], perSecond: 1e3);
            entry.AddDuration(roles[FieldRole.Nanos], perSecond: 1e9);
        }
    }

    /// <summary>Reads 12.5ms, as Go writes it.</summary>
    private static bool TryAddDurationWithUnit(LogEntry entry, ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> number = text.TrimEnd("smnuµμ ");
        double? perSecond = text[number.Length..].Trim() switch
        {
            "s" => 1,
            "ms" => 1e3,
            "us" or "µs" or "μs" => 1e6,
            "ns" => 1e9,
            _ => null,
        };
        if (perSecond is not null)
        {
            entry.AddDuration(number, perSecond.Value);
        }
        return perSecond is not null;
    }

    private static bool TryFindRequest(FieldRoles roles, out ReadOnlySpan<char> method, out ReadOnlySpan<char> target)
    {
        var parts = new LineScanner(roles[FieldRole.Request]);
        method = parts.Word();
        target = parts.Word();
        if (target.IsEmpty || !WebFormat.IsCommonMethod(method))
        {
            // Logstash's patterns call the path alone the request.
            target = roles[FieldRole.Target].IsEmpty ? method : roles[FieldRole.Target];
            method = roles[FieldRole.Method];
        }
        return WebFormat.IsCommonMethod(method) && target.Contains('/');
    }

    /// <summary>
    /// Whether the message says no more than that there was a request. Else the message is the event.
    /// </summary>
    private static bool IsOnlyRequest(scoped FieldRoles roles, ReadOnlySpan<char> method)
    {
        ReadOnlySpan<char> message = roles[FieldRole.Message];
        bool isGeneral =
            message.Contains("request", StringComparison.OrdinalIgnoreCase)
            || message.Contains("access", StringComparison.OrdinalIgnoreCase)
            || message.Contains("http", StringComparison.OrdinalIgnoreCase)
            || message.Contains(method, StringComparison.Ordinal);
        return message.IsEmpty || (isGeneral && !roles[FieldRole.Status].IsEmpty);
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
