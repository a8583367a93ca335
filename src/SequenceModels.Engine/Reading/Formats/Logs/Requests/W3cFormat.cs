using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>
/// The W3C extended format of IIS, CloudFront, Windows Firewall, Exchange and others, and Zeek's, which resembles it.
/// Each #Fields line names the values below it.
/// </summary>
internal sealed class W3cFormat : LineFormat
{
    private const string FieldsDirective = "#Fields:";
    private const string ZeekDirective = "#fields\t";
    private static readonly string[] Directives =
    [
        FieldsDirective,
        "#Software:",
        "#Version:",
        "#Date:",
        "#Start-Date:",
        "#End-Date:",
        "#Remark:",
        "#Time Format:",
        "#Log-type:",
        "#separator ",
        "#set_separator\t",
        "#empty_field\t",
        "#unset_field\t",
        "#path\t",
        "#open\t",
    ];
    private static readonly (string Common, string Own)[] CommonNames =
    [
        (LogField.Client, "c-ip"),
        (LogField.Status, "sc-status"),
        (LogField.Host, "s-computername"),
    ];
    private string[] _names = [];
    private string _date = "";
    private Layout _layout;
    private bool _isLocal;
    private bool _isIis;

    // For entries that have a time and no date: the last one's time, and the midnights since the directive's date.
    private DateTime _lastTime;
    private int _daysPassed;

    private enum Quotes
    {
        Doubled,
        Escaped,
        Plain,
    }

    private enum Layout
    {
        Spaces,
        Commas,
        Tabs,
    }

    public static bool IsFieldList(ReadOnlySpan<char> line) =>
        line.StartsWith(FieldsDirective, StringComparison.OrdinalIgnoreCase) || line.StartsWith(ZeekDirective);

    private static bool IsDirective(ReadOnlySpan<char> line)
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
            new(
                "#Software: Microsoft Internet Information Services 10.0\n"
                    + "#Fields: date time cs-method cs-uri-stem cs-uri-query sc-status time-taken\n"
                    + "2026-01-05 10:00:00 GET /find \"plums 200 250",
                "2026-01-05T10:00:00",
                "GET /find",
                "Query=\"plums|Status=200|Duration=0.25"
            ),
            new(
                "#Time Format: Local\n#Fields: date time action protocol src-ip\n2026-01-05 "
                    + "10:00:00 DROP UDP 192.0.2.1",
                "2026-01-05T10:00:00",
                "DROP UDP",
                "Client=192.0.2.1"
            ),
            new(
                "#Log-type: Message Tracking Log\n#Fields: date-time,source,event-id,subject,rest\n"
                    + "date-time,source,event-id,subject,rest\n2026-01-05T10:00:00.120Z,SMTP,RECEIVE,\"Tea, at four\",",
                "2026-01-05T10:00:00",
                "RECEIVE",
                "subject=Tea, at four"
            ),
            new(
                "#fields\tts\tname\tnote\n1767607200.25\tscan seen\t-",
                "2026-01-05T10:00:00",
                "<*> scan seen -",
                "name=scan seen"
            ),
        ];

    public override bool TryReadDirective(ReadOnlySpan<char> line)
    {
        if (IsFieldList(line))
        {
            ReadOnlySpan<char> list = line[FieldsDirective.Length..].Trim();
            bool hasCommas = list.Contains(',') && !list.Contains(", ", StringComparison.Ordinal);
            _layout = hasCommas ? Layout.Commas : Layout.Spaces;
            _layout = line.StartsWith(ZeekDirective) ? Layout.Tabs : _layout;
            _names = list.ToString().Split(hasCommas ? [','] : [' ', '\t', ','], StringSplitOptions.RemoveEmptyEntries);
        }
        else if (line.StartsWith("#Time Format:", StringComparison.OrdinalIgnoreCase))
        {
            _isLocal = line.Contains("Local", StringComparison.OrdinalIgnoreCase);
        }
        else if (line.StartsWith("#Software:", StringComparison.OrdinalIgnoreCase))
        {
            _isIis = line.Contains("Microsoft", StringComparison.Ordinal);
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
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool TryRead(ReadOnlySpan<char> line, LogEntry entry, LogClock clock) =>
        _names.Length > 0 && TryReadEntry(line, entry, clock);

    /// <summary>The event of an entry that is no web request: Exchange's, or the verdict of a firewall.</summary>
    private static string? EventOf(FieldSet fields)
    {
        if (!fields["event-id"].IsEmpty)
        {
            return fields["event-id"].ToString();
        }
        return fields["action"].IsEmpty ? null : $"{fields["action"]} {fields["protocol"]}".TrimEnd();
    }

    private bool TryReadEntry(ReadOnlySpan<char> line, LogEntry entry, LogClock clock)
    {
        FieldSet fields = entry.Fields;
        // The format only doubles its quotes. Some servers put a backslash before them, and IIS leaves them as they
        // are.
        bool isRead =
            TryReadValues(line, fields, Quotes.Doubled)
            || (_layout == Layout.Spaces && TryReadValues(line, fields, Quotes.Escaped))
            || (_layout == Layout.Commas && TryReadAsSpaces(line, fields))
            || (_layout == Layout.Spaces && TryReadValues(line, fields, Quotes.Plain));
        if (!isRead)
        {
            return false;
        }
        if (_layout == Layout.Commas && fields.ValueAt(0).SequenceEqual(_names[0]))
        {
            // Exchange repeats the names as a header for spreadsheets.
            entry.State = EntryState.Layout;
            return true;
        }

        entry.Time = TimeOf(fields, clock);
        foreach (var (common, own) in CommonNames)
        {
            fields.Add(common, fields[own]);
        }
        entry.AddKnown(LogField.Client, fields["src-ip"]);

        // The format counts seconds, and Microsoft's servers milliseconds.
        ReadOnlySpan<char> taken = fields["time-taken"];
        entry.AddDuration(taken, _isIis || !taken.Contains('.') ? 1e3 : 1);

        ReadOnlySpan<char> target = fields["cs-uri-stem"].IsEmpty ? fields["cs-uri"] : fields["cs-uri-stem"];
        if (target.IsEmpty)
        {
            entry.StatedEvent = EventOf(fields);
        }
        else
        {
            WebFormat.AddRequest(entry, fields["cs-method"], target);
        }
        entry.AddKnown("Query", fields["cs-uri-query"]);
        fields.Add(LogField.Message, line);
        return true;
    }

    private DateTime? TimeOf(FieldSet fields, LogClock clock)
    {
        foreach (string name in (ReadOnlySpan<string>)["date-time", "DateTime", "ts"])
        {
            if (!fields[name].IsEmpty)
            {
                return clock.Read(fields[name]);
            }
        }

        ReadOnlySpan<char> date = fields["date"].IsEmpty ? _date : fields["date"];
        if (clock.Read($"{date} {fields["time"]}".AsSpan().Trim()) is not { } time)
        {
            return null;
        }

        // The format's times are in UTC, unless a directive says otherwise.
        time = fields["date"].IsEmpty && _date.Length > 0 ? FollowMidnight(time) : time;
        return _isLocal ? time : DateTime.SpecifyKind(time, DateTimeKind.Utc);
    }

    /// <summary>Some writers list the names with commas, and still part the values with spaces.</summary>
    private bool TryReadAsSpaces(ReadOnlySpan<char> line, FieldSet fields) =>
        TryReadValues(line, fields, Quotes.Doubled, Layout.Spaces);

    private bool TryReadValues(ReadOnlySpan<char> line, FieldSet fields, Quotes quotes, Layout? given = null)
    {
        Layout layout = given ?? _layout;
        var scanner = new LineScanner(line);
        while (fields.Count < _names.Length && !scanner.Rest.IsEmpty)
        {
            ReadOnlySpan<char> value = (layout, quotes) switch
            {
                (Layout.Commas, _) => scanner.Cell(),
                (Layout.Tabs, _) => scanner.Until('\t'),
                (_, Quotes.Plain) => scanner.Word(),
                _ => scanner.Value(backslashEscapes: quotes == Quotes.Escaped),
            };
            fields.Add(_names[fields.Count], LineScanner.Known(value));
        }
        if (layout == Layout.Commas && line is [.., ','] && fields.Count == _names.Length - 1)
        {
            fields.Add(_names[^1], default);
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
