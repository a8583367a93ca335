namespace SequenceModels.Reading;

/// <summary>
/// The Linux audit log, in its own file or through syslog. The event is the type of the record, with its call or
/// operation and its outcome.
/// </summary>
internal sealed class AuditFormat(LineStage stage) : LineFormat
{
    private const string TimeStart = "audit(";

    public override LineStage Stage => stage;

    public override LineSample[] Samples =>
        stage == LineStage.Message
            ?
            [
                new(
                    "Jan  5 11:00:00 web1 kernel: audit: type=1400 audit(1767607200.1:9): apparmor=\"DENIED\" "
                        + "operation=\"open\" pid=7",
                    "2026-01-05T11:00:00",
                    "1400 open DENIED",
                    "Host=web1|Pid=7"
                ),
            ]
            :
            [
                new(
                    "node=web1 type=USER_AUTH msg=audit(1767607200.120:51): pid=9 "
                        + "msg='op=PAM:authentication acct=\"ann\" exe=\"/usr/sbin/sshd\" res=failed'",
                    "2026-01-05T10:00:00",
                    "USER_AUTH PAM:authentication failed",
                    "Host=web1|acct=ann|Serial=51|Process=/usr/sbin/sshd"
                ),
                new(
                    "type=SYSCALL msg=audit(1767607200.120:52): syscall=257 success=no "
                        + "comm=\"cat\"\u001DSYSCALL=openat",
                    "2026-01-05T10:00:00",
                    "SYSCALL openat failed",
                    "syscall=257|Process=cat"
                ),
            ];

    public override bool MayStartWith(char first) =>
        first is 't' or 'n' || (stage == LineStage.Message && first is 'a' or '[');

    public override bool TryRead(ReadOnlySpan<char> line, LogEntry entry, LogClock clock)
    {
        ReadOnlySpan<char> text = stage == LineStage.Line ? line : entry.Message;
        int start = text.IndexOf(TimeStart);
        int end = start < 0 ? -1 : text[start..].IndexOf(')') + start;
        if (end <= start || !text[..start].Contains("type=", StringComparison.Ordinal))
        {
            return false;
        }

        ReadOnlySpan<char> stamp = text[(start + TimeStart.Length)..end];
        FieldSet fields = entry.Fields;
        AddPairs(text[..start], fields);
        AddPairs(text[(end + 1)..], fields);

        // ausearch -i writes a date. Through syslog, the line has the time that its neighbours have.
        int colon = stamp.LastIndexOf(':');
        entry.Time ??= clock.Read(colon < 0 ? stamp : stamp[..colon]);
        fields.Add("Serial", stamp[(colon + 1)..]);
        entry.AddKnown(LogField.Host, fields["node"]);
        entry.AddKnown(LogField.Pid, fields["pid"]);
        entry.AddKnown(LogField.Process, Either(fields["comm"], fields["exe"]));
        fields.Add(LogField.Message, text);

        // Where the log is enriched, the name in capitals spells the number out.
        ReadOnlySpan<char> action = Either(fields["SYSCALL"], Either(fields["op"], fields["operation"]));
        ReadOnlySpan<char> outcome = Either(fields["success"], Either(fields["res"], fields["apparmor"])) switch
        {
            "yes" or "1" => "success",
            "no" or "0" => "failed",
            var other => other,
        };
        string[] parts = [fields["type"].ToString(), action.ToString(), outcome.ToString()];
        entry.StatedEvent = SafeText.Shorten(
            string.Join(' ', parts.Where(part => part.Length > 0)).PadRight(1, '?'),
            200
        );
        return true;
    }

    private static ReadOnlySpan<char> Either(ReadOnlySpan<char> first, ReadOnlySpan<char> second) =>
        first.IsEmpty ? second : first;

    /// <summary>Words may stand between the pairs, and a program's own pairs stand within msg='...'.</summary>
    private static void AddPairs(ReadOnlySpan<char> text, FieldSet fields)
    {
        var scanner = new LineScanner(text);
        while (!scanner.Rest.IsEmpty)
        {
            int equals = scanner.Rest.IndexOfAny('=', ' ');
            if (equals <= 0 || scanner.Rest[equals] != '=')
            {
                scanner.Word();
                continue;
            }

            string name = fields.Share(scanner.Rest[..equals].TrimStart('('));
            scanner.Advance(equals + 1);
            if (scanner.Rest is ['\'', ..])
            {
                scanner.Advance(1);
            }
            else if (scanner.Value(backslashEscapes: false).TrimEnd("',") is { IsEmpty: false } value)
            {
                fields.Add(name, value.Contains('(') ? value : value.TrimEnd(')'));
            }
        }
    }
}
