using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>What a field of a JSON or logfmt line tells about its entry.</summary>
internal enum FieldRole
{
    Time,
    Date,
    Zone,
    Nanoseconds,
    Message,
    Level,
    Host,
    Process,
    Pid,
    Request,
    Method,
    Target,
    Status,
    Client,
    Seconds,
    Milliseconds,
    Nanos,
}

/// <summary>Finds the field that plays each role, by the names that loggers usually give it.</summary>
internal readonly ref struct FieldRoles
{
    public const int Count = (int)FieldRole.Nanos + 1;

    /// <summary>Of the names for a role, the first that has a value counts.</summary>
    private static readonly (FieldRole Role, string Names)[] Usual =
    [
        (
            FieldRole.Time,
            "time ts timestamp @timestamp @t t datetime asctime t.$date __REALTIME_TIMESTAMP instant.epochSecond "
                + "timeMillis unixTime time_iso8601 time_local StartUTC date-time eventTime timestamp_ns timeUnixNano "
                + "time_stamp log_time logtime _time created_at record.time.timestamp TimeGenerated CreationTime "
                + "EdgeStartTimestamp start_time published id.time msec created"
        ),
        (FieldRole.Date, "date"),
        (FieldRole.Zone, "tz timezone"),
        (FieldRole.Nanoseconds, "instant.nanoOfSecond"),
        (
            FieldRole.Message,
            "message msg @mt @m MessageTemplate log event fields.message logEvent.message record.message "
                + "short_message textPayload jsonPayload.message eventMessage"
        ),
        (
            FieldRole.Level,
            "level lvl severity @l levelname log.level LogLevel log_level level_name severity_text SeverityText "
                + "error_severity record.level.name s PRIORITY"
        ),
        (FieldRole.Host, "host hostname host.name _HOSTNAME hostIdentifier devname"),
        (
            FieldRole.Process,
            "process logger service app component SYSLOG_IDENTIFIER loggerName logger_name log.logger SourceContext"
        ),
        (FieldRole.Pid, "pid process.pid _PID"),
        (FieldRole.Request, "request request_line"),
        (
            FieldRole.Method,
            "method request_method request.method RequestMethod req.method http.method http_method "
                + "http.request.method httpRequest.requestMethod ClientRequestMethod verb"
        ),
        (
            FieldRole.Target,
            "request_uri uri request.uri RequestPath req.url url.original url.path http.url http.path request_path "
                + "httpRequest.requestUrl ClientRequestURI request.path request.url path url"
        ),
        (
            FieldRole.Status,
            "status status_code statusCode DownstreamStatus res.statusCode response_code http.status_code http_status "
                + "http.response.status_code httpRequest.status EdgeResponseStatus response.status"
        ),
        (
            FieldRole.Client,
            "client client_ip ClientIP remote_addr remote_ip request.client_ip request.remote_ip ClientHost "
                + "req.remoteAddress client.ip httpRequest.remoteIp"
        ),
        (FieldRole.Seconds, "request_time duration_s duration_seconds httpRequest.latency latency elapsed took"),
        (
            FieldRole.Milliseconds,
            "duration_ms durationMs elapsed_ms ElapsedMilliseconds latency_ms responseTime attr.durationMillis"
        ),
        (FieldRole.Nanos, "event.duration duration_ns"),
    ];
    private static readonly Dictionary<string, (FieldRole Role, int Rank)> ByName = Usual
        .SelectMany(usual =>
            usual.Names.Split(' ').Select((name, rank) => KeyValuePair.Create(name, (usual.Role, rank)))
        )
        .ToDictionary(StringComparer.OrdinalIgnoreCase);

    private readonly FieldSet _fields;
    private readonly Span<int> _indexes;

    /// <param name="indexes">Room for <see cref="Count"/> numbers.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public FieldRoles(FieldSet fields, Span<int> indexes)
    {
        _fields = fields;
        _indexes = indexes;
        indexes.Fill(-1);

        Span<int> ranks = stackalloc int[Count];
        ranks.Fill(int.MaxValue);
        for (int i = 0; i < fields.Count; i++)
        {
            if (
                ByName.TryGetValue(fields.NameAt(i), out var usual)
                && usual.Rank <= ranks[(int)usual.Role]
                && !fields.ValueAt(i).IsEmpty
            )
            {
                ranks[(int)usual.Role] = usual.Rank;
                indexes[(int)usual.Role] = i;
            }
        }
    }

    /// <summary>Empty when no field plays the role.</summary>
    public ReadOnlySpan<char> this[FieldRole role] => _fields.ValueAt(_indexes[(int)role]);

    /// <summary>Null when no field plays the role.</summary>
    public string? NameOf(FieldRole role) => _indexes[(int)role] < 0 ? null : _fields.NameAt(_indexes[(int)role]);
}
