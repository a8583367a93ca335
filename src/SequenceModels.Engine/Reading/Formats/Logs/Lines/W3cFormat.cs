namespace SequenceModels.Reading;

/// <summary>
/// The W3C extended format of IIS, CloudFront and others. Each #Fields line names the values below it.
/// </summary>
internal sealed class W3cFormat : LineFormat
{
    private const string FieldsDirective = "#Fields:";
    private static readonly string[] Directives =
    [
        FieldsDirective,
        "#Software:",
        "#Version:",
        "#Date:",
        "#Start-Date:",
        "#End-Date:",
        "#Remark:",
    ];
    private static readonly (string Common, string Own)[] CommonNames =
    [
        (LogField.Client, "c-ip"),
        (LogField.Status, "sc-status"),
        (LogField.Host, "s-computername"),
    ];
    private string[] _names = [];
    private string _date = "";

    // For entries that have a time and no date: the last one's time, and the midnights since the directive's date.
    private DateTime _lastTime;
    private int _daysPassed;

    public static bool IsDirective(ReadOnlySpan<char> line)
    {
        foreach (string directive in Directives)
        {
            if (line.StartsWith(directive, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }
        return false;
    }

    public override LineSample[] Samples =>
        [
            new(
                "#Fields: date time cs-method cs-uri-stem sc-status\n2026-01-05 10:00:00 GET /cart 200",
                "2026-01-05T10:00:00",
                "GET /cart"
            ),
        ];

    public override bool TryReadDirective(ReadOnlySpan<char> line)
    {
        if (line.StartsWith(FieldsDirective, StringComparison.OrdinalIgnoreCase))
        {
            _names = line[FieldsDirective.Length..]
                .ToString()
                .Split([' ', '\t', ','], StringSplitOptions.RemoveEmptyEntries);
        }
        else if (
            line.StartsWith("#Date:", StringComparison.OrdinalIgnoreCase)
            || line.StartsWith("#Start-Date:", StringComparison.OrdinalIgnoreCase)
        )
        {
            _date = new LineScanner(line[(line.IndexOf(':') + 1)..]).Word().ToString();
            _lastTime = default;
            _daysPassed = 0;
        }
        return _names.Length > 0 || IsDirective(line);
    }

    /// <summary>A line with another number of values than there are names is not of this format.</summary>
    public override bool TryRead(ReadOnlySpan<char> line, LogEntry entry, LogClock clock)
    {
        if (_names.Length == 0)
        {
            return false;
        }
        FieldSet fields = entry.Fields;
        // The format only doubles its quotes, but some servers put a backslash before them.
        if (
            !TryReadValues(line, fields, backslashEscapes: false)
            && !TryReadValues(line, fields, backslashEscapes: true)
        )
        {
            return false;
        }
        ReadOnlySpan<char> date = fields["date"].IsEmpty ? _date : fields["date"];
        // The format's times are in UTC.
        if (clock.Read($"{date} {fields["time"]}".AsSpan().Trim()) is { } time)
        {
            entry.Time = DateTime.SpecifyKind(
                fields["date"].IsEmpty && _date.Length > 0 ? FollowMidnight(time) : time,
                DateTimeKind.Utc
            );
        }
        foreach (var (common, own) in CommonNames)
        {
            fields.Add(common, fields[own]);
        }
        ReadOnlySpan<char> target = fields["cs-uri-stem"].IsEmpty ? fields["cs-uri"] : fields["cs-uri-stem"];
        if (!target.IsEmpty)
        {
            WebFormat.AddRequest(entry, fields["cs-method"], target);
        }
        if (!fields["cs-uri-query"].IsEmpty)
        {
            fields.Add("Query", fields["cs-uri-query"]);
        }
        fields.Add(LogField.Message, line);
        return true;
    }

    private bool TryReadValues(ReadOnlySpan<char> line, FieldSet fields, bool backslashEscapes)
    {
        var scanner = new LineScanner(line);
        while (fields.Count < _names.Length && !scanner.Rest.IsEmpty)
        {
            fields.Add(_names[fields.Count], LineScanner.Known(scanner.Value(backslashEscapes)));
        }
        if (fields.Count < _names.Length || !scanner.Rest.IsEmpty)
        {
            fields.Clear();
            return false;
        }
        return true;
    }

    /// <param name="time">The entry's time of day, on the date of the directive.</param>
    private DateTime FollowMidnight(DateTime time)
    {
        if ((_lastTime - time).TotalHours > 12)
        {
            _daysPassed++;
        }
        _lastTime = time;
        return (DateTime.MaxValue - time).Days > _daysPassed ? time.AddDays(_daysPassed) : time;
    }
}
